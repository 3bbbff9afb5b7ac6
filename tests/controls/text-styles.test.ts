import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { textClients } from '../../src/input/text/text-client.js';
import { NODE } from '../../src/tree/node.js';
import { showPanel, useApp } from '../support/app.js';
import { press, type } from '../support/input.js';
import { presentedPixels } from '../support/presented.js';

const RED = new wx.TextAttr('#ff0000');
const ON_BLUE = new wx.TextAttr(null, '#0000ff');
const LARGE = new wx.TextAttr();
LARGE.setFontSize(24);
LARGE.setFontWeight(wx.FONTWEIGHT_BOLD);

/** For each character: r for red, b for a background, x for both. */
function marksOf(text: wx.TextCtrl) {
  const mark = (style: wx.TextAttr) => '.rbx'[Number(style.hasTextColour()) + 2 * Number(style.hasBackgroundColour())];
  return Array.from({ length: text.getLastPosition() }, (_, at) => mark(text.getStyle(at)!)).join('');
}

describe('TextCtrl styles', () => {
  const t = useApp();
  const blinkTime = wx.Caret.getBlinkTime();
  before(() => wx.Caret.setBlinkTime(0));
  after(() => wx.Caret.setBlinkTime(blinkTime));

  async function show(value = '', style = wx.TE_MULTILINE) {
    const text = new wx.TextCtrl(showPanel().panel, { value, style, size: { width: 280, height: 180 } });
    text.setFocus();
    await t.app.whenIdle();
    return text;
  }
  const pixels = async (window: wx.Window) => {
    await t.app.whenIdle();
    return Buffer.from(presentedPixels(window));
  };

  it('combines styles, and gives them to new text, as wxGTK does', async () => {
    const text = await show('abcd');
    assert.ok(text.setStyle(1, 3, RED) && text.setStyle(2, 4, ON_BLUE));
    for (const at of [3, 2, 1]) text.replace(at, at, 'X');
    text.setStyle(0, 7, new wx.TextAttr());
    assert.equal(marksOf(text), '..rrxbb');
    text.setStyle(0, 3, null);
    assert.equal(marksOf(text), '...rxbb');
    text.setValue('ab');
    for (const style of [RED, ON_BLUE, new wx.TextAttr()]) {
      text.setDefaultStyle(style);
      text.appendText('c');
    }
    assert.equal(marksOf(text), '..rx.');
    text.setDefaultStyle(RED);
    text.setValue(text.getValue());
    type('z');
    assert.deepEqual([marksOf(text), text.getDefaultStyle().getTextColour()?.red], ['rrrrrr', 255]);
    assert.deepEqual(
      [text.getStyle(7), text.getStyle(0)!.hasFont(), LARGE.getFont()!.getPointSize()],
      [null, false, 24],
    );
    assert.throws(() => text.setStyle(0, 1, 'red' as never), /setStyle: expected .*TextAttr/);
    assert.throws(() => new wx.TextAttr().setFontWeight(0), /weight/);
    assert.equal((await show('abc', 0)).setStyle(0, 1, RED), false);
  });

  it('keeps each character in its style through edits, undo and redo', async () => {
    const text = await show();
    const step = fc.tuple(fc.nat(4), fc.nat(20), fc.nat(20), fc.constantFrom('', 'a', '\n', 'b\n\ncd'));
    const check = (steps: [number, number, number, string][]) => {
      text.setDefaultStyle(null);
      text.setValue('one\ntwo\n\nthree');
      text.emptyUndoBuffer();
      text.setStyle(2, 6, RED);
      text.setStyle(8, 11, ON_BLUE);
      const first = marksOf(text);
      let marks = first;
      for (const [kind, a, b, added] of steps) {
        const [from, to] = [Math.min(a, b, marks.length), Math.min(Math.max(a, b), marks.length)];
        text.setDefaultStyle(kind === 0 ? RED : null);
        if (kind < 3) {
          text.replace(from, to, added);
          const mark = kind === 0 ? 'r' : marks[from - 1] === marks[to] ? (marks[to] ?? '.') : '.';
          marks = marks.slice(0, from) + mark.repeat(added.length) + marks.slice(to);
        } else {
          text.setInsertionPoint(from);
          press(...Array<string>(3).fill(kind === 3 ? 'Back' : 'Delete'));
          marks =
            kind === 3
              ? marks.slice(0, Math.max(0, from - 3)) + marks.slice(from)
              : marks.slice(0, from) + marks.slice(from + 3);
        }
        assert.equal(marksOf(text), marks);
      }
      while (text.canUndo()) text.undo();
      assert.equal(marksOf(text), first);
      while (text.canRedo()) text.redo();
      assert.equal(marksOf(text), marks);
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 6 }), check), { seed: 1, numRuns: 100 });
  });

  it('places carets by the fonts of runs, in mixed directions', async () => {
    const value = 'ab WIDE שלום עולם cd and so on to another row\nnext';
    const text = await show(value);
    const places = () => Array.from(value, (_, at) => text.positionToCoords(at));
    const plain = places();
    text.setStyle(1, 15, RED);
    assert.deepEqual(places(), plain);
    text.setStyle(3, 7, LARGE);
    text.setStyle(10, 15, LARGE);
    const styled = places();
    assert.ok(Math.abs(styled[7]!.x - styled[3]!.x - text.getTextExtent('WIDE', LARGE.getFont()!).width) <= 1);
    assert.ok(styled[14]!.x < styled[11]!.x && styled[11]!.x < styled[9]!.x);
    styled.forEach(({ x, y }, at) => assert.equal(text.hitTest({ x, y: y + 3 }).position, at));
    text.setInsertionPoint(0);
    const { height } = text.getCaret()!.getSize();
    assert.equal(height, LARGE.getFont()!.getPixelSize().height);
    press('Down');
    assert.equal(text.positionToCoords(text.getInsertionPoint()).y, styled[0]!.y + height);
  });

  it('shows colours, under the selection and around a composition', async () => {
    const text = await show('EEE EEE');
    text.setStyle(0, 7, LARGE);
    text.setStyle(0, 3, RED);
    text.setStyle(4, 7, ON_BLUE);
    const shot = await t.shot();
    assert.ok(shot.boundsOf('#ff0000')!.x < shot.boundsOf('#0000ff')!.x);
    text.setInsertionPoint(1);
    textClients.get(text[NODE])!.setPreedit('EE', 2, 2);
    const composing = await t.shot();
    assert.ok(composing.count('#ff0000') > 1.5 * shot.count('#ff0000'));
    assert.ok(Math.abs(composing.boundsOf('#0000ff')!.width - shot.boundsOf('#0000ff')!.width) <= 1);
    textClients.get(text[NODE])!.setPreedit('', 0, 0);
    text.selectAll();
    const selected = await t.shot();
    assert.deepEqual([selected.count('#ff0000'), selected.count('#0000ff')], [0, 0]);
  });

  it('repaints all that a style or an edit changes', async () => {
    const text = await show(Array.from({ length: 30 }, (_, i) => `${i} ${'some words '.repeat(i % 6)}`).join('\n'));
    const steps = fc.sample(fc.tuple(fc.nat(6), fc.nat(500), fc.nat(60)), { seed: 2, numRuns: 40 });
    for (const [kind, at, length] of steps) {
      if (kind < 4) text.setStyle(at, at + length, [RED, ON_BLUE, LARGE, null][kind]!);
      else if (kind === 4) text.replace(at, at + (length >> 2), 'x');
      else if (kind === 5) text.showPosition(at);
      else text.undo();
      const shown = await pixels(text);
      text.refresh();
      assert.ok(shown.equals(await pixels(text)), `${kind} ${at} ${length}`);
    }
  });
});
