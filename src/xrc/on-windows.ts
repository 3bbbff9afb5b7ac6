import { badArgument } from '../base/arguments.js';
import type { Window } from '../window/window.js';
import type { XmlResource } from './xml-resource.js';

/** The resource that the program chose as the default, and the last one that it loaded. */
export const defaults: { chosen: XmlResource | null; latest: XmlResource | null } = { chosen: null, latest: null };

/** What `loadFromResource` does for every class that has it. */
export function fillFromResource(
  window: Window,
  parent: Window | null,
  name: string,
  resource: XmlResource | null = null,
): boolean {
  const source = resource ?? defaults.chosen ?? defaults.latest;
  if (source && typeof source.fill !== 'function') throw badArgument('loadFromResource', 'an XmlResource', resource);
  return source?.fill(window, parent, name) ?? false;
}
