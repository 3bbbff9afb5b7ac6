import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { textEdited } from '../../src/controls/text-ctrl/text-ctrl.js';
import { textClients } from '../../src/input/text/text-client.js';
import { NODE } from '../../src/tree/node.js';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { pointerOn, press, touchOn, type } from '../support/input.js';
import { presentedPixels } from '../support/presented.js';

const MULTI = wx.TE_MULTILINE;
const numbered = (count: number) => Array.from({ length: count }, (_, i) => `line ${i}`).join('\n');
const prose = (count: number) =>
  Array.from({ length: count }, (_, i) => `${i} ${'Wide WWW words '.repeat((i * 7) % 9)}`).join('\n');

function pointAt(text: wx.TextCtrl, position: number) {
  const { x, y } = text.positionToCoords(position);
  return [x, y + 5] as const;
}

function record(text: wx.TextCtrl, kind: wx.EventType<wx.CommandEvent>) {
  const events: wx.CommandEvent[] = [];
  text.bind(kind, (event) => void events.push(event));
  return () => events.map((event) => event.getString());
}

describe('TextCtrl', () => {
  const t = useApp();
  const blinkTime = wx.Caret.getBlinkTime();
  before(() => wx.Caret.setBlinkTime(0));
  after(() => wx.Caret.setBlinkTime(blinkTime));

  async function show(value = '', style = 0) {
    const { panel } = showPanel();
    const text = new wx.TextCtrl(panel, { value, style, size: { width: 240, height: style & MULTI ? 130 : -1 } });
    text.setFocus();
    await t.app.whenIdle();
    return { text, panel };
  }

  function primaryText() {
    wx.TheClipboard.usePrimarySelection(true);
    const read = wx.TheClipboard.getText();
    wx.TheClipboard.usePrimarySelection(false);
    return read;
  }

  it('edits by program, with an event for all but changeValue', async () => {
    const { text } = await show('', MULTI);
    const seen = record(text, wx.EVT_TEXT);
    text.changeValue('quiet');
    text.setValue('a😀\nb');
    text.appendText('c');
    text.replace(0, 2, 'X');
    text.remove(4, -1);
    assert.deepEqual(seen(), ['a😀\nb', 'a😀\nbc', 'X😀\nbc', 'X😀\n']);
    assert.deepEqual([text.getNumberOfLines(), text.getLineLength(0), text.getLineLength(2)], [2, 3, -1]);
    assert.deepEqual([text.positionToXY(4), text.positionToXY(5)], [{ x: 0, y: 1 }, null]);
    assert.deepEqual([text.xyToPosition(2, 0), text.xyToPosition(4, 0), text.isModified()], [1, -1, false]);
    assert.throws(() => text.setValue(5 as never), /setValue: expected a string/);
    assert.throws(() => text.setWindowStyleFlag(0), /TE_MULTILINE/);
  });

  it('types, deletes by cluster and word, and undoes', async () => {
    const { text } = await show();
    text.bind(wx.EVT_CHAR, (event) => event.skip(event.getText() !== '#'));
    type('one #two 👍🏽');
    press('Back');
    assert.deepEqual([text.getValue(), text.isModified()], ['one two ', true]);
    press('ctrl+Back', 'ctrl+h', 'Home', 'Delete');
    assert.equal(text.getValue(), 'ne ');
    press('ctrl+z', 'ctrl+z', 'ctrl+z', 'ctrl+shift+z');
    assert.equal(text.getValue(), 'one two ');
  });

  it('moves the way the arrow points in right-to-left and mixed text', async () => {
    const { text } = await show();
    for (const value of ['ab שלום cd', 'שלום abc עולם']) {
      text.setValue(value);
      for (let i = 0; i < value.length; i++) press('Left');
      const xs = Array.from(value, () => (press('Right'), pointAt(text, text.getInsertionPoint())[0]));
      assert.ok(
        xs.every((x, i) => i === 0 || x > xs[i - 1]!),
        `${value}: ${xs.join()}`,
      );
    }
    press('Home', 'ctrl+Left');
    assert.equal(text.getInsertionPoint(), 4);
    assert.ok(pointAt(text, 0)[0] > 200);
  });

  it('remembers the column, and keeps End on a wrapped row', async () => {
    const { text } = await show(`abcdef\nx\nabcdef\n${'m'.repeat(60)}`, MULTI);
    text.setInsertionPoint(5);
    press('Down', 'Down');
    assert.equal(text.getInsertionPoint(), 14);
    press('Down', 'End', 'End', 'Home');
    assert.equal(text.getInsertionPoint(), 16);
    assert.ok(pointAt(text, -1)[1] > pointAt(text, 16)[1]);
    text.setValue(`a ${'m'.repeat(60)}`);
    assert.ok(pointAt(text, 2)[1] > pointAt(text, 0)[1]);
    text.setWindowStyleFlag(MULTI | wx.TE_CHARWRAP);
    assert.ok(pointAt(text, 2)[1] === pointAt(text, 0)[1] && pointAt(text, -1)[1] > pointAt(text, 0)[1]);
    text.setWindowStyleFlag(MULTI | wx.TE_DONTWRAP);
    press('End');
    assert.equal(pointAt(text, -1)[1], pointAt(text, 16)[1]);
    assert.ok(pointAt(text, 0)[0] < 0 && pointAt(text, -1)[0] < 240);
  });

  it('cuts entry at the maximum length, between clusters', async () => {
    const { text } = await show();
    const seen = record(text, wx.EVT_TEXT_MAXLEN);
    text.setMaxLength(4);
    wx.TheClipboard.setText('ab👍🏽');
    await text.paste();
    type('cde');
    assert.deepEqual(seen(), ['ab', 'abcd']);
  });

  it('leaves Enter and Tab to the form, unless the style takes them', async () => {
    const { text, panel } = await show('first');
    const next = new wx.TextCtrl(panel, { value: 'second', style: wx.TE_PROCESS_ENTER | wx.TE_PROCESS_TAB });
    const button = new wx.Button(panel, { label: 'OK' });
    button.setDefault();
    let clicks = 0;
    button.bind(wx.EVT_BUTTON, () => void clicks++);
    const seen = record(next, wx.EVT_TEXT_ENTER);
    press('Enter', 'Tab');
    assert.equal(next.getStringSelection(), 'second');
    press('Enter', 'Tab', 'shift+Tab');
    assert.deepEqual([clicks, seen(), next.getValue(), text.hasFocus()], [1, ['second'], '\t', true]);
  });

  it('uses the clipboard, unless a handler refuses or it is read-only', async () => {
    const { text } = await show('one two');
    press('ctrl+shift+Right', 'ctrl+x', 'End', 'ctrl+v');
    await waitFor(() => text.getValue() === ' twoone');
    text.setEditable(false);
    text.bind(wx.EVT_TEXT_COPY, () => undefined);
    press('ctrl+a', 'ctrl+c', 'ctrl+x', 'Delete', 'x', 'ctrl+z');
    assert.deepEqual([text.getValue(), await wx.TheClipboard.getText()], [' twoone', 'one']);
  });

  it('lets no password out', async () => {
    const { text } = await show('', wx.TE_PASSWORD);
    wx.TheClipboard.setText('before');
    let heard = '';
    const stop = textEdited.on((_, { inserted }) => (heard += inserted));
    type('ii WW');
    stop();
    press('ctrl+a', 'ctrl+c', 'ctrl+x', 'shift+Delete', 'ctrl+Insert', 'ctrl+z');
    pointerOn(text).doubleClick(...pointAt(text, 1));
    assert.deepEqual([text.getStringSelection(), heard, text.canUndo()], ['ii WW', '•••••', false]);
    assert.deepEqual([await wx.TheClipboard.getText(), await primaryText()], ['before', null]);
    assert.equal(textClients.get(text[NODE])!.surrounding().text, '');
    await t.app.whenIdle();
    const pixels = presentedPixels(text);
    text.setValue('abcd😀');
    text.selectAll();
    await t.app.whenIdle();
    assert.ok(Buffer.from(pixels).equals(Buffer.from(presentedPixels(text))));
  });

  it('selects by mouse, and pastes that with the middle button', async () => {
    const { text } = await show('one two three\nfour', MULTI);
    const pointer = pointerOn(text);
    pointer.down(...pointAt(text, 1));
    pointer.move(...pointAt(text, 6));
    pointer.up(...pointAt(text, 6));
    assert.equal(text.getStringSelection(), 'ne tw');
    pointerOn(text, wx.MOD_SHIFT).click(...pointAt(text, 16));
    assert.equal(text.getStringSelection(), 'ne two three\nfo');
    pointer.doubleClick(...pointAt(text, 5));
    assert.equal(text.getStringSelection(), 'two');
    pointerOn(text, 0, 2).click(150, 100);
    await waitFor(() => text.getLineText(1) === 'fourtwo');
    assert.deepEqual(text.hitTest({ x: 200, y: 10 }), { result: wx.TE_HT_BEYOND, position: 13, column: 13, line: 0 });
  });

  it('selects a line by a triple click', async () => {
    const { text } = await show('one two\nthree', MULTI);
    const { pointer } = runtime().input;
    const button = pointer.button.bind(pointer);
    const inputs: Parameters<typeof button>[0][] = [];
    pointer.button = (input, ...rest) => (inputs.push(input), button(input, ...rest));
    pointerOn(text).doubleClick(...pointAt(text, 1));
    for (const isDown of [true, false]) button(inputs.at(-1)!, 1, isDown);
    assert.equal(text.getStringSelection(), 'one two\n');
  });

  it('scrolls while a drag is held outside, and for a finger without moving the caret', async () => {
    const { text } = await show(numbered(100), MULTI);
    const finger = touchOn(text);
    finger.tap(...pointAt(text, 3));
    finger.down(50, 100);
    finger.move(50, 70);
    finger.move(50, 20);
    assert.deepEqual([text.getSelection(), pointAt(text, 0)[1] < -50], [{ from: 3, to: 3 }, true]);
    finger.up(50, 20);
    const pointer = pointerOn(text);
    pointer.down(20, 20);
    pointer.move(20, 180);
    await waitFor(() => text.getStringSelection().includes('line 30'));
    pointer.up(20, 180);
    assert.equal(text.hasCapture(), false);
  });

  it('has a context menu', async () => {
    const { text } = await show('some text');
    text.selectAll();
    press('shift+F10');
    await t.app.whenIdle();
    press('t');
    await waitFor(() => text.isEmpty());
    assert.equal(await wx.TheClipboard.getText(), 'some text');
  });

  it('shows pre-edit text outside the value', async () => {
    const { text } = await show('ab😀');
    const client = textClients.get(text[NODE])!;
    text.setInsertionPoint(2);
    const { x } = client.caretRect();
    client.setPreedit('nihao', 5, 5);
    assert.ok(client.caretRect().x > x + 20);
    assert.deepEqual(client.surrounding(), { text: 'ab😀', cursor: 2, anchor: 2 });
    client.setPreedit('', 0, 0);
    client.deleteSurrounding(1, 2);
    assert.equal(text.getValue(), 'a');
  });

  it("keeps a file's form, and both text and file when saving fails", async () => {
    const { text } = await show('', MULTI);
    const folder = fs.mkdtempSync(join(tmpdir(), 'text-'));
    try {
      const [path, link] = [join(folder, 'a'), join(folder, 'link')];
      fs.writeFileSync(path, '\ufeffone\r\ntwo', { mode: 0o640 });
      fs.symlinkSync(path, link);
      assert.ok(text.loadFile(link));
      type('x');
      assert.deepEqual(
        [text.saveFile(join(path, 'below')), text.saveFile(folder), text.isModified()],
        [false, false, true],
      );
      assert.match(text.getFileError()!.message, /not a regular file/);
      assert.deepEqual([text.saveFile(), text.isModified()], [true, false]);
      assert.deepEqual([fs.readFileSync(path, 'utf8'), fs.statSync(path).mode & 0o777], ['\ufeffxone\r\ntwo', 0o640]);
      assert.deepEqual(fs.readdirSync(folder), ['a', 'link']);
      fs.writeFileSync(path, Buffer.from([0x61, 0xe9]));
      assert.deepEqual([text.loadFile(path), text.getValue()], [false, 'xone\ntwo']);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });

  it('repaints only the changed row for a keystroke, and the new strip for a scroll', async () => {
    const { text } = await show(`${'Some wrapped words. '.repeat(4)}end\n${numbered(100)}`, MULTI);
    text.setInsertionPoint(text.getLineLength(0));
    await t.app.whenIdle();
    let area = 0;
    text.bind(wx.EVT_PAINT, (event) => {
      for (const { width, height } of text.getUpdateRegion().rects()) area += width * height;
      event.skip();
    });
    for (const act of [() => type('x'), () => text.scrollLines(1)]) {
      area = 0;
      act();
      await t.app.whenIdle();
      assert.ok(area > 0 && area < 240 * 2 * text.getCharHeight(), `${area}`);
    }
  });

  it('paints after any steps what a full repaint would, with the caret in view after a key', async () => {
    const { text } = await show(prose(300), MULTI);
    const keys = [
      'W',
      'Enter',
      'Back',
      'Up',
      'shift+Down',
      'shift+PageUp',
      'PageDown',
      'ctrl+End',
      'ctrl+Home',
      'ctrl+z',
    ];
    const steps = fc.sample(
      fc.oneof(fc.constantFrom(...keys), fc.constantFrom(...keys), fc.integer({ min: -4, max: 4 })),
      { seed: 6, numRuns: 90 },
    );
    for (const [index, step] of steps.entries()) {
      if (typeof step === 'number') pointerOn(text).wheel(step);
      else press(step);
      const { y, height } = textClients.get(text[NODE])!.caretRect();
      if (typeof step === 'string' && step !== 'ctrl+z')
        assert.ok(y >= 0 && y + height <= 130, `${index} ${step}: ${y}`);
      if (index % 3 > 0) continue;
      await t.app.whenIdle();
      const pixels = presentedPixels(text);
      text.refresh();
      await t.app.whenIdle();
      assert.ok(Buffer.from(pixels).equals(Buffer.from(presentedPixels(text))), `${index} ${step}`);
    }
  });

  it('ignores input while disabled', async () => {
    const { text } = await show('one two');
    text.disable();
    pointerOn(text).doubleClick(...pointAt(text, 1));
    type('x');
    assert.deepEqual([text.getValue(), text.hasSelection()], ['one two', false]);
  });

  it('survives handlers that destroy it', async () => {
    const { text: first, panel } = await show();
    first.destroy();
    for (const kind of [wx.EVT_TEXT, wx.EVT_TEXT_MAXLEN, wx.EVT_TEXT_CUT, wx.EVT_TEXT_PASTE, wx.EVT_TEXT_ENTER]) {
      const text = new wx.TextCtrl(panel, { style: MULTI | wx.TE_PROCESS_ENTER });
      text.setMaxLength(1);
      text.setFocus();
      text.bind(kind, (event) => (text.destroy(), event.skip()));
      press('a', 'b', 'ctrl+a', 'ctrl+x', 'Enter', 'ctrl+v');
      assert.equal(panel.getChildren().length, 0);
    }
  });
});

onDesktops('TextCtrl with real input', (kind) => {
  const t = useApp({ kind });

  it('is clicked, typed in and edited', async () => {
    const { panel } = showPanel();
    new wx.TextCtrl(panel);
    const text = new wx.TextCtrl(panel, { style: MULTI, position: { x: 0, y: 60 } });
    text.setBackgroundColour('#ffeecc');
    const { x, y } = await waitFor(async () => (await t.shot()).boundsOf('#ffeecc'));
    const { input } = t.compositor;
    await input.move(x + 20, y + 20);
    await input.click();
    await waitFor(() => text.hasFocus());
    await input.type('One two');
    for (const key of ['ctrl+BackSpace', 'Return', 'x', 'shift+Home', 'ctrl+c', 'ctrl+Home', 'Delete', 'ctrl+v'])
      await input.key(key);
    await waitFor(() => text.getValue() === 'xne \nx');
  });
});
