import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { box, extentOf, showPanel, useApp } from '../support/app.js';
import { pointerOn, press, touchOn } from '../support/input.js';

describe('containers', () => {
  const t = useApp();
  const size = { width: 300, height: 200 };
  const colours = ['#ff0000', '#00ff00', '#0000ff'];

  async function notebook(texts = ['&One', '&Two', 'Three'], style = 0) {
    const book = new wx.Notebook(showPanel().panel, { size, style });
    const pages = texts.map((text, index) => {
      const page = box(book, colours[index % 3], 0, 0, 50 + index, 40);
      book.addPage(page, text);
      return page;
    });
    const log: string[] = [];
    book.bind(
      wx.EVT_NOTEBOOK_PAGE_CHANGED,
      (event) => void log.push(`${event.getOldSelection()}>${event.getSelection()}`),
    );
    await t.app.whenIdle();
    return { book, pages, log };
  }
  const tabX = (book: wx.Notebook, page: number) =>
    [...Array(300).keys()].findLast((x) => book.hitTest({ x, y: 15 }).page === page);

  async function splitter(position = 100) {
    const split = new wx.SplitterWindow(showPanel().panel, { size });
    const [left, right] = colours.slice(0, 2).map((colour) => box(split, colour, 0, 0, -1, -1));
    split.splitVertically(left, right, position);
    await t.app.whenIdle();
    return { split, left, right };
  }
  function drag(hand: ReturnType<typeof touchOn | typeof pointerOn>, from: number, to: number, y = 15) {
    hand.down(from, y);
    hand.move(to, y);
    hand.up(to, y);
  }

  it('turns pages by click and tap, unless vetoed', async () => {
    const { book, pages, log } = await notebook();
    pointerOn(book).click(tabX(book, 1), 15);
    touchOn(book).tap(tabX(book, 2), 15);
    book.bind(wx.EVT_NOTEBOOK_PAGE_CHANGING, (event) => event.veto());
    pointerOn(book).click(tabX(book, 0), 15);
    assert.deepEqual(log, ['0>1', '1>2']);
    const shot = await t.shot();
    assert.deepEqual(extentOf(shot, '#0000ff'), pages[2].getSize());
    assert.equal(shot.count('#ff0000'), 0);
    assert.equal(book.changeSelection(0), 2);
    assert.equal(log.length, 2);
  });

  it('turns pages by keys, and the focus follows', async () => {
    const { book, pages, log } = await notebook();
    book.setFocus();
    press('Right', 'End', 'Home', 'Down');
    assert.ok(pages[0].hasFocus());
    press('ctrl+Tab', 'ctrl+PageDown', 'ctrl+shift+Tab');
    assert.ok(pages[1].hasFocus());
    press('alt+o');
    assert.deepEqual(log, ['0>1', '1>2', '2>0', '0>1', '1>2', '2>1', '1>0']);
    assert.deepEqual(book.getChildren(), pages);
  });

  it('holds the largest page on every side, and resizes only the shown one', async () => {
    const { book, pages } = await notebook();
    pages[2].setMinSize({ width: 400, height: 300 });
    book.setMinSize(wx.DefaultSize);
    for (const style of [wx.NB_TOP, wx.NB_BOTTOM, wx.NB_LEFT, wx.NB_RIGHT]) {
      book.setWindowStyleFlag(style);
      book.setSize(book.getBestSize());
      const { x, y, width, height } = pages[0].getRect();
      assert.deepEqual([x > 0, y > 0, width, height], [style === wx.NB_LEFT, style === wx.NB_TOP, 400, 300]);
    }
    assert.equal(pages[1].getSize().width, 51);
  });

  it('scrolls tabs that do not fit', async () => {
    const { book, log } = await notebook(Array.from({ length: 12 }, (_, index) => `Page ${index}`));
    assert.equal(tabX(book, 11), undefined);
    book.changeSelection(11);
    assert.ok(tabX(book, 11));
    pointerOn(book).wheel(-100, 100, 15);
    assert.ok(tabX(book, 0));
    drag(touchOn(book), 250, 50);
    assert.equal(tabX(book, 0), undefined);
    pointerOn(book).click(10, 15);
    assert.ok(tabX(book, 0));
    assert.deepEqual(log, []);
  });

  it('loses pages that are removed or destroyed, also by handlers', async () => {
    const { book, pages, log } = await notebook();
    pages[0].destroy();
    assert.deepEqual([book.getPageCount(), pages[1].isShown(), log], [2, true, ['-1>0']]);
    book.removePage(0);
    assert.equal(pages[1].isShown(), false);
    book.insertPage(0, pages[1], 'Back');
    assert.equal(book.getSelection(), 1);
    book.bind(wx.EVT_NOTEBOOK_PAGE_CHANGING, () => void pages[1].destroy());
    book.setSelection(0);
    assert.equal(book.getCurrentPage(), pages[2]);
    assert.throws(() => book.setSelection(5), /setSelection: there is no page 5/);
    assert.throws(() => book.addPage(pages[2]), /a page already/);
    assert.throws(() => book.addPage(book.getParent()!), /not a child of the book/);
  });

  it('fills a Simplebook with its page, which keys do not turn', async () => {
    const book = new wx.Simplebook(showPanel().panel, { size });
    const pages = colours.map((colour) => box(book, colour, 0, 0, 9, 9));
    for (const page of pages) book.showNewPage(page);
    await t.app.whenIdle();
    book.setFocus();
    press('ctrl+Tab', 'ctrl+PageUp');
    assert.deepEqual(
      pages.map((page) => page.isShown()),
      [false, false, true],
    );
    assert.deepEqual(pages[2].getSize(), size);
  });

  it('places a sash that was set before the first size, and follows gravity', async () => {
    for (const [asked, position] of [
      [0, 150],
      [-80, 220],
      [120, 120],
    ]) {
      const split = new wx.SplitterWindow(showPanel().panel);
      split.setSashGravity(0.5);
      split.splitVertically(new wx.Panel(split), new wx.Panel(split), asked);
      split.setSize(size);
      await t.app.whenIdle();
      assert.equal(split.getWindow1()!.getSize().width, position);
      for (const width of [301, 10, 333, 400]) split.setSize(width, 200);
      assert.equal(split.getSashPosition(), position + 50);
    }
  });

  it('drags the sash by mouse and finger, within the minimums', async () => {
    const { split, left, right } = await splitter();
    const log: number[] = [];
    split.bind(wx.EVT_SPLITTER_SASH_POS_CHANGED, (event) => void log.push(event.getSashPosition()));
    split.setMinimumPaneSize(30);
    right.setMinSize({ width: 60, height: -1 });
    drag(pointerOn(split), 103, 153);
    drag(touchOn(split), 150, 0);
    drag(pointerOn(split), 30, 299);
    assert.deepEqual(log, [150, 30, 239]);
    split.bind(wx.EVT_SPLITTER_SASH_POS_CHANGING, (event) => event.veto());
    drag(pointerOn(split), 239, 100);
    assert.equal(left.getSize().width, 239);
    assert.deepEqual(extentOf(await t.shot(), '#00ff00'), { width: 60, height: 200 });
  });

  it('moves the sash by keys after F8', async () => {
    const { split, right } = await splitter();
    right.setFocus();
    press('F8', 'Right', 'Right', 'ctrl+Left', 'Enter');
    assert.deepEqual([split.getSashPosition(), right.hasFocus()], [119, true]);
    press('F8', 'Home', 'Escape');
    assert.deepEqual([split.getSashPosition(), right.hasFocus()], [119, true]);
  });

  it('closes a pane by double click or at the edge, unless vetoed', async () => {
    const { split, left, right } = await splitter();
    let vetoes = true;
    split.bind(wx.EVT_SPLITTER_UNSPLIT, (event) => (vetoes ? event.veto() : undefined));
    drag(pointerOn(split), 100, 1);
    assert.equal(split.getSashPosition(), 100);
    vetoes = false;
    pointerOn(split).doubleClick(100, 15);
    assert.deepEqual([right.isShown(), left.getSize()], [false, size]);
    split.splitHorizontally(left, right, 50);
    const other = new wx.Panel(split);
    split.replaceWindow(right, other);
    assert.deepEqual(other.getRect(), { x: 0, y: 51, width: 300, height: 149 });
    left.destroy();
    assert.deepEqual([split.getWindow1(), other.getSize()], [other, size]);
    assert.throws(() => split.setSashGravity(2), /from 0 to 1/);
  });
});
