import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { extentOf, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

const SCREEN = { width: 1024, height: 768 };

/** As high as so many controls. */
class Rows extends wx.Control {
  count = 0;

  override doGetBestSize() {
    return { width: 200, height: this.count * wx.getTheme().metrics.controlHeight };
  }
}

onDesktops('the size of a frame', (kind) => {
  const t = useApp({ kind });
  afterEach(() => wx.setTheme({}));

  async function open(count: number) {
    const frame = new wx.Frame(null);
    const rows = Object.assign(new Rows(frame), { count });
    const sizer = new wx.BoxSizer(wx.VERTICAL);
    sizer.add(rows);
    frame.setSizer(sizer);
    frame.setClientSize(300, 200);
    frame.show();
    await waitFor(() => frame.isActive());
    await t.app.whenIdle();
    return { frame, rows, sizer };
  }

  /** A compositor's title bar or panel may take some of the screen. */
  async function assertFillsHeight(frame: wx.Frame) {
    await t.app.whenIdle();
    const { height } = frame.getSize();
    assert.ok(height <= SCREEN.height && height > SCREEN.height - 60, `${height} pixels high`);
  }

  it('stays for a theme that changes only colours, though its sizer wants more', async () => {
    const { frame } = await open(15);
    wx.setTheme({ scheme: 'dark', colours: { accent: '#c64600' } });
    await t.app.whenIdle();
    assert.deepEqual(frame.getClientSize(), { width: 300, height: 200 });
  });

  it('grows for a larger theme, but not past the screen', async () => {
    const [small, large] = [await open(5), await open(40)];
    wx.setTheme({ density: 'touch' });
    await assertFillsHeight(large.frame);
    assert.deepEqual(small.frame.getClientSize(), { width: 300, height: 240 });
    assert.equal(large.frame.getClientSize().width, 300);
  });

  it('returns from full screen to what a larger theme needs', async () => {
    const { frame } = await open(5);
    frame.showFullScreen(true);
    await waitFor(() => frame.getSize().width === SCREEN.width);
    wx.setTheme({ density: 'touch' });
    await t.app.whenIdle();
    frame.showFullScreen(false);
    await waitFor(() => frame.getSize().width === 300);
  });

  it('is not fitted past the screen', async () => {
    const { frame, sizer } = await open(40);
    for (const fit of [() => frame.fit(), () => sizer.fit(frame), () => sizer.setSizeHints(frame)]) {
      frame.setClientSize(300, 200);
      fit();
      await assertFillsHeight(frame);
    }
  });
});

// What users' tests run on: Weston 10 here, and 14 with the other desktops.
onDesktops('full screen on headless Weston', { only: ['weston-x11'] }, () => {
  const t = useApp();

  it('fills the output when it is asked for after the frame was shown, and ends again', async () => {
    const { frame, panel } = showPanel();
    panel.setOwnBackgroundColour('#00ff00');
    const events: boolean[] = [];
    frame.bind(wx.EVT_FULLSCREEN, (event) => void events.push(event.isFullScreen()));
    for (let round = 0; round < 2; round++) {
      await t.app.whenIdle();
      frame.showFullScreen(true);
      assert.deepEqual((await t.shot()).boundsOf('#00ff00'), { x: 0, y: 0, ...SCREEN });
      frame.showFullScreen(false);
      assert.deepEqual(extentOf(await t.shot(), '#00ff00'), { width: 300, height: 200 });
    }
    assert.deepEqual(events, [true, false, true, false]);
  });

  it('fills the output when a shown frame becomes a kiosk', async () => {
    const { frame, panel } = showPanel();
    panel.setOwnBackgroundColour('#00ff00');
    await t.app.whenIdle();
    frame.setKiosk(true);
    assert.deepEqual((await t.shot()).boundsOf('#00ff00'), { x: 0, y: 0, ...SCREEN });
  });
});
