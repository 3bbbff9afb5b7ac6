import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { placeKeys } from '../../src/kiosk/keyboard/keys.js';
import { layoutFor } from '../../src/kiosk/keyboard/languages.js';
import { LANGUAGES, toLayout } from '../../src/kiosk/keyboard/layouts.js';
import { NODE } from '../../src/tree/node.js';
import { useApp } from '../support/app.js';
import { pointerOn, touchOn } from '../support/input.js';
import { resetLocale } from '../../src/window/locale-switching.js';

const range = (first: number, last: number) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));
const cased = (letters: string) => letters + letters.toUpperCase();

/** Each language's letters, marks and signs, beyond ASCII. */
const ALPHABETS = {
  ar: `${range(0x621, 0x63a)}${range(0x640, 0x652)}\u0670${range(0x660, 0x669)}،؛؟«»`,
  de: `${cased('äöü')}ßẞ„“€`,
  es: `${cased('áéíñóúü')}¿¡ªº«»€`,
  fr: `${cased('àâæçéèêëîïôœùûüÿ')}«»’€`,
  he: `${range(0x5d0, 0x5ea)}${range(0x5b0, 0x5bf)}\u05c1\u05c2׳״₪`,
  hi:
    `${range(0x901, 0x903)}अआइईउऊऋऌऍएऐऑओऔ${range(0x915, 0x928)}${range(0x92a, 0x930)}लळ${range(0x935, 0x939)}` +
    `${range(0x93c, 0x945)}\u0947\u0948\u0949\u094b\u094c\u094dॐ${range(0x964, 0x970)}₹`,
  it: `${cased('àèéìíîòóùú')}«»€`,
  pt: `${cased('áâãàçéêíóôõúü')}ªº«»€`,
  ru: `${cased(`${range(0x430, 0x44f)}ё`)}«»№₽—`,
};

describe("the keyboard's languages", () => {
  for (const code of LANGUAGES) {
    it(`can type all of ${code}, and ASCII`, () => {
      const layout = layoutFor(code);
      assert.doesNotThrow(() => toLayout('layout', layout));
      const typed = new Set<string>();
      for (let state = 0; state < 12; state++) {
        const choice = { layout, page: state >> 2, isShifted: (state & 1) > 0, isLatin: (state & 2) > 0 };
        for (const key of placeKeys({ purpose: 'text', decimalMark: '.', ...choice }, { width: 360, height: 184 })) {
          assert.ok(key.rect.width >= 26 && key.rect.x >= 0 && key.rect.x + key.rect.width <= 360, key.text);
          if (key.kind === 'text') for (const text of [key.text, ...key.accents]) typed.add(text);
        }
      }
      const missing = [...(ALPHABETS[code] + range(0x21, 0x7e))].filter((character) => !typed.has(character));
      assert.deepEqual(missing, []);
    });
  }

  it('keeps a letter in its place under Shift', () => {
    for (const { letters, shifted = letters } of LANGUAGES.map((code) => layoutFor(code))) {
      assert.deepEqual(...([letters, shifted].map((rows) => rows.map((row) => row.split(' ').length)) as [any, any]));
    }
  });

  it("goes by a tag's language, script and region", () => {
    const start = (tag: string | undefined) => layoutFor(null, tag).letters[0].slice(0, 11).replaceAll(' ', '');
    const tags = [undefined, 'ja', 'fil', 'fr-BE', 'fr-CA', 'fr-CH', 'de-AT-1996', 'ru-Cyrl-KZ', 'hi-Latn', 'rue'];
    assert.equal(tags.map(start).join(' '), 'qwerty qwerty qwerty azerty qwerty qwertz qwertz йцукен qwerty qwerty');
  });

  it('refuses a bad layout', () => {
    const set = (layout) => () => wx.setOnScreenKeyboard('auto', { layout });
    assert.throws(set('zh'), /languages ar, de/);
    assert.throws(set({ letters: ['a'], latin: 'ru' }), /for latin/);
    assert.throws(set({ letters: ['a'], punctuation: ',' }), /two keys/);
    assert.throws(set({ letters: ['a'], label: 7 }), /in label/);
  });
});

describe('the keyboard in a language', () => {
  const t = useApp({ width: 800, height: 600 });
  afterEach(() => {
    wx.setOnScreenKeyboard('auto');
    return resetLocale();
  });

  async function open(layout?: wx.KeyboardLayoutName | wx.KeyboardLayout) {
    const frame = new wx.Frame(null);
    frame.setClientSize(360, 440);
    const text = new wx.TextCtrl(frame);
    frame.show();
    text.setFocus();
    wx.setOnScreenKeyboard('always', { layout });
    await waitFor(() => wx.isOnScreenKeyboardShown());
    await t.app.whenIdle();
    const part = (name) => frame[NODE].children.find((node) => node.name === name)!.window;
    const [view, bubble] = [part('onScreenKeyboard'), part('keyPreview')];
    const key = (name) =>
      view
        .getAccessible()
        .getChildren()!
        .find((each) => each.getName() === name)!;
    const middle = (name): [number, number] => {
      const { x, y, width, height } = key(name).getRect()!;
      return [x + (width >> 1), y + (height >> 1)];
    };
    const tap = (...names) => names.forEach((name) => touchOn(view).tap(...middle(name)));
    const hold = async (input, name) => {
      input.down(...middle(name));
      await waitFor(() => bubble.getSize().width > 1.5 * key(name).getRect()!.width);
    };
    return { frame, text, view, bubble, key, middle, tap, hold };
  }

  async function useLocale(tag: string) {
    await wx.setLocale(tag);
    await t.app.whenIdle();
  }

  it('follows the locale while it shows, unless the program chose', async () => {
    const { text, view, tap, middle } = await open();
    tap('q');
    const held = middle('w');
    touchOn(view).down(...held);
    await useLocale('ru');
    touchOn(view).up(...held);
    tap('й');
    await useLocale('hi-IN');
    tap('क', 'ि', '।');
    wx.setOnScreenKeyboard('always', { layout: 'qwerty' });
    await useLocale('he');
    tap('z');
    assert.equal(text.getValue(), 'qйकि।z');
  });

  it('names its keys in the language, also in a layout that the program chose', async () => {
    const { text, tap } = await open('qwerty');
    await wx.setLocale('de');
    await t.app.whenIdle();
    tap('z', 'Leertaste');
    assert.equal(text.getValue(), 'z ');
  });

  it('is not mirrored with its window', async () => {
    const { frame, text, view, bubble, middle, hold } = await open();
    await useLocale('ar');
    frame.setLayoutDirection(wx.Layout_RightToLeft);
    const screenX = (name) => view.clientToScreen(...middle(name)).x;
    assert.ok(screenX('ض') < screenX('د'));
    await hold(touchOn(view), 'ي');
    const { x, width } = bubble.getScreenRect();
    assert.ok(x < screenX('ي') && screenX('ي') < x + width / 2);
    touchOn(view).up(...middle('ي'));
    assert.equal(text.getValue(), 'ئ');
  });

  it('switches to Latin letters and back, and starts with them for an address', async () => {
    const { text, tap } = await open('ru');
    tap('я', 'Letters ABC', 'Shift', 'Q', 'Symbols', '€', 'Letters', 'Letters АБВ', 'ё');
    text.setInputPurpose('email');
    await t.app.whenIdle();
    tap('a', '@', 'Letters АБВ', 'ф');
    assert.equal(text.getValue(), 'яQ€ёa@ф');
  });

  for (const [device, on] of Object.entries({ finger: touchOn, pointer: pointerOn })) {
    it(`lets a ${device} slide to an accent, or away`, async () => {
      const { text, view, bubble, tap, hold, middle } = await open('pt');
      const input = on(view);
      tap('Shift');
      await hold(input, 'A');
      const { x, width } = bubble[NODE].rect;
      assert.ok(x >= 0 && x + width <= 360);
      const [, y] = middle('A');
      input.move(x + (1.5 * width) / 9, y - 40);
      input.up(x + (1.5 * width) / 9, y - 40);
      await hold(input, 'o');
      input.move(300, 180);
      input.up(300, 180);
      assert.equal(text.getValue(), 'Á');
    });
  }

  it('keeps the first accent under a trembling finger, where the row had to move', async () => {
    const accents = { δ: 'a b c d e f g h i j k l m n o p' };
    const { text, view, hold, middle } = await open({ letters: ['α β γ δ ε ζ η θ'], accents });
    await hold(touchOn(view), 'δ');
    const [x, y] = middle('δ');
    touchOn(view).move(x + 2, y + 1);
    touchOn(view).up(x + 2, y + 1);
    assert.equal(text.getValue(), 'a');
  });

  it('gives screen readers an action for each accent', async () => {
    const { text, key, tap } = await open('fr');
    tap('Shift');
    assert.match(key('O').getDescription()!, /^Ô Œ /);
    const action = key('O')
      .getActions()!
      .find(({ name }) => name === 'Œ');
    action!.run();
    tap('u');
    assert.equal(text.getValue(), 'Œu');
  });
});
