import { keysOf, LATIN_LAYOUTS, type KeyboardLayout, type KeyboardLayoutName, type LANGUAGES } from './layouts.js';

/** The pages of symbols for a layout that has none of its own. */
export const SYMBOLS = [
  ['1 2 3 4 5 6 7 8 9 0', '@ # € _ & - + ( ) /', '* " \' : ; ! ?'],
  ['~ ` | • ° § × ÷ { }', '$ £ ¥ ¢ ^ = < > [ ]', '% \\ © ® ™ ¡ ¿'],
];

/** What a long press offers, unless the layout says otherwise. */
export const ACCENTS: Readonly<Record<string, string>> = {
  a: 'à á â ä ã å æ ą',
  c: 'ç ć č',
  d: 'ď ð',
  e: 'é è ê ë ě ę ė',
  g: 'ğ',
  i: 'í ì î ï ı',
  l: 'ł ľ',
  n: 'ñ ń ň',
  o: 'ó ò ô ö õ ø œ ő',
  r: 'ř',
  s: 'ß ś š ş ș',
  t: 'ť ț þ',
  u: 'ú ù û ü ů ű',
  y: 'ý ÿ',
  z: 'ž ź ż',
  '.': ", ? ! - ' :",
  '#': '*',
};

/**
 * A language's layout. Its accents come before the usual ones. Each of `signs` takes the place of a usual symbol,
 * which a long press then offers.
 */
function language(layout: KeyboardLayout, signs: Readonly<Record<string, string>> = {}): KeyboardLayout {
  const accents: Record<string, string> = { '-': '– —', "'": '’ ‘', '"': '“ ” « »', ...layout.accents };
  for (const [usual, own] of Object.entries(signs)) accents[own] = `${usual} ${accents[own] ?? ''}`;
  for (const [key, row] of Object.entries(accents)) {
    accents[key] = [...new Set(keysOf(`${row} ${ACCENTS[key] ?? ''}`))].join(' ');
  }
  const withSigns = (row: string): string => row.replace(/\S+/g, (usual) => signs[usual] ?? usual);
  return { ...layout, accents, symbols: SYMBOLS.map((page) => page.map(withSigns)) };
}

/** A script's own digits, as accents of the ASCII ones, which are the ones that programs can parse. */
function digits(zero: number): Record<string, string> {
  return Object.fromEntries(Array.from({ length: 10 }, (_, digit) => [digit, String.fromCharCode(zero + digit)]));
}

// Letters lie as in xkeyboard-config's layouts; those of its top row move to a free place. Rows run from left to right,
// however an editor shows them.
const LAYOUTS: Readonly<Record<(typeof LANGUAGES)[number], KeyboardLayout>> = {
  ar: language(
    {
      letters: ['ض ص ث ق ف غ ع ه خ ح ج د', 'ش س ي ب ل ا ت ن م ك ط ذ', 'ئ ء ؤ ر لا ى ة و ز ظ'],
      shifted: [
        '\u064e \u064b \u064f \u064c لإ إ ٪ ÷ × ؛ < >',
        '\u0650 \u064d [ ] لأ أ ـ ٫ / : " \u0651',
        '\u0670 \u0652 « » لآ آ ٱ ٬ ! ؟',
      ],
      accents: {
        ...digits(0x660),
        ا: 'أ إ آ ٱ',
        لا: 'لأ لإ لآ',
        و: 'ؤ',
        ي: 'ئ ى',
        ه: 'ة',
        ب: 'پ',
        ج: 'چ',
        ز: 'ژ',
        ف: 'ڤ',
        ك: 'گ',
        '،': '؛ ,',
        '.': '؟ ! ، ؛ :',
        '%': '٪',
      },
      punctuation: '، .',
      label: 'أ\u200cب\u200cج',
      latin: 'qwerty',
    },
    { ';': '؛', '?': '؟' },
  ),
  de: language({
    ...LATIN_LAYOUTS.qwertz,
    shifted: ['Q W E R T Z U I O P Ü', 'A S D F G H J K L Ö Ä', 'Y X C V B N M ẞ'],
    accents: { a: 'ä', o: 'ö', u: 'ü', S: 'ẞ Ś Š Ş Ș', '"': '„ “ » «', "'": '’ ‚ ‘' },
  }),
  es: language(
    {
      letters: ['q w e r t y u i o p', 'a s d f g h j k l ñ', 'z x c v b n m'],
      accents: { a: 'á ª', o: 'ó º', u: 'ú ü', '.': '¿ ? ¡ !', '?': '¿', '!': '¡', '"': '« » “ ”' },
    },
    { '*': '¿', _: '¡', '¿': '*', '¡': '_' },
  ),
  fr: language({
    ...LATIN_LAYOUTS.azerty,
    accents: { a: 'à â æ', i: 'î ï', o: 'ô œ', u: 'ù û ü', y: 'ÿ', '"': '« » “ ”' },
  }),
  he: language(
    {
      letters: ['״ ׳ ק ר א ט ו ן ם פ', 'ש ד ג כ ע י ח ל ך ף', 'ז ס ב ה נ מ צ ת ץ'],
      shifted: [
        '\u05c2 \u05c1 \u05b8 \u05b3 \u05b2 װ \u05b9 \u05ba \u05bf \u05b7',
        '\u05b0 \u05bc \u05bd \u05bb ױ ײ \u05b4 ־ ” „',
        '\u05c7 \u05b6 \u05b1 \u05c4 ׃ ׀ \u05b5 ’ ‚',
      ],
      accents: { '״': '"', '׳': "'", ג: 'ג׳', ז: 'ז׳', צ: 'צ׳', ץ: 'ץ׳', '-': '־ – —' },
      label: 'אבג',
      latin: 'qwerty',
    },
    { '€': '₪' },
  ),
  hi: language(
    {
      letters: ['ौ ै ा ी ू ब ह ग द ज ड ़', 'ो े ् ि ु प र क त च ट ॉ', 'ृ ं म न व ल स ष य'],
      shifted: ['औ ऐ आ ई ऊ भ ङ घ ध झ ढ ञ', 'ओ ए अ इ उ फ श्र ख थ छ ठ ऑ', 'ऋ ँ ण ज्ञ क्ष ळ श ः त्र'],
      accents: {
        ...digits(0x966),
        ...Object.fromEntries(keysOf('क ख ग ज ड ढ फ').map((letter) => [letter, `${letter}\u093c`])),
        'ं': 'ँ ः ॐ',
        'ृ': 'ॄ',
        'ॉ': 'ॅ',
        अ: 'ऽ',
        इ: 'ऌ',
        ऋ: 'ॠ',
        ऑ: 'ऍ',
        '।': '. ? ! ॥ ॰ - :',
      },
      punctuation: ', ।',
      label: 'कखग',
      latin: 'qwerty',
    },
    { '€': '₹' },
  ),
  it: language({
    letters: ['q w e r t y u i o p è', 'a s d f g h j k l ò à', 'z x c v b n m ù'],
    accents: { e: 'è é', è: 'é', i: 'ì', o: 'ò ó', ò: 'ó', u: 'ù', '.': "'", '"': '« » “ ”' },
  }),
  pt: language({
    letters: ['q w e r t y u i o p', 'a s d f g h j k l ç', 'z x c v b n m'],
    accents: { a: 'ã á â à ª', e: 'é ê', o: 'ó õ ô º', u: 'ú ü', '€': 'R$ $' },
  }),
  ru: language(
    {
      letters: ['й ц у к е н г ш щ з х ъ', 'ф ы в а п р о л д ж э ё', 'я ч с м и т ь б ю'],
      accents: { е: 'ё', ь: 'ъ', '#': '№', '"': '« » „ “', "'": '’ \u0301' },
      label: 'АБВ',
      latin: 'qwerty',
    },
    { '€': '₽' },
  ),
};

const NAMED: Readonly<Record<string, KeyboardLayout>> = {
  ...LATIN_LAYOUTS,
  ...LAYOUTS,
  'fr-CA': { ...LAYOUTS.fr, ...LATIN_LAYOUTS.qwerty },
  'fr-CH': { ...LAYOUTS.fr, letters: ['q w e r t z u i o p è', 'a s d f g h j k l é à', "y x c v b n m '"] },
};

/** The layout that the program chose or, if it chose none, the locale's. Equal arguments give the same object. */
export function layoutFor(choice: KeyboardLayout | KeyboardLayoutName | null, tag = 'en'): KeyboardLayout {
  if (choice !== null && typeof choice === 'object') return choice;
  // A BCP 47 tag starts with the language; a script, and then a region, may follow.
  const [, code = '', script, region] = /^([a-z]+)(?:-([A-Z][a-z]{3}))?(?:-([A-Z]{2})\b)?/.exec(tag) ?? [];
  const found = NAMED[choice ?? `${code}-${region}`] ?? NAMED[code];
  return !found || (!choice && script === 'Latn' && found.latin) ? LATIN_LAYOUTS.qwerty : found;
}
