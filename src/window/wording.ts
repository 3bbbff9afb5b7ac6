import { sameSize } from '../../render/geometry.js';
import type { Words } from '../locale/current.js';
import { NODE, type WindowNode } from '../tree/node.js';
import type { Window } from './window.js';

/** Called just before the locale changes. What it returns is called just after. */
export type LocaleFollower = (node: WindowNode) => (() => void) | undefined;

const followers = new WeakMap<WindowNode, Set<LocaleFollower>>();

/** Has a window follow the locale, in a way that no handler of a program can cut off. */
export function followLocale(node: WindowNode, follower: LocaleFollower): void {
  followers.set(node, (followers.get(node) ?? new Set<LocaleFollower>()).add(follower));
}

/** Runs `apply` now, and after each change of locale while the window lives. */
export function keepWorded(window: Window, apply: () => void): void {
  apply();
  followLocale(window[NODE], () => apply);
}

/** Gives a window a label that follows the language, until another is set. */
export function setOwnLabel(window: Window, words: Words): void {
  window.setLabel(words());
  window[NODE].labelWords = words;
}

/** All that follows the locale in a window, its label first. */
export function followersOf(node: WindowNode): LocaleFollower[] {
  return [followLabel, ...(followers.get(node) ?? [])];
}

/** A control that no sizer places, and that had just the size for its label, has that for the new one. */
function followLabel({ window, labelWords }: WindowNode): (() => void) | undefined {
  if (!labelWords) return undefined;
  const isFitted =
    !window.isTopLevel() && !window.getContainingSizer() && sameSize(window.getSize(), window.getBestSize());
  return () => {
    if (window[NODE].labelWords !== labelWords) return;
    setOwnLabel(window, labelWords);
    if (isFitted) window.setSize(window.getBestSize());
  };
}
