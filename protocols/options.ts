/** Warns of options that would otherwise be ignored in silence. It lives in the lowest layer that takes options. */

/** Real options that other toolkits call something quite different. The first that the call takes is the nearest. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  x: ['position'],
  y: ['position'],
  width: ['size'],
  height: ['size'],
  text: ['message', 'value', 'title', 'label'],
  caption: ['title', 'label'],
  title: ['label'],
  initial: ['value'],
  checked: ['value'],
  items: ['choices'],
  flags: ['flag', 'style'],
  placeholder: ['hint'],
  step: ['increment'],
  abort: ['signal'],
};

const warned = new Set<string>();

/** Every name in `Options`: a list that lacks one does not compile, and the error says which. */
type AllNames<Options, Name> = readonly Name[] &
  ([keyof Options] extends [Name] ? unknown : { readonly lacks: Exclude<keyof Options, Name> });

/** Warns, once for each call and name, of what `options` holds besides `names`, which must be all that its type has. */
export function checkOptions<Options extends object, Name extends keyof Options & string>(
  call: string,
  options: Options | undefined,
  names: AllNames<Options, Name>,
): void {
  warnOfOthers(call, options, names);
}

/** As `checkOptions`, for names that are not known until the program runs. What is no object is the caller's to refuse. */
export function warnOfOthers(call: string, options: unknown, names: readonly string[]): void {
  if (typeof options !== 'object' || options === null) return;
  for (const name of Object.keys(options)) {
    if (names.includes(name) || warned.has(`${call} ${name}`)) continue;
    warned.add(`${call} ${name}`);
    const message = `${call}: the unknown option '${name}' is ignored; the nearest is '${nearest(name, names)}'`;
    process.emitWarning(message, { code: 'WAYFRAME_UNKNOWN_OPTION' });
  }
}

/** Just these of the options, to pass on to a call that would warn of the rest. What is no object passes as it is. */
export function only<Options>(options: Options, names: readonly string[]): Options {
  if (typeof options !== 'object' || options === null) return options;
  const present = names.filter((name) => name in options);
  return Object.fromEntries(present.map((name) => [name, options[name as keyof Options]])) as Options;
}

function nearest(name: string, names: readonly string[]): string {
  const synonym = Object.hasOwn(SYNONYMS, name) && SYNONYMS[name]?.find((each) => names.includes(each));
  const scores = names.map((each) => likeness(name.toLowerCase(), each.toLowerCase()));
  return synonym || (names[scores.indexOf(Math.max(...scores))] ?? '');
}

/** The share of their letters that two names have in the same order, with more for one that abbreviates the other. */
function likeness(a: string, b: string): number {
  let common = new Array<number>(b.length + 1).fill(0);
  for (const letter of a) {
    const before = common;
    let best = 0;
    common = before.map(
      (length, at) => (best = Math.max(best, length, b[at - 1] === letter ? before[at - 1]! + 1 : 0)),
    );
  }
  return (2 * Math.max(...common)) / (a.length + b.length) + (a.startsWith(b) || b.startsWith(a) ? 0.3 : 0);
}
