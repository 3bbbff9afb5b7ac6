import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { showPanel, useApp } from '../support/app.js';
import { pointerOn, press, type } from '../support/input.js';

function contrast(a: wx.Colour, b: wx.Colour) {
  const luminance = ({ red, green, blue }: wx.Colour) => {
    const [r, g, b] = [red, green, blue]
      .map((value) => value / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  };
  const [light, dark] = [luminance(a), luminance(b)].sort((x, y) => y - x);
  return (light + 0.05) / (dark + 0.05);
}

const over = (base: wx.Colour, overlay: wx.Colour) => base.mix(overlay.withAlpha(255), overlay.alpha / 255);

describe('themes', () => {
  const t = useApp();
  afterEach(() => wx.setTheme({}));

  for (const scheme of ['light', 'dark', 'high-contrast'] as const) {
    it(`${scheme} meets WCAG AA`, () => {
      const c = wx.createTheme({ scheme }).colours;
      const failures: string[] = [];
      const check = (name: string, ink: wx.Colour, paper: wx.Colour, least: number) => {
        if (contrast(ink, paper) < least) failures.push(`${name}: ${contrast(ink, paper).toFixed(2)}`);
      };
      for (const paper of ['window', 'view', 'popup', 'titleBar'] as const) {
        for (const ink of ['text', 'dimText', 'error'] as const) check(`${ink} on ${paper}`, c[ink], c[paper], 4.5);
        for (const mark of ['focusRing', 'shade'] as const) check(`${mark} on ${paper}`, c[mark], c[paper], 3);
        check(`text on a pressed button on ${paper}`, c.text, over(over(c[paper], c.button), c.pressed), 4.5);
      }
      check('accent on window', c.accent, c.window, 3);
      check('accentText', c.accentText, c.accent, 4.5);
      check('selectionText', c.selectionText, c.selection, 4.5);
      check('tooltipText', c.tooltipText, c.tooltip, 4.5);
      assert.deepEqual(failures, []);
    });
  }

  it('switches at run time, tells every window, and spares one that opts out', async () => {
    const { panel } = showPanel();
    const [themed, fixed] = [0, 50].map(
      (x) => new wx.Window(panel, { position: { x, y: 0 }, size: { width: 40, height: 40 } }),
    );
    fixed.setThemeEnabled(false);
    const light = themed.getBackgroundColour().toString();
    let events = 0;
    themed.bind(wx.EVT_SYS_COLOUR_CHANGED, () => events++);
    await t.app.whenIdle();
    wx.setTheme({ scheme: 'dark', colours: { window: '#102030' } });
    const shot = await t.shot();
    assert.deepEqual([events, fixed.getThemeEnabled(), shot.count(light)], [1, false, 1600]);
    assert.ok(shot.count('#102030') >= 1600);
    assert.equal(wx.SystemSettings.getColour(wx.SYS_COLOUR_BTNFACE).toString(), '#102030');
    assert.equal(wx.Window.getClassDefaultAttributes().colBg.toString(), '#102030');
  });

  it('lays out again at touch density, growing a frame that needs it', async () => {
    class Row extends wx.Control {
      override doGetBestSize() {
        return { width: 300, height: 5 * wx.getTheme().metrics.controlHeight };
      }
    }
    const frame = new wx.Frame(null);
    const row = new Row(frame);
    const sizer = new wx.BoxSizer(wx.VERTICAL);
    sizer.add(row);
    frame.setSizerAndFit(sizer);
    frame.show();
    wx.setTheme({ density: 'touch' });
    await t.app.whenIdle();
    assert.deepEqual([row.getSize().height, frame.getClientSize().height], [240, 240]);
    const heard: string[] = [];
    row.bind(wx.EVT_CHAR, (event) => heard.push(event.getText()));
    pointerOn(row).click();
    type('é');
    press('shift+a');
    assert.deepEqual(heard, ['é', 'A']);
  });

  it('derives readable tokens from any accent', () => {
    const level = fc.nat(255);
    const schemes = fc.constantFrom('light', 'dark', 'high-contrast');
    const property = fc.property(schemes, level, level, level, (scheme, ...rgb) => {
      const c = wx.createTheme({ scheme, colours: { accent: new wx.Colour(...rgb) } }).colours;
      assert.ok(contrast(c.accentText, c.accent) >= 4.5);
      assert.ok(contrast(c.selectionText, c.selection) >= 4.5);
      for (const paper of [c.window, c.view, c.popup]) assert.ok(contrast(c.focusRing, paper) >= 3);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
    const { accentText, selection } = wx.createTheme({ colours: { accent: '#ffcc00', accentText: 'red' } }).colours;
    assert.equal(accentText.toString(), '#ff0000');
    assert.ok(selection.red > selection.blue, 'the selection is a tint of the accent');
  });

  it('gives a button readable text on its own background, unless told otherwise', async () => {
    const { panel } = showPanel();
    const button = new wx.Button(panel, { label: 'IIII' });
    button.setBackgroundColour('navy');
    const shot = await t.shot();
    assert.ok(shot.crop(shot.boundsOf('#000080')!).count('#ffffff') > 20);
    assert.equal(button.getForegroundColour().toString(), '#ffffff');
    button.setBoxStyle({ background: '#ffee88' });
    assert.equal(button.getForegroundColour(), wx.getTheme().colours.text);
    button.setForegroundColour('yellow');
    assert.equal(button.getForegroundColour().toString(), '#ffff00');
  });

  it('names a bad token, and keeps the theme', () => {
    const before = wx.getTheme();
    assert.throws(() => wx.setTheme({ scheme: 'blue' as never }), /one of light, dark, high-contrast for scheme/);
    assert.throws(() => wx.setTheme({ metrics: { radius: -1 } }), /0 to 512 for radius/);
    assert.throws(() => wx.setTheme({ colours: { acent: 'red' } as never }), /acent/);
    assert.equal(wx.getTheme(), before);
  });
});
