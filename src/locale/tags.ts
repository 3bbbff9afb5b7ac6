import { badArgument } from '../base/arguments.js';
import type { LoadedLocale } from './current.js';

/** What a program asked for, before any catalogue is loaded. */
export interface LocaleChoice extends Pick<LoadedLocale, 'categories'> {
  /** The languages, best first. */
  readonly tags: readonly string[];
}

const RIGHT_TO_LEFT_SCRIPTS = /^(Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;
const SCRIPT_MODIFIERS = new Map([
  ['latin', 'Latn'],
  ['cyrillic', 'Cyrl'],
  ['devanagari', 'Deva'],
]);

/** Undefined for what is no tag. A word such as `german` is well formed, but no language has so long a code. */
function canonical(tag: string): string | undefined {
  try {
    return /^(?!und\b)[a-z]{2,3}(-|$)/i.test(tag) ? Intl.getCanonicalLocales(tag)[0] : undefined;
  } catch {
    return undefined;
  }
}

/** The canonical form of a BCP 47 tag. Throws for anything else. */
export function toTag(call: string, value: unknown, expected = "a language tag such as 'de' or 'pt-BR'"): string {
  const tag = typeof value === 'string' && canonical(value);
  if (tag) return tag;
  const error = badArgument(call, expected, value);
  throw typeof value === 'string' ? new RangeError(error.message) : error;
}

/** The tag for a name such as `de_DE.UTF-8@euro`; undefined for `C`, `POSIX` and whatever names no language. */
export function tagOfPosixName(name: string): string | undefined {
  const [, language, region, modifier = ''] =
    /^([a-z]{2,3})(?:[_-]([A-Za-z]{2}|\d{3}))?(?:\.[^@]*)?(?:@(.*))?$/.exec(name) ?? [];
  return language && canonical([language, SCRIPT_MODIFIERS.get(modifier), region].filter(Boolean).join('-'));
}

/** What a tag, or `'system'`, asks for. Throws for anything else. */
export function chooseLocale(call: string, value: unknown): LocaleChoice {
  if (value !== 'system') return { tags: [toTag(call, value, "'system' or a language tag such as 'de' or 'pt-BR'")] };
  const { env } = process;
  const nameFor = (category: string): string => env.LC_ALL || env[category] || env.LANG || 'C';
  const tagFor = (category: string): string => tagOfPosixName(nameFor(category)) ?? 'en';
  const isPlain = (name: string): boolean => /^(C|POSIX)(\.|$)/.test(name);
  // As in gettext, LANGUAGE counts only once some locale has been chosen.
  const preferred = isPlain(nameFor('LC_MESSAGES')) ? [] : (env.LANGUAGE ?? '').split(':');
  const tags = preferred.flatMap((name) => (isPlain(name) ? 'en' : (tagOfPosixName(name) ?? [])));
  return {
    tags: tags.length > 0 ? tags : [tagFor('LC_MESSAGES')],
    categories: { numbers: tagFor('LC_NUMERIC'), times: tagFor('LC_TIME'), sorting: tagFor('LC_COLLATE') },
  };
}

/** The tag and those that stand in for it, best first: for `zh-TW`, also `zh-Hant` and `zh`. */
export function fallbacksOf(tag: string): string[] {
  const { baseName, language, region } = new Intl.Locale(tag);
  const withScript = `${language}-${scriptOf(tag)}`;
  const regional = region ? [`${withScript}-${region}`, `${language}-${region}`] : [];
  return [...new Set([tag, baseName, ...regional, withScript, language])];
}

/** Whether the language is written from right to left. */
export function isRightToLeft(tag: string): boolean {
  return RIGHT_TO_LEFT_SCRIPTS.test(scriptOf(tag));
}

/** Fontconfig's name for the language's forms of Han characters; '' if it has none. */
export function hanLanguageOf(tag: string): string {
  const { language, script, region = '' } = new Intl.Locale(tag).maximize();
  if (script === 'Hant') return /HK|MO/.test(region) ? 'zh-hk' : 'zh-tw';
  return script === 'Hans' ? 'zh-cn' : language === 'ja' || language === 'ko' ? language : '';
}

function scriptOf(tag: string): string {
  return new Intl.Locale(tag).maximize().script ?? 'Zzzz';
}
