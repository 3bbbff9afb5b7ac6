import { clearImmediate, setImmediate } from '../../ffi/event-loop.js';
import { SpinField } from '../controls/spin/spin-field.js';
import { textCaretMoved, textEdited } from '../controls/text-ctrl/text-ctrl.js';
import { guarded } from '../events/dispatch-context.js';
import { focusChanged, focusState } from '../input/focus/focus-state.js';
import { NODE, type WindowNode } from '../tree/node.js';
import { treeSignals, windowSignals } from '../tree/signals.js';
import { Element } from './element.js';
import type { AccessibleChange, AccessibleObject, ChangeTracking } from './object.js';
import { differences, snapshotOf, type Snapshot } from './snapshot.js';
import { application, elementOf, focusedElement } from './tree.js';
import { isLabel, neighbour } from './window-traits.js';

/** How many rows and cells of one window are followed. Those that were watched longest ago give way. */
const MAX_ROWS_WATCHED = 1000;

/** Calls `listener` with each change until stopped. Text edits are reported at once, and the rest after the turn. */
export function trackChanges(listener: (change: AccessibleChange) => void): ChangeTracking {
  return new Tracker(listener);
}

/** Compares what it watches with how it last was, in the windows that have been touched since. */
class Tracker implements ChangeTracking {
  readonly #listener: (change: AccessibleChange) => void;
  readonly #watched = new Map<WindowNode | null, Map<Element, Snapshot>>();
  readonly #touched = new Set<WindowNode | null>();
  /** Windows whose change may bear on all that is in them. */
  readonly #touchedTrees = new Set<WindowNode>();
  readonly #stops: (() => void)[];
  #focused = focusedElement();
  #active = focusState().activeTopLevel;
  #immediate: NodeJS.Immediate | null = null;
  #isStopped = false;

  constructor(listener: (change: AccessibleChange) => void) {
    this.#listener = listener;
    const touchTree = (node: WindowNode): void => {
      this.#touchedTrees.add(node);
      this.#touch(node.parent);
    };
    this.#stops = [
      windowSignals.changed.on((node) => this.#touch(node)),
      windowSignals.announced.on((node, text, isUrgent) =>
        this.#send({ type: 'announcement', object: elementOf(node), text, isUrgent }),
      ),
      ...[treeSignals.withdrawn, treeSignals.restored, treeSignals.mapped].map((signal) => signal.on(touchTree)),
      treeSignals.reparented.on(touchTree),
      focusChanged.on(() => this.#touch(null)),
      textCaretMoved.on((control) => this.#touch(control[NODE])),
      textEdited.on((control, { offset, removed, inserted }) => {
        // A field that is still being made, or is new this turn, has no object that anyone knows.
        const node = control[NODE];
        const isKnown =
          this.#watched.has(node) ||
          (node.isPart && node.parent?.window instanceof SpinField && this.#watched.has(node.parent));
        if (!isKnown) return;
        const object = elementOf(node);
        if (removed) this.#send({ type: 'text-removed', object, offset, text: removed });
        if (inserted) this.#send({ type: 'text-inserted', object, offset, text: inserted });
        this.#touch(control[NODE]);
      }),
    ];
    this.#watchTree(application);
    if (this.#focused) this.watch(this.#focused);
  }

  watch(object: AccessibleObject): void {
    if (this.#isStopped || !(object instanceof Element) || object.isDefunct) return;
    let group = this.#watched.get(object.node);
    if (!group) this.#watched.set(object.node, (group = new Map<Element, Snapshot>()));
    const snapshot = group.get(object) ?? snapshotOf(object);
    if (object.owner) group.delete(object);
    group.set(object, snapshot);
    if (group.size <= MAX_ROWS_WATCHED) return;
    for (const oldest of group.keys()) if (oldest.owner) return void group.delete(oldest);
  }

  flush(): void {
    this.#cancel();
    if (this.#isStopped) return;
    const nodes = new Set<WindowNode | null>([null]);
    const addTree = (node: WindowNode): void => {
      nodes.add(node);
      node.children.forEach(addTree);
    };
    this.#touchedTrees.forEach(addTree);
    for (const node of this.#touched) {
      nodes.add(node);
      // A composite shows what its parts hold, and a label names the control after it.
      for (
        let inner = node;
        inner?.isPart || (inner?.host && !inner.isDying && !inner.window.isTopLevel());
        inner = inner.parent
      )
        nodes.add(inner.parent);
      const next = node && isLabel(node) ? neighbour(node, 1) : null;
      if (next) [next, ...next.children].forEach((each) => nodes.add(each));
    }
    // A destroyed window no longer knows its children.
    for (const node of this.#watched.keys()) if (node?.isDying) nodes.add(node);
    this.#touched.clear();
    this.#touchedTrees.clear();
    const active = focusState().activeTopLevel;
    if (active !== this.#active) nodes.add(active).add(this.#active);
    const gone = [...nodes].flatMap((node) => this.#compare(node));
    this.#followActive(active);
    this.#followFocus();
    for (const object of gone) this.#send({ type: 'defunct', object });
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancel();
    for (const stop of this.#stops) stop();
    for (const held of [this.#watched, this.#touched, this.#touchedTrees]) held.clear();
    this.#focused = this.#active = null;
  }

  #touch(node: WindowNode | null): void {
    this.#touched.add(node);
    this.#immediate ??= setImmediate(() => this.flush());
  }

  #cancel(): void {
    if (this.#immediate) clearImmediate(this.#immediate);
    this.#immediate = null;
  }

  #send(change: AccessibleChange): void {
    if (!this.#isStopped) guarded(() => this.#listener(change));
  }

  #watchTree(element: Element): void {
    if (this.#watched.get(element.node)?.has(element)) return;
    this.watch(element);
    for (const child of this.#watched.get(element.node)?.get(element)?.children ?? []) this.#watchTree(child);
    // A list's child windows, such as its label editor, come after rows that are not listed.
    for (const node of element.owner ? [] : (element.node?.stack ?? []))
      if (node.isShown) this.#watchTree(elementOf(node));
  }

  /** Reports the changes in one window, and returns the objects that are gone. */
  #compare(node: WindowNode | null): Element[] {
    const group = this.#watched.get(node);
    if (!group) return [];
    const gone: Element[] = [];
    for (const [element, before] of [...group]) {
      if (element.isDefunct) {
        group.delete(element);
        gone.push(element);
      } else if (group.has(element)) {
        const now = snapshotOf(element);
        group.set(element, now);
        for (const change of differences(element, before, now)) {
          if (change.type === 'child-added' && change.child instanceof Element) this.#watchTree(change.child);
          this.#send(change);
          if (change.type === 'child-added') this.#announceArrival(change.child);
        }
      }
    }
    if (group.size === 0) this.#watched.delete(node);
    return gone;
  }

  /** Screen readers read alerts and tips when they hear that these show. */
  #announceArrival(object: AccessibleObject): void {
    if (object.window?.[NODE].host && object.states.has('showing') && object === elementOf(object.window[NODE])) {
      this.#send({ type: 'state', object, state: 'showing', isSet: true });
    }
  }

  #followActive(active: WindowNode | null): void {
    const before = this.#active;
    if (active === before) return;
    this.#active = active;
    if (before) this.#send({ type: 'window-deactivated', object: elementOf(before) });
    if (active) this.#send({ type: 'window-activated', object: elementOf(active) });
  }

  #followFocus(): void {
    const [before, object] = [this.#focused, focusedElement()];
    if (object === before) return;
    this.#focused = object;
    if (before && !before.isDefunct) this.#send({ type: 'state', object: before, state: 'focused', isSet: false });
    if (!object) return;
    this.watch(object);
    const { owner } = object;
    if (owner?.states.has('manages descendants'))
      this.#send({ type: 'active-descendant', object: owner, child: object });
    this.#send({ type: 'state', object, state: 'focused', isSet: true });
    this.#send({ type: 'focus', object });
  }
}
