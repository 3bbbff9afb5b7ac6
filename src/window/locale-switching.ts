import { setDefaultHanLanguage } from '../../render/text/catalogue.js';
import { dispatchContext, guarded } from '../events/dispatch-context.js';
import type { EvtHandler } from '../events/evt-handler.js';
import { EVT_LOCALE_CHANGED, LocaleChangedEvent } from '../events/window-events.js';
import { installLocale, localeTag } from '../locale/current.js';
import { forgetMessages, keepMessages, loadCatalogues, localeFor } from '../locale/library.js';
import type { Messages } from '../locale/messages.js';
import { chooseLocale, hanLanguageOf, isRightToLeft, toTag, type LocaleChoice } from '../locale/tags.js';
import { tryRuntime } from '../runtime/runtime.js';
import { Layout_LeftToRight, Layout_RightToLeft, setApplicationDirection } from '../tree/direction.js';
import type { WindowNode } from '../tree/node.js';
import { windowSignals } from '../tree/signals.js';
import { refitAfter } from './refitting.js';
import { followersOf } from './wording.js';

const NO_CHOICE: LocaleChoice = { tags: [] };

let inUse = NO_CHOICE;
let latest: Promise<void> | null = null;
let isAnnouncing = false;

/** The tag of the locale in use, which is never `'system'`. It is `'en'` until one is set. */
export function getLocale(): string {
  return localeTag() ?? 'en';
}

/**
 * Switches the toolkit's words, numbers, dates and layout direction to a BCP 47 tag such as `'de-AT'`, or to the
 * environment's with `'system'`. Every window and the application get `EVT_LOCALE_CHANGED`, unless that locale is in use
 * already. A top-level window grows if its sizer now needs more room. Of calls that overlap, only the last takes effect,
 * and all resolve once it has. The locale may be set before `App.start`, and outlasts the application. A bad tag rejects.
 */
export async function setLocale(locale: string): Promise<void> {
  await switchLocale(chooseLocale('setLocale', locale));
}

/**
 * Adds a language, or overrides messages of one, at once if it is in use. What is left out comes from the tag's
 * fallbacks. An unknown id or placeholder throws, and then nothing is added.
 */
export function addMessages(locale: string, messages: Messages): void {
  if (keepMessages('addMessages', toTag('addMessages', locale), messages, inUse)) apply(inUse);
}

/** Carries out `setLocale`. */
export function switchLocale(choice: LocaleChoice): Promise<void> {
  const own: Promise<void> = loadCatalogues(choice).then(() => {
    if (latest !== own) return latest ?? undefined;
    return JSON.stringify(choice) === JSON.stringify(inUse) ? undefined : apply(choice);
  });
  return (latest = own);
}

/** Goes back to how a program starts: no locale, and no added messages. */
export function resetLocale(): void {
  latest = null;
  forgetMessages();
  apply(NO_CHOICE);
}

function apply(choice: LocaleChoice): void {
  const nodes = [...(tryRuntime()?.hosts ?? [])].flatMap(({ root }) => childrenFirst(root));
  const alive = (): WindowNode[] => nodes.filter((node) => !node.isDying);
  refitAfter(() => {
    const steps = alive().flatMap((node) =>
      followersOf(node).map((each) => ({ node, step: guarded(() => each(node)) })),
    );
    install(choice);
    for (const node of alive()) node.sizing.invalidateBestSize();
    for (const { node, step } of steps) if (step && !node.isDying) guarded(step);
    announce(alive());
  });
  // A label may have changed deep inside a window whose own size has not.
  for (const node of alive().reverse()) {
    if (node.isDying) continue;
    if (node.window.getSizer()) guarded(() => node.window.layout());
    windowSignals.changed.emit(node);
  }
}

function install(choice: LocaleChoice): void {
  const locale = localeFor(choice);
  const { tag = 'en' } = locale;
  if (choice !== inUse) {
    setDefaultHanLanguage(hanLanguageOf(tag));
    setApplicationDirection(isRightToLeft(tag) ? Layout_RightToLeft : Layout_LeftToRight);
  }
  inUse = choice;
  installLocale(locale);
}

/** A handler may add messages, which is not announced in turn. */
function announce(nodes: readonly WindowNode[]): void {
  if (isAnnouncing || EVT_LOCALE_CHANGED.bindingCount === 0) return;
  const send = (handler: EvtHandler, source: EvtHandler, id = 0): void => {
    const event = new LocaleChangedEvent(getLocale());
    event.setId(id);
    event.setEventObject(source);
    handler.processEventLocally(event);
  };
  isAnnouncing = true;
  try {
    for (const node of nodes) if (!node.isDying) send(node.eventHandler, node.window, node.id);
    const application = dispatchContext()?.lastHandler;
    if (application) send(application, application);
  } finally {
    isAnnouncing = false;
  }
}

function childrenFirst(node: WindowNode): WindowNode[] {
  return [...node.stack.flatMap(childrenFirst), node];
}
