import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { findByRole, UIActionSimulator, waitFor, type Screenshot } from 'wayframe/testing';
import { setApplicationDirection } from '../../src/tree/direction.js';
import { NODE } from '../../src/tree/node.js';
import { box, showPanel, useApp } from '../support/app.js';

const [LTR, RTL] = [wx.Layout_LeftToRight, wx.Layout_RightToLeft];
const at = (x: number, y: number, width: number, height: number) => ({ position: { x, y }, size: { width, height } });
const rightOf = ({ x, width }: wx.Rect) => x + width;

/** The pixels of a rectangle, row by row, from the left or from the right. */
function pixelsOf(shot: Screenshot, { x, y, width, height }: wx.Rect, isFlipped = false) {
  const column = (index: number) => (isFlipped ? width - 1 - (index % width) : index % width);
  return Array.from({ length: width * height }, (_, i) => shot.pixel(x + column(i), y + Math.floor(i / width))).join();
}

function flag() {
  const bitmap = new wx.Bitmap(20, 10);
  const dc = new wx.MemoryDC(bitmap);
  dc.setPen(wx.TRANSPARENT_PEN);
  for (const [x, colour] of [
    [0, '#ff0000'],
    [10, '#00ff00'],
  ] as const) {
    dc.setBrush(new wx.Brush(colour));
    dc.drawRectangle(x, 0, 10, 10);
  }
  return bitmap;
}

describe('right-to-left layout', () => {
  const t = useApp({ width: 600, height: 400 });
  afterEach(() => {
    setApplicationDirection(wx.Layout_Default);
    wx.setTheme({});
  });

  /** A mirrored panel that fills the screen. */
  async function scene() {
    const frame = new wx.Frame(null);
    frame.setLayoutDirection(RTL);
    const panel = new wx.Panel(frame);
    panel.setOwnBackgroundColour('#ffffff');
    frame.showFullScreen(true);
    frame.show();
    await waitFor(() => frame.isActive());
    await t.app.whenIdle();
    return { frame, panel, user: new UIActionSimulator() };
  }

  it('follows the application and the parent, unless a window has its own direction', async () => {
    const { frame, panel } = await scene();
    frame.setLayoutDirection(wx.Layout_Default);
    const fixed = box(panel, '#0000ff', 10, 10, 100, 50);
    fixed.setLayoutDirection(LTR);
    const inner = box(fixed, '#ff0000', 5, 5, 20, 20);
    const dialog = new wx.Dialog(frame);
    assert.equal((await t.shot()).boundsOf('#ff0000')!.x, 15);
    setApplicationDirection(RTL);
    assert.equal((await t.shot()).boundsOf('#ff0000')!.x, 495);
    assert.equal(t.app.getLayoutDirection(), RTL);
    const directions = [frame, dialog, new wx.Frame(null), fixed, inner].map((each) => each.getLayoutDirection());
    assert.deepEqual(directions, [RTL, RTL, RTL, LTR, LTR]);
    inner.reparent(panel);
    assert.deepEqual((await t.shot()).boundsOf('#ff0000'), inner.getScreenRect());
    assert.deepEqual(inner.screenToClient(inner.clientToScreen(3, 4)), { x: 3, y: 4 });
    assert.throws(() => panel.setLayoutDirection(7), /setLayoutDirection.*Layout_/);
    assert.equal(panel.getLayoutDirection(), RTL);
  });

  it('mirrors shapes, and places text and bitmaps unflipped, on every kind of DC', async () => {
    const { panel } = await scene();
    const bitmap = flag();
    let textWidth = 0;
    const draw = (dc: wx.DC) => {
      dc.setFont(panel.getFont());
      dc.setTextForeground('#000000');
      dc.setBrush(new wx.Brush('#0000ff'));
      dc.drawRectangle(3, 2, 30, 8);
      dc.drawLine(5, 12, 50, 12);
      dc.setClippingRegion(40, 0, 10, 10);
      dc.drawRectangle(35, 2, 30, 6);
      dc.destroyClippingRegion();
      dc.drawBitmap(bitmap, 4, 20);
      dc.drawText('Fig', 4, 32);
      textWidth = dc.getTextExtent('Fig').width;
    };
    const windows = [0, 1, 2, 3, 4].map((row) => new wx.Canvas(panel, at(10, 70 * row, 100, 60)));
    const [plain, painted, retained, direct, buffered] = windows;
    plain.setLayoutDirection(LTR);
    for (const window of [plain, painted]) window.bind(wx.EVT_PAINT, ({ dc }) => draw(dc));
    draw(retained.getDC());
    buffered.bind(wx.EVT_PAINT, ({ dc }) => {
      const memory = new wx.MemoryDC(new wx.Bitmap(100, 60));
      memory.setLayoutDirection(dc.getLayoutDirection());
      memory.clear();
      draw(memory);
      dc.blit(0, 0, 70, 60, memory, 0, 0);
    });
    await t.app.whenIdle();
    draw(new wx.ClientDC(direct));
    const shot = await t.shot();
    const part = (window: wx.Window, x: number, y: number, width: number, height: number, isFlipped = false) => {
      const outer = window.getScreenRect();
      return pixelsOf(shot, { x: outer.x + x, y: outer.y + y, width, height }, isFlipped);
    };
    for (const window of windows.slice(1)) {
      assert.ok(part(window, 0, 0, 100, 18, true) === part(plain, 0, 0, 100, 18));
      assert.ok(part(window, 76, 20, 20, 10) === part(plain, 4, 20, 20, 10));
      assert.ok(part(window, 96 - textWidth, 32, textWidth, 20) === part(plain, 4, 32, textWidth, 20));
    }
    for (const dc of [retained.getDC(), new wx.ClientDC(direct)]) {
      assert.ok(dc.getPixel(5, 25)!.equals(new wx.Colour('#00ff00')));
      dc.setBrush(new wx.Brush('#ffff00'));
      dc.floodFill(5, 25, '#00ff00');
      assert.ok(dc.getPixel(13, 25)!.equals(new wx.Colour('#ffff00')));
      assert.ok(dc.getPixel(14, 25)!.equals(new wx.Colour('#ff0000')));
    }
    retained.setLayoutDirection(LTR);
    assert.ok(pixelsOf(await t.shot(), { x: 490, y: 140, width: 100, height: 18 }) === part(retained, 0, 0, 100, 18));
  });

  it('scrolls from the right, with the bar on the left, the way that keys, wheel and fingers go', async () => {
    const { panel, user } = await scene();
    const view = new wx.ScrolledWindow(panel, at(0, 0, 300, 200));
    view.setScrollbars(10, 10, 100, 100);
    const child = box(view, '#ff0000', 200, 0, 20, 20);
    assert.equal(view.clientToScreen(0, 0).x, 600);
    assert.equal(view[NODE].stack.find((node) => node.isPart && node.rect.y === 0)!.window.getScreenRect().x, 300);
    const start = () => view.calcUnscrolledPosition(0, 0).x;
    view.setFocusIgnoringChildren();
    await user.press('Left');
    assert.equal(start(), 10);
    await user.wheel(view, -1, { axis: 'horizontal' });
    assert.equal(start(), 40);
    await user.swipe(view, { x: 60, y: 0 }, { fling: false });
    assert.equal(start(), 100);
    assert.deepEqual((await t.shot()).boundsOf('#ff0000'), { ...child.getScreenRect(), x: 480 });
    const far = new wx.Button(view, { label: 'Far', position: { x: 700, y: 20 } });
    await user.click(far);
    assert.ok(far.getScreenRect().x >= 300);
  });

  it('moves controls the way that the arrow keys point', async () => {
    const { panel, user } = await scene();
    const slider = new wx.Slider(panel, { value: 50, ...at(0, 0, 200, 30) });
    slider.setFocus();
    await user.press('Left');
    assert.equal(slider.getValue(), 51);
    const radios = [0, 1, 2].map((i) => new wx.RadioButton(panel, { label: `R${i}`, ...at(60 * i, 40, 60, 30) }));
    radios[0].setFocus();
    await user.press('Left');
    assert.ok(radios[1].getValue());
    const tree = new wx.TreeCtrl(panel, at(0, 80, 200, 100));
    const root = tree.addRoot('Root');
    tree.appendItem(root, 'Leaf');
    tree.selectItem(root);
    tree.setFocus();
    await user.press('Left');
    assert.ok(tree.isExpanded(root));
    const book = new wx.Notebook(panel, at(0, 200, 300, 100));
    for (const label of ['One', 'Two']) book.addPage(new wx.Panel(book), label);
    await user.click(findByRole('page tab', { label: 'Two' }));
    assert.equal(book.getSelection(), 1);
    book.setFocus();
    await user.press('Right');
    assert.equal(book.getSelection(), 0);
  });

  it('keeps a field’s text, caret and hit-testing together', async () => {
    const { panel, user } = await scene();
    wx.setTheme({ colours: { selection: '#ff00ff' } });
    for (const style of [0, wx.TE_MULTILINE, wx.TE_MULTILINE | wx.TE_DONTWRAP]) {
      const field = new wx.TextCtrl(panel, { style, ...at(20, 20, 200, 60) });
      const screenX = (position: number) => field.clientToScreen(field.positionToCoords(position)).x;
      const middle = field.clientToScreen(100, 0).x;
      for (const [value, isOnRight, isForwards] of [
        ['abc', false, true],
        ['123', true, true],
        ['אבג', true, false],
      ] as const) {
        field.setValue(value);
        assert.deepEqual([screenX(0) > middle, screenX(3) > screenX(0)], [isOnRight, isForwards], value);
        const { x, y } = field.positionToCoords(1);
        await user.click(field, { x, y: y + 4 });
        assert.equal(field.getInsertionPoint(), 1);
        await user.press('Right');
        assert.equal(field.getInsertionPoint(), isForwards ? 2 : 0);
      }
      for (const word of ['long ', 'ארוך ']) {
        field.setValue(word.repeat(30));
        for (const key of ['Ctrl+End', 'Ctrl+Home']) {
          await user.press(key);
          const { x } = field.positionToCoords(field.getInsertionPoint());
          assert.ok(x >= 0 && x < field.getClientSize().width, `${key} in ${word}: ${x}`);
        }
      }
      field.setValue('abcdef');
      field.setSelection(1, 3);
      const marked = (await t.shot()).boundsOf('#ff00ff')!;
      assert.deepEqual([marked.x, rightOf(marked)], [screenX(1) - 1, screenX(3) - 1]);
      field.destroy();
    }
  });

  it('finds a link where it is drawn', async () => {
    const { panel, user } = await scene();
    const label = new wx.StaticText(panel);
    label.setLabelMarkup('<a href="a"><span background="#ff0000">First</span></a> and then a good deal more');
    const urls: string[] = [];
    label.bind(wx.EVT_HYPERLINK, (event) => void urls.push(event.getURL()));
    const drawn = (await t.shot()).boundsOf('#ff0000')!;
    assert.equal(drawn.x, label.getScreenRect().x);
    assert.deepEqual(findByRole('link').extents, drawn);
    await user.mouseMove(drawn.x + 5, drawn.y + 5);
    await user.mouseClick();
    assert.deepEqual(urls, ['a']);
  });

  it('opens menus and popups leftwards', async () => {
    const { frame, panel, user } = await scene();
    const [menu, sub] = [new wx.Menu(), new wx.Menu()];
    sub.append(wx.ID_ANY, 'Inner');
    menu.appendSubMenu(sub, 'More');
    void panel.popupMenu(menu, 100, 50);
    await t.app.whenIdle();
    await user.press('Down', 'Left');
    const popups = (node = panel[NODE]): wx.Rect[] =>
      node.children.flatMap((child) => (child.host ? [child.window.getScreenRect(), ...popups(child)] : []));
    await waitFor(() => popups().length === 2);
    const [outer, inner] = popups();
    assert.equal(rightOf(outer), 500);
    assert.ok(Math.abs(rightOf(inner) - outer.x) < 8);
    await user.press('Escape', 'Escape');

    const popup = new wx.PopupWindow(frame, { size: { width: 80, height: 40 } });
    popup.setBackgroundColour('#ff0000');
    popup.position(box(panel, '#0000ff', 200, 10, 50, 20).getScreenPosition(), { width: 0, height: 20 });
    popup.show();
    assert.deepEqual((await t.shot()).boundsOf('#ff0000'), { x: 320, y: 30, width: 80, height: 40 });
  });

  it('has the close button on the left of the title bar', async () => {
    const { frame } = showPanel();
    frame.setLayoutDirection(RTL);
    let closes = 0;
    frame.bind(wx.EVT_CLOSE, () => void closes++);
    const button = findByRole('push button', { label: 'Close' });
    assert.ok(button.extents!.x < 10);
    const user = new UIActionSimulator();
    await t.app.whenIdle();
    await user.mouseMove(15, 15);
    await user.mouseClick();
    assert.equal(closes, 1);
  });

  it('drags and nudges items in edit mode the way that pointer and keys go', async () => {
    const { panel, user } = await scene();
    const item = box(panel, '#ff0000', 20, 20, 60, 40);
    panel.setUserEditMode(true);
    await t.app.whenIdle();
    await user.mouseDragDrop(550, 40, 500, 40);
    await user.press('Left');
    assert.deepEqual(item.getPosition(), { x: 71, y: 20 });
  });

  it('leaves the keys of the on-screen keyboard in their order', async () => {
    const { panel, user } = await scene();
    wx.setOnScreenKeyboard('always');
    try {
      const field = new wx.TextCtrl(panel);
      field.setFocus();
      await waitFor(() => wx.isOnScreenKeyboardShown());
      await t.app.whenIdle();
      const [q, p] = ['q', 'p'].map((label) => findByRole('push button', { label }));
      assert.ok(q.extents!.x < p.extents!.x);
      await user.tap(q);
      assert.equal(field.getValue(), 'q');
    } finally {
      wx.setOnScreenKeyboard('auto');
    }
  });

  it('leaves a 2D context as it is drawn', async () => {
    const { panel } = await scene();
    const context = new wx.Canvas2D(panel, at(0, 0, 100, 50)).getContext('2d');
    await t.app.whenIdle();
    context.fillStyle = '#ff0000';
    context.fillRect(0, 0, 10, 10);
    assert.deepEqual((await t.shot()).boundsOf('#ff0000'), { x: 500, y: 0, width: 10, height: 10 });
    const [painted, retained] = [60, 120].map((y) => new wx.Canvas(panel, at(0, y, 100, 50)));
    const fill = (dc: wx.DC, colour: string) => {
      dc.getContext2D().fillStyle = colour;
      dc.getContext2D().fillRect(5, 0, 10, 10);
    };
    painted.bind(wx.EVT_PAINT, ({ dc }) => fill(dc, '#00ff00'));
    fill(retained.getDC(), '#0000ff');
    const shot = await t.shot();
    assert.deepEqual([shot.boundsOf('#00ff00')!.x, shot.boundsOf('#0000ff')!.x], [505, 505]);
    assert.deepEqual([...retained.getDC().getContext2D().getImageData(5, 0, 1, 1).data], [0, 0, 255, 255]);
  });
});
