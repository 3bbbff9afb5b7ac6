import { badArgument } from '../base/arguments.js';
import type { LoadedLocale, Source } from './current.js';
import { ENGLISH } from './english.js';
import type { Catalogue, MessageId, Messages, PluralForms } from './messages.js';
import { fallbacksOf, type LocaleChoice } from './tags.js';

/** The languages that come with the toolkit. Each is loaded when it is first needed. */
export const CATALOGUES: ReadonlyMap<string, () => Promise<{ readonly MESSAGES: Catalogue }>> = new Map([
  ['ar', () => import('./catalogues/ar.js')],
  ['de', () => import('./catalogues/de.js')],
  ['es', () => import('./catalogues/es.js')],
  ['fr', () => import('./catalogues/fr.js')],
  ['he', () => import('./catalogues/he.js')],
  ['hi', () => import('./catalogues/hi.js')],
  ['it', () => import('./catalogues/it.js')],
  ['ja', () => import('./catalogues/ja.js')],
  ['pt', () => import('./catalogues/pt.js')],
  ['ru', () => import('./catalogues/ru.js')],
  ['zh', () => import('./catalogues/zh.js')],
]);

const PLURAL_CATEGORY = /^(zero|one|two|few|many|other)$/;

const loaded = new Map<string, Messages>();
const added = new Map<string, Messages>();

/** The tags to look under, best first. English has every message, so nothing after it counts. */
function chainOf({ tags }: LocaleChoice): string[] {
  const chain = [...tags.flatMap(fallbacksOf), 'en'];
  return [...new Set(chain.slice(0, chain.indexOf('en') + 1))];
}

/** Loads the catalogues that a choice needs. */
export async function loadCatalogues(choice: LocaleChoice): Promise<void> {
  for (const tag of chainOf(choice)) {
    const load = CATALOGUES.get(tag);
    if (load && !loaded.has(tag)) loaded.set(tag, (await load()).MESSAGES);
  }
}

/** The locale for a choice whose catalogues are loaded. Of several languages, it has the first with any messages. */
export function localeFor(choice: LocaleChoice): LoadedLocale {
  const sourcesOf = (tag: string): Source[] =>
    [added.get(tag), loaded.get(tag)].flatMap((messages) => (messages ? { tag, messages } : []));
  const isSpoken = (tag: string): boolean => tag === 'en' || CATALOGUES.has(tag) || added.has(tag);
  const tag = choice.tags.find((each) => fallbacksOf(each).some(isSpoken)) ?? choice.tags[0];
  return { tag, categories: choice.categories, sources: chainOf(choice).flatMap(sourcesOf) };
}

/** Keeps a program's messages, over any earlier ones. Returns whether `choice` uses them. A bad one keeps none. */
export function keepMessages(call: string, tag: string, messages: Messages, choice: LocaleChoice): boolean {
  const isPlain = Object.prototype.toString.call(messages) === '[object Object]';
  if (!isPlain) throw badArgument(call, "messages by id, such as { 'stock.ok': '&Fine' }", messages);
  const checked = Object.entries(messages).map(([id, message]) => [id, toMessage(call, id, message)]);
  added.set(tag, { ...added.get(tag), ...(Object.fromEntries(checked) as Messages) });
  return chainOf(choice).includes(tag);
}

/** Drops all that programs have added. */
export function forgetMessages(): void {
  added.clear();
}

function toMessage(call: string, id: string, message: unknown): string | PluralForms {
  if (!Object.hasOwn(ENGLISH, id)) throw badArgument(call, "the id of a message, such as 'stock.ok'", id);
  const english: string | PluralForms = ENGLISH[id as MessageId];
  const known = placeholdersOf(typeof english === 'string' ? english : english.other);
  const toForm = (text: unknown): string => {
    if (typeof text !== 'string' || !text) throw badArgument(call, `text for '${id}'`, text);
    const unknown = placeholdersOf(text).find((name) => !known.includes(name));
    if (unknown)
      throw badArgument(call, `${known.length ? `only ${known.join(' and ')}` : 'no placeholder'} in '${id}'`, unknown);
    return text;
  };
  if (typeof english === 'string' || typeof message !== 'object' || message === null) return toForm(message);
  if (!Object.hasOwn(message, 'other') || !Object.keys(message).every((name) => PLURAL_CATEGORY.test(name))) {
    throw badArgument(call, `plural forms for '${id}': other, and any of zero, one, two, few and many`, message);
  }
  return Object.fromEntries(Object.entries(message).map(([name, text]) => [name, toForm(text)])) as PluralForms;
}

function placeholdersOf(text: string): string[] {
  return text.match(/\{\w+\}/g) ?? [];
}
