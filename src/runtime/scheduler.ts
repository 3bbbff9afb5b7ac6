import { clearImmediate, setImmediate } from '../../ffi/event-loop.js';
import { Signal } from '../base/signal.js';
import { guarded } from '../events/dispatch-context.js';

/** Something with a surface, which the scheduler brings up to date. */
export interface FrameSource {
  /** Takes in what the compositor said and sends changed state. May run handlers. */
  prepare(): void;
  /** Runs the animation callbacks that are due. `unpaced` is as for `render`. */
  animate(unpaced: boolean): void;
  /** Paints and commits, if it can. `unpaced` means: do not wait for the frame callback. */
  render(unpaced: boolean): void;
}

/** Rounds of layout in one turn, after which a layout that keeps asking for more waits for the next turn. */
const MAX_LAYOUT_ROUNDS = 8;

/**
 * Orders the toolkit's work within Node's event loop: deferred calls, idle work, layout, painting. A turn is only
 * scheduled when there is work, so an idle application never wakes.
 */
export class Scheduler {
  /** How many turns have run. */
  turnCount = 0;
  /** Sent in each turn once the windows are in place, just before painting. */
  readonly laidOut = new Signal();
  readonly #runIdlePass: () => void;
  #calls: (() => unknown)[] = [];
  // These sets are replaced, not cleared: clearing one that has grown old leaves garbage in the old generation.
  #layouts = new Set<() => void>();
  #frames = new Set<FrameSource>();
  #isIdleDue = false;
  /** During idle work and painting, running handlers is no reason for another idle pass. */
  #isQuiet = false;
  #isInTurn = false;
  #immediate: NodeJS.Immediate | null = null;

  constructor(runIdlePass: () => void) {
    this.#runIdlePass = runIdlePass;
  }

  /** Whether a further turn has anything to do. */
  get hasWork(): boolean {
    return this.#isIdleDue || this.#calls.length > 0 || this.#layouts.size > 0 || this.#frames.size > 0;
  }

  /** Runs the function at the start of the next turn. */
  defer(call: () => unknown): void {
    this.#calls.push(call);
    this.#schedule();
  }

  /** Runs the function before the next painting, once however often it is asked for. */
  requestLayout(layout: () => void): void {
    this.#layouts.add(layout);
    this.#schedule();
  }

  /** Prepares and renders the source in the next turn. */
  requestFrame(source: FrameSource): void {
    this.#frames.add(source);
    this.#schedule();
  }

  /** Asks for an idle pass, unless idle work or painting is the cause. */
  noteActivity(): void {
    if (!this.#isQuiet) this.requestIdle();
  }

  /** Asks for an idle pass. */
  requestIdle(): void {
    this.#isIdleDue = true;
    this.#schedule();
  }

  /** Runs the pending layouts now. */
  flushLayouts(): void {
    for (let round = 0; round < MAX_LAYOUT_ROUNDS && this.#layouts.size > 0; round++) {
      const layouts = this.#layouts;
      this.#layouts = new Set();
      for (const layout of layouts) guarded(layout);
    }
  }

  /** Runs one turn now. */
  runTurn(unpaced = false): void {
    if (this.#isInTurn) return;
    this.#cancelTurn();
    this.#isInTurn = true;
    this.turnCount++;
    try {
      this.#runCalls();
      for (const source of [...this.#frames]) guarded(() => source.prepare());
      for (const source of this.#frames) source.animate(unpaced);
      this.flushLayouts();
      this.#isQuiet = true;
      if (this.#isIdleDue) {
        this.#isIdleDue = false;
        guarded(this.#runIdlePass);
        this.flushLayouts();
      }
      this.#isQuiet = false;
      guarded(() => this.laidOut.emit());
      this.#isQuiet = true;
      this.flushLayouts();
      const frames = this.#frames;
      this.#frames = new Set();
      for (const source of frames) guarded(() => source.render(unpaced));
    } finally {
      this.#isQuiet = this.#isInTurn = false;
      if (this.hasWork) this.#schedule();
    }
  }

  /** Drops all pending work. */
  clear(): void {
    this.#cancelTurn();
    this.#calls = [];
    this.#layouts.clear();
    this.#frames.clear();
    this.#isIdleDue = false;
  }

  #runCalls(): void {
    if (this.#calls.length === 0) return;
    const calls = this.#calls;
    this.#calls = [];
    this.#isIdleDue = true;
    for (const call of calls) guarded(call);
  }

  #schedule(): void {
    if (!this.#isInTurn) this.#immediate ??= setImmediate(() => this.runTurn());
  }

  #cancelTurn(): void {
    if (this.#immediate) clearImmediate(this.#immediate);
    this.#immediate = null;
  }
}
