import type { ENGLISH } from './english.js';

/** The name of one of the toolkit's messages, such as `'stock.cancel'`. */
export type MessageId = keyof typeof ENGLISH;

/** A message's forms, by `Intl.PluralRules`' category for its `{count}`. `other` serves for any that is left out. */
export type PluralForms = { readonly [Category in Intl.LDMLPluralRule]?: string } & { readonly other: string };

/** Some of the toolkit's messages in one language. */
export type Messages = {
  readonly [Id in MessageId]?: (typeof ENGLISH)[Id] extends string ? string : PluralForms | string;
};

/** All of them. */
export type Catalogue = Required<Messages>;

type Names<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Names<Rest> : never;
type NamesOf<Message> = Message extends { other: infer Text } ? Names<Text> : Names<Message>;

/** What fills a message's placeholders; nothing if it has none. */
export type ValuesFor<Id extends MessageId> = [NamesOf<(typeof ENGLISH)[Id]>] extends [never]
  ? []
  : [values: Readonly<Record<NamesOf<(typeof ENGLISH)[Id]>, string | number>>];
