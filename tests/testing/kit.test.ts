import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mock } from 'node:test';
import FakeTimers from '@sinonjs/fake-timers';
import { build } from 'esbuild';
import * as wx from 'wayframe';
import * as kit from 'wayframe/testing';
import { box, showPanel } from '../support/app.js';

describe('the test kit', () => {
  let compositor, t: kit.TestSession, ui: kit.UIActionSimulator, frame: wx.Frame, panel: wx.Panel, log: unknown[];
  const at = (x, y, width = 120, height = 34) => ({ position: { x, y }, size: { width, height } });
  const note = (window, ...types) => {
    for (const type of types) window.bind(type, (event) => void (event.skip(), log.push(type.name)));
    return window;
  };
  const button = (parent, label, y = 0) => {
    const made = new wx.Button(parent, { label, ...at(0, y) });
    made.bind(wx.EVT_BUTTON, () => log.push(label));
    return made;
  };

  before(async () => (compositor = await kit.startCompositor({ width: 640, height: 480 })));
  beforeEach(async () => {
    ({ ui } = t = await kit.startTest({ compositor }));
    ({ frame, panel } = showPanel(400, 300));
    log = [];
  });
  afterEach(() => t.stop());
  after(() => compositor.stop());

  it('waits for a new window in order, and delivers at once to one on screen', async () => {
    button(panel, 'One');
    button(panel, 'Two', 40);
    void ui.click('One');
    await ui.click('Two');
    void ui.click('One');
    assert.deepEqual(log, ['One', 'Two', 'One']);
  });

  it("works under fake timers, which drive the program's own", async () => {
    const clock = FakeTimers.install();
    try {
      const timer = note(new wx.Timer(), wx.EVT_TIMER);
      const field = new wx.TextCtrl(panel, at(0, 80));
      const choice = new wx.Choice(panel, { choices: ['a', 'b'], ...at(0, 120) });
      button(panel, 'Start').bind(wx.EVT_BUTTON, (event) => (timer.startOnce(60_000), event.skip()));
      await ui.click('Start');
      await ui.click(field);
      await ui.type('typed');
      await ui.select('b', choice);
      await ui.longPress(note(box(panel, '#ff0000', 200, 10, 50, 50), wx.EVT_CONTEXT_MENU));
      assert.equal((await kit.screenshotOf(frame)).count('#ff0000'), 2500);
      await assert.rejects(
        kit.waitFor(() => false, { timeout: 5 }),
        /Timed out/,
      );
      assert.deepEqual([field.getValue(), choice.getSelection(), log], ['typed', 1, ['Start', 'EVT_CONTEXT_MENU']]);
      clock.tick(60_000);
      assert.equal(log.at(-1), 'EVT_TIMER');
      await t.stop();
    } finally {
      clock.uninstall();
    }
  });

  it("starts, shows a dialog and takes a compositor's screenshot under node:test's fake timers", async () => {
    await t.stop();
    mock.timers.enable();
    try {
      ({ ui } = t = await kit.startTest({ width: 640, height: 480 }));
      const answer = wx.messageBox('Sure?', { parent: showPanel().frame, style: wx.YES_NO });
      await t.compositor.waitForScreenshot((shot) => shot.count('#ffffff'));
      await ui.click('Yes');
      assert.equal(await answer, wx.ID_YES);
      await t.stop();
    } finally {
      mock.timers.reset();
    }
  });

  it('tells clicks from double clicks, and keeps hover and modifiers', async () => {
    const target = box(panel, '#ff0000', 10, 10, 50, 50);
    note(target, wx.EVT_ENTER_WINDOW, wx.EVT_LEFT_DOWN, wx.EVT_LEFT_DCLICK, wx.EVT_LEAVE_WINDOW);
    await ui.click(target);
    await ui.doubleClick(target);
    await ui.keyDown(wx.WXK_SHIFT);
    await ui.mouseMove(panel.clientToScreen({ x: 200, y: 200 }));
    assert.equal(log.join(' ').replaceAll('EVT_', ''), 'ENTER_WINDOW LEFT_DOWN LEFT_DOWN LEFT_DCLICK LEAVE_WINDOW');
    assert.ok(wx.getMouseState().shiftDown());
  });

  it('types, presses and drags', async () => {
    new wx.StaticText(panel, { label: '&City:', ...at(0, 0) });
    new wx.TextCtrl(panel, at(0, 40, 300));
    const field = kit.findByLabel('City', { type: wx.TextCtrl });
    await ui.click('City');
    await ui.type('Zürich, Ж!');
    await ui.char('a');
    await ui.char('1', wx.MOD_SHIFT);
    assert.equal(field.getValue(), 'Zürich, Ж!a!');
    await ui.drag(field, field, { from: { x: 280 }, to: { x: -20 } });
    assert.equal(field.getStringSelection(), field.getValue());
    await ui.press('End', 'Shift+Left', 'Delete');
    assert.equal(field.getValue(), 'Zürich, Ж!a');
  });

  it('refuses what a user could not reach', async () => {
    const target = button(panel, 'Go');
    target.disable();
    await assert.rejects(ui.click(target), /push button "Go".* is disabled/);
    target.enable();
    const cover = box(panel, '#ff0000', 0, 0, 200, 60);
    await assert.rejects(ui.click(target), /covered by .*#ff0000/);
    cover.destroy();
    target.hide();
    await assert.rejects(ui.click(target), /is hidden/);
    assert.throws(() => kit.findByLabel('Go'), /A hidden one has[^]*frame "Test"/);
    target.destroy();
    await assert.rejects(ui.click(target), /destroyed/);
    assert.deepEqual(log, []);
  });

  it('goes to a modal dialog, and not behind it', async () => {
    const behind = button(panel, 'OK');
    const dialog = new wx.MessageDialog(frame, { message: 'Sure?' });
    const answer = dialog.showModal();
    await assert.rejects(ui.click(behind), /blocked by the modal/);
    await ui.mouseMove(behind.clientToScreen({ x: 5, y: 5 }));
    await ui.mouseClick();
    await ui.click('OK');
    assert.deepEqual([await answer, log], [wx.ID_OK, []]);
  });

  it('scrolls to windows and rows, and selects', async () => {
    const choices = Array.from({ length: 200 }, (_, index) => `Item ${index}`);
    const scrolled = new wx.ScrolledWindow(panel, at(0, 0, 180, 150));
    scrolled.setScrollRate(1, 1);
    scrolled.setVirtualSize(150, 1000);
    const far = button(scrolled, 'Far', 900);
    const list = new wx.ListBox(panel, { choices, ...at(200, 0, 180, 150) });
    const choice = new wx.Choice(panel, { choices, ...at(0, 200) });
    await ui.click(far);
    await ui.click(kit.findByRole('list item', { label: 'Item 150', within: list }));
    assert.deepEqual([log, list.getSelection()], [['Far'], 150]);
    assert.deepEqual([await ui.select('Item 3'), await ui.select('None'), list.getSelection()], [true, false, 3]);
    await ui.select('Item 120', choice);
    assert.equal(choice.getSelection(), 120);
    const before = scrolled.getViewStart().y;
    await ui.wheel(scrolled, -1);
    const wheeled = scrolled.getViewStart().y;
    await ui.swipe(scrolled, { x: 0, y: 80 }, { x: 140, y: 20 });
    assert.ok(before > wheeled && wheeled > scrolled.getViewStart().y);
  });

  it('chooses from bar, nested, long and context menus', async () => {
    const [file, recent, context, bar] = [new wx.Menu(), new wx.Menu(), new wx.Menu(), new wx.MenuBar()];
    for (let id = 100; id < 160; id++) recent.append(id, `File ${id}`);
    file.append(1, '&Save…\tCtrl+S');
    file.appendSubMenu(recent, 'Recent');
    context.append(2, 'Copy');
    bar.append(file, '&File');
    frame.setMenuBar(bar);
    frame.bind(wx.EVT_MENU, (event) => log.push(event.getId()));
    panel.bind(wx.EVT_CONTEXT_MENU, () => void panel.popupMenu(context));
    await assert.rejects(ui.chooseMenu('File', 'Quit'), /no "Quit".*"Save…", "Recent"/);
    await ui.chooseMenu('File', 'Save');
    await ui.chooseMenu('File', 'Recent', 'File 159');
    await ui.press('Ctrl+S');
    await ui.rightClick(panel);
    await ui.chooseMenu('Copy');
    await ui.longPress(panel);
    await ui.tap('Copy');
    assert.deepEqual(log, [1, 159, 1, 2, 2]);
  });

  it('finds tabs, waits, and names ambiguity', async () => {
    const book = new wx.Notebook(panel, at(0, 0, 400, 300));
    for (const title of ['A', 'B']) book.addPage(new wx.Panel(book, { name: `page ${title}` }), title);
    const changed = kit.waitForEvent(book, wx.EVT_NOTEBOOK_PAGE_CHANGED);
    const page = kit.waitForName('page B');
    assert.throws(() => kit.findByRole('page tab'), /2 things[^]*"A"[^]*"B"/);
    assert.throws(() => kit.findByRole('page tab', { name: 'B' } as never), /only the options.*label, but got 'name'/);
    await assert.rejects(kit.waitForLabel('B', { witin: null } as never), /only the options.*'witin'/);
    await ui.tap(kit.findByRole('page tab', { label: 'B' }));
    assert.deepEqual([(await changed).getSelection(), await page], [1, book.getPage(1)]);
    await assert.rejects(kit.waitForLabel('C', { timeout: 0 }), /There is:[^]*frame "Test"/);
  });

  it('takes the pixels that the compositor shows', async () => {
    button(panel, 'Hello', 20);
    box(panel, '#ff0000', 0, 0, 4, 4);
    const picture = await kit.screenshotOf(frame, { area: 'client' });
    const screen = await compositor.waitForScreenshot((shot) => shot.boundsOf('#ff0000'));
    const part = { x: 0, y: 0, width: 130, height: 60 };
    const { x, y } = screen.boundsOf('#ff0000');
    assert.deepEqual([picture.width, picture.height], [400, 300]);
    assert.deepEqual(picture.crop(part).data, screen.crop({ ...part, x, y }).data);
  });

  it('writes, compares and updates baselines', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'wayframe-baselines-'));
    const [path, environment] = [join(folder, 'a.png'), process.env];
    try {
      process.env = { CI: 'true' };
      await assert.rejects(kit.assertScreenshot(panel, path), /missing/);
      process.env = {};
      await kit.assertScreenshot(panel, path);
      const spot = box(panel, '#000000', 5, 5, 3, 2);
      await assert.rejects(kit.assertScreenshot(panel, path), /6 of 120000[^]*a\.actual\.png[^]*a\.diff\.png/);
      assert.equal(kit.Screenshot.fromPng(readFileSync(join(folder, 'a.diff.png'))).count('#ff0000'), 6);
      await kit.assertScreenshot(panel, path, { maxDifferentPixels: 6 });
      assert.ok(!existsSync(join(folder, 'a.diff.png')));
      await assert.rejects(kit.assertScreenshot(spot, path), /3×2, not 400×300/);
      process.env = { WAYFRAME_UPDATE_BASELINES: '1' };
      await kit.assertScreenshot(spot, path);
      assert.equal(kit.Screenshot.fromPng(readFileSync(path)).count('#000000'), 6);
    } finally {
      process.env = environment;
      rmSync(folder, { recursive: true });
    }
  });

  it('fails the test with what a handler threw', async () => {
    button(panel, 'Go').bind(wx.EVT_BUTTON, () => assert.fail('broken'));
    await ui.click('Go');
    await assert.rejects(kit.startTest(), /one test at a time/);
    await assert.rejects(t[Symbol.asyncDispose](), /broken/);
    assert.equal(wx.App.get(), null);
  });

  it('does not import the toolkit', async () => {
    const options = { bundle: true, write: false, metafile: true, packages: 'external', platform: 'node' } as const;
    const entryPoints = ['src/testing/index.ts'];
    const { inputs } = (await build({ ...options, entryPoints, format: 'esm' })).metafile;
    const loaded = new Set(entryPoints);
    for (const file of loaded) {
      for (const { path, kind } of inputs[file]?.imports ?? []) if (kind === 'import-statement') loaded.add(path);
    }
    assert.ok(loaded.has('src/testing/simulator.ts'));
    assert.deepEqual(
      [...loaded].filter((path) => /^src\/(window|controls|testing\/kit)\/|canvaskit|koffi/.test(path)),
      [],
    );
  });
});
