import { Signal } from '../base/signal.js';
import { ENGLISH } from './english.js';
import type { MessageId, Messages, PluralForms, ValuesFor } from './messages.js';

/** Messages, and the language whose plural rules they follow. */
export interface Source {
  readonly tag: string;
  readonly messages: Messages;
}

/** What a desktop may keep a locale of its own for, apart from words. */
export type Category = 'numbers' | 'times' | 'sorting';

/** Gives text in the language of the moment. */
export type Words = () => string;

/** A locale whose catalogues have been loaded. */
export interface LoadedLocale {
  /** A canonical BCP 47 tag; undefined for a program that has only overridden English messages. */
  readonly tag: string | undefined;
  /** The tags that differ from it. */
  readonly categories?: Readonly<Partial<Record<Category, string>>>;
  /** Where messages are looked for, in order, before English. */
  readonly sources: readonly Source[];
}

let current: LoadedLocale | null = null;

/** The locale or its messages have just changed. Windows are told, and laid out again, after this. */
export const localeChanged = new Signal();

/** The tag to give `Intl`. It is undefined until the program chooses a locale. */
export function localeTag(category?: Category): string | undefined {
  return (category && current?.categories?.[category]) ?? current?.tag;
}

/** Switches to a locale, or with null back to the state of a program that chose none. */
export function installLocale(locale: LoadedLocale | null): void {
  current = locale;
  localeChanged.emit();
}

/** A message in the current language, with its placeholders filled. Numbers are written as the locale does. */
export function say<Id extends MessageId>(id: Id, ...[given]: ValuesFor<Id>): string {
  const source = current?.sources.find(({ messages }) => messages[id] !== undefined);
  const message: string | PluralForms = source?.messages[id] ?? ENGLISH[id];
  const values: Readonly<Record<string, string | number>> = given ?? {};
  const text =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules(source?.tag ?? 'en').select(Number(values.count))] ?? message.other);
  if (!given) return text;
  return text.replace(
    /\{(\w+)\}/g,
    (whole, name: string) => values[name]?.toLocaleString(localeTag('numbers')) ?? whole,
  );
}
