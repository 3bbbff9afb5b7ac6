import { joinRuns, type Runs } from './style-runs.js';

/** The most steps, and the most UTF-16 units in them, that are kept. The latest step is kept at any size. */
export const MAX_STEPS = 1000;
const MAX_UNITS = 8 << 20;

/** A replacement in the text. */
export interface TextEdit {
  readonly offset: number;
  readonly removed: string;
  readonly inserted: string;
}

/** How an edit came about. Neighbouring edits of one kind, other than `single`, are undone together. */
export type EditKind = 'typing' | 'deleting' | 'single';

/** An edit, with the selection before it. */
export interface Step extends TextEdit {
  readonly kind: EditKind;
  readonly anchor: number;
  readonly caret: number;
  /** The styles of whichever of its two texts is out of the buffer. */
  runs: Runs | undefined;
}

const sizeOf = ({ removed, inserted }: Step): number => removed.length + inserted.length;

function merge(last: Step, next: Step): Step | null {
  if (last.kind !== next.kind || next.kind === 'single') return null;
  if (next.kind === 'typing') {
    const startsWord = /\s/.test(last.inserted.slice(-1)) && /^\S/.test(next.inserted);
    if (startsWord || next.removed || next.offset !== last.offset + last.inserted.length) return null;
    return { ...last, inserted: last.inserted + next.inserted };
  }
  const removedBy = (a: Step, b: Step): Pick<Step, 'removed' | 'runs'> => ({
    removed: a.removed + b.removed,
    runs: joinRuns(a.runs, a.removed.length, b.runs, b.removed.length),
  });
  if (next.offset === last.offset) return { ...last, ...removedBy(last, next) };
  if (next.offset + next.removed.length !== last.offset) return null;
  return { ...last, offset: next.offset, ...removedBy(next, last) };
}

/** The steps that can be undone and redone. */
export class History {
  #done: Step[] = [];
  #undone: Step[] = [];
  #units = 0;
  #isOpen = false;

  /** Whether there is a step to undo. */
  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  /** Whether there is a step to redo. */
  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** Adds an edit, and forgets what was undone. */
  record(step: Step): void {
    for (const undone of this.#undone.splice(0)) this.#units -= sizeOf(undone);
    const last = this.#done.at(-1);
    const merged = this.#isOpen && last ? merge(last, step) : null;
    if (merged) this.#done.pop();
    this.#done.push(merged ?? step);
    this.#units += sizeOf(step);
    this.#isOpen = true;
    while (this.#done.length > MAX_STEPS || (this.#units > MAX_UNITS && this.#done.length > 1)) {
      this.#units -= sizeOf(this.#done.shift() as Step);
    }
  }

  /** Makes the next edit a step of its own. */
  closeGroup(): void {
    this.#isOpen = false;
  }

  /** Takes the step to undo or redo. */
  take(direction: 'undo' | 'redo'): Step | undefined {
    const [from, to] = direction === 'undo' ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const step = from.pop();
    if (step) to.push(step);
    this.closeGroup();
    return step;
  }

  /** Forgets everything. */
  clear(): void {
    this.#done = [];
    this.#undone = [];
    this.#units = 0;
  }
}
