import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as wx from 'wayframe';
import { startTest, waitFor } from 'wayframe/testing';
import { DesktopSettings } from '../../src/desktop/settings.js';
import { ClickCounter } from '../../src/input/pointer/pointer-clicks.js';
import { patience } from '../../src/platform/dbus/patience.js';
import type { DecoratedHost } from '../../src/shell/hosts/decorated-host.js';
import { animationsEnabled } from '../../src/theme/motion.js';
import { NODE } from '../../src/tree/node.js';
import { showPanel } from '../support/app.js';
import { pointerOn, press, type } from '../support/input.js';
import { startNode, startProgram } from '../support/program.js';
import { useMockPortal } from './mock-portal.js';

const STANDARD = 'org.freedesktop.appearance';
const GNOME = 'org.gnome.desktop.interface';
const DARK = `settings['${STANDARD}'] = {'color-scheme': UInt32(1)}`;
const part = <T extends wx.Window>(dialog: wx.Window, key: string | number) =>
  dialog.getChildren().find((child) => child.getName() === key || child.getId() === key) as T;

describe('the desktop portal', () => {
  const t = useMockPortal();
  const change = (space: string, key: string, value: string) => t.run(`change('${space}', '${key}', ${value})`);
  const hasScheme = (scheme: string) => waitFor(() => wx.getTheme().scheme === scheme);
  const isBuiltIn = (dialog: wx.Dialog) => waitFor(() => dialog[NODE].host!.isMapped);
  /** Makes an xdg-open that is the only program there is. Returns the function that gives its argument. */
  const fakeOpener = () => {
    process.env.PATH = t.folder;
    fs.writeFileSync(join(t.folder, 'xdg-open'), `#!/bin/sh\nprintf '%s\\n' "$#" "$@" > "$0.arguments"`, {
      mode: 0o755,
    });
    const path = join(t.folder, 'xdg-open.arguments');
    return () => waitFor(() => fs.existsSync(path) && fs.readFileSync(path, 'utf8').trim().split('\n').slice(1)[0]);
  };

  for (const [name, setUp] of Object.entries({
    'has no bus': () => (process.env.DBUS_SESSION_BUS_ADDRESS = `unix:path=${t.folder}/none`),
    'is missing': () => t.run('reset()'),
    refuses: () => t.run(`modes['*'] = 'org.freedesktop.DBus.Error.Failed'`),
    'is silent': () => t.run(`modes['*'] = 'silent'`).then(() => Object.assign(patience, { start: 50, call: 100 })),
  })) {
    it(`is done without when it ${name}`, async () => {
      await setUp();
      await t.start({ appearance: 'system' });
      assert.equal(wx.getTheme().scheme, 'light');
      fs.writeFileSync(join(t.folder, 'a.txt'), '');
      const dialog = new wx.FileDialog(showPanel(860, 620).frame, { defaultDir: t.folder });
      const result = dialog.showModal();
      await isBuiltIn(dialog);
      assert.equal(dialog.getPlacement(), 'attached');
      type('a.txt\n');
      assert.deepEqual([await result, dialog.getPath()], [wx.ID_OK, join(t.folder, 'a.txt')]);

      assert.equal(await new wx.NotificationMessage('Tea').show(), false);
      await assert.rejects(wx.printDocument(new wx.PdfDC(null)), /print portal cannot be used.*saveAs/);
      const opened = fakeOpener();
      assert.equal(await wx.launchDefaultBrowser('--help/$(x);y z'), true);
      assert.equal(await opened(), 'http://--help/$(x);y%20z');
    });
  }

  it('keeps no process alive while it is silent', async () => {
    await t.run(`modes['*'] = 'silent'`);
    const env = { ...t.compositor.env, DBUS_SESSION_BUS_ADDRESS: t.address };
    const program = startProgram(`await wx.App.start({ appearance: 'system' }); console.log('up');`, env);
    assert.deepEqual([await program.exitCode, program.stdout, program.stderr], [0, 'up\n', '']);
  }).timeout(120_000);

  it('is left alone by the test kit', async () => {
    await t.run(DARK);
    const kit = await startTest({ compositor: t.compositor, app: { appearance: 'system' } });
    try {
      const dialog = new wx.DirDialog(null);
      void dialog.showModal();
      await isBuiltIn(dialog);
      fakeOpener();
      assert.deepEqual([wx.getTheme().scheme, await wx.launchDefaultBrowser('example.org')], ['light', false]);
    } finally {
      await kit.stop();
    }
  });

  it("is left alone on a test's compositor if the bus is the one that the process inherited", async () => {
    const program = startNode(['tests/desktop/on-test-compositor.ts'], { DBUS_SESSION_BUS_ADDRESS: t.address });
    assert.deepEqual([await program.exitCode, program.stdout], [0, 'false true\n']);
  }).timeout(120_000);

  describe('appearance', () => {
    it('is dark from the start, repaints on a change, and ends with the application', async () => {
      await t.run(DARK);
      await t.start();
      assert.equal(wx.getTheme().scheme, 'light');
      await t.start({ appearance: 'system' });
      assert.equal(wx.getTheme().scheme, 'dark');
      new wx.Frame(null).show();
      assert.ok((await t.shot()).boundsOf('#222226'));
      await change(STANDARD, 'color-scheme', `'nonsense'`);
      await change(STANDARD, 'contrast', 'UInt32(1)');
      await hasScheme('high-contrast');
      assert.ok(wx.getTheme().colours.window.equals(new wx.Colour('#000000')));
      await change(STANDARD, 'contrast', 'UInt32(0)');
      await change(STANDARD, 'color-scheme', 'UInt32(0)');
      await hasScheme('light');
      assert.ok((await t.shot()).boundsOf('#fafafb'));
      await change(STANDARD, 'color-scheme', 'UInt32(1)');
      await hasScheme('dark');
      await t.app.exit(true);
      assert.equal(wx.getTheme().scheme, 'light');
    });

    it('follows a portal that starts late, restarts, or wakes', async () => {
      await t.run(`reset(); ${DARK}`);
      await t.start({ appearance: 'system' });
      await t.run('bus.request_name(PORTAL)');
      await hasScheme('dark');
      t.calls.length = 0;
      await t.run(`reset(); modes['ReadAll'] = 'silent'; bus.request_name(PORTAL)`);
      await t.next('ReadAll');
      assert.equal(wx.getTheme().scheme, 'dark');
      await t.run('wake()');
      await hasScheme('light');
    });

    it('leaves to the desktop what setTheme does not name', async () => {
      await t.run(`${DARK}; settings['${STANDARD}']['accent-color'] = Struct((1.0, 0.0, 0.2), signature='ddd')`);
      await t.start({ appearance: 'system' });
      const look = () => [wx.getTheme().scheme, wx.getTheme().colours.accent.red, wx.getTheme().colours.accent.blue];
      assert.deepEqual(look(), ['dark', 255, 51]);
      wx.setTheme({ scheme: 'light' });
      assert.deepEqual(look(), ['light', 255, 51]);
      wx.setTheme({ colours: { accent: '#c64600' } });
      assert.deepEqual(look(), ['dark', 198, 0]);
      await change(STANDARD, 'color-scheme', 'UInt32(2)');
      await hasScheme('light');
      assert.deepEqual(look(), ['light', 198, 0]);
    });

    it('follows the font, motion and title bar', async () => {
      await t.start({ appearance: 'system' });
      const { frame } = showPanel();
      delete process.env.WAYFRAME_ANIMATIONS;
      await change(GNOME, 'font-name', `'DejaVu Serif Semi-Bold 12'`);
      await change(GNOME, 'text-scaling-factor', 'Double(1.5)');
      await change('org.gnome.desktop.wm.preferences', 'button-layout', `'close,appmenu:minimize,close'`);
      await change(GNOME, 'enable-animations', 'Boolean(False)');
      await waitFor(() => !animationsEnabled());
      await t.app.whenIdle();
      const font = frame.getFont();
      assert.deepEqual([font.getFaceName(), font.getPointSize(), font.getWeight()], ['DejaVu Serif', 18, 600]);
      const host = frame[NODE].host as DecoratedHost;
      assert.deepEqual([host.look.buttons, host.look.leftCount], [['close', 'minimize'], 1]);
      pointerOn(frame).doubleClick(150, -10);
      await waitFor(() => frame.isMaximized());
      await t.app.whenIdle();
      pointerOn(frame).click(12, -10);
      await waitFor(() => frame.isDestroyed());
    });

    it('follows the double-click time', async () => {
      await t.run(`settings['org.gnome.desktop.peripherals.mouse'] = {'double-click': Int32(900)}`);
      await t.start({ appearance: 'system' });
      const clicks = new ClickCounter(5);
      const node = new wx.Frame(null)[NODE];
      const at = (time: number) => clicks.press(node, 1, { input: { time }, onScreen: { x: 0, y: 0 } } as never);
      assert.deepEqual([at(0), at(900), at(1801)], [1, 2, 1]);
    });

    it("reads KDE's settings, before GNOME's on KDE", () => {
      const settings = new DesktopSettings();
      settings.setAll({
        [GNOME]: { 'font-name': 'Cantarell 11', 'text-scaling-factor': NaN },
        'org.gnome.desktop.peripherals.mouse': { 'double-click': 300 },
        'org.kde.kdeglobals.General': { font: 'Noto Sans,10,-1,5,50,0,0,0,0,0', AccentColor: '61,174,233' },
        'org.kde.kdeglobals.KDE': { AnimationDurationFactor: '0', DoubleClickInterval: '650' },
      });
      assert.deepEqual([settings.look.font!.getFaceName(), settings.look.doubleClickTime], ['Cantarell', 300]);
      process.env.XDG_CURRENT_DESKTOP = 'KDE';
      const { font, accent, reducesMotion, doubleClickTime, textScale } = settings.look;
      assert.deepEqual(
        [font!.getFaceName(), font!.getWeight(), accent!.green, reducesMotion, doubleClickTime, textScale],
        ['Noto Sans', 400, 174, true, 650, undefined],
      );
    });
  });

  describe('choosers', () => {
    let frame: wx.Frame;
    beforeEach(async () => {
      fs.mkdirSync(join(t.folder, 'sub'));
      for (const name of ['a #é.txt', 'sub/b.md']) fs.writeFileSync(join(t.folder, name), '');
      await t.start();
      frame = showPanel(860, 620).frame;
      await t.app.whenIdle();
    });
    const uriOf = (name: string) => pathToFileURL(join(t.folder, name)).href;
    const choose = (uris: string[], more = '') => t.run(`respond(0, uris=${JSON.stringify(uris)}, ${more})`);
    const message = () =>
      waitFor(() =>
        t.app.getTopLevelWindows().find((each) => each instanceof wx.MessageDialog && each.isShown()),
      ) as Promise<wx.MessageDialog>;

    it('passes filters, blocks the parent, and gives paths and the filter index', async () => {
      const button = new wx.Button(frame.getChildren()[0]!, { label: 'Go' });
      let clicks = 0;
      button.bind(wx.EVT_BUTTON, () => void clicks++);
      const wildcard = 'All|*.*|Text|*.txt;[1]?|Text|*.md';
      const options = { message: 'Pick', wildcard, filterIndex: 1, style: wx.FD_MULTIPLE };
      const dialog = new wx.FileDialog(frame, { ...options, defaultDir: join(t.folder, 'gone') });
      const result = dialog.showModal();
      const [, title, sent] = await t.next('OpenFile');
      assert.deepEqual([title, sent.multiple, sent.current_folder], ['Pick', true, `${t.folder}\0`]);
      assert.deepEqual(sent.filters[0], ['All', [[0, '*']]]);
      assert.deepEqual(sent.current_filter[1].flat(), [0, '*.[tT][xX][tT]', 0, '[[]1]?']);
      await t.app.whenIdle();
      pointerOn(button).click();
      type('x\n');
      assert.deepEqual([dialog.isModal(), dialog[NODE].host!.surface], [true, null]);
      await choose([uriOf('a #é.txt'), uriOf('sub/b.md')], `current_filter=request['filters'][2]`);
      assert.deepEqual([await result, dialog.getFilterIndex(), clicks], [wx.ID_OK, 2, 0]);
      assert.deepEqual(dialog.getPaths(), [join(t.folder, 'a #é.txt'), join(t.folder, 'sub/b.md')]);
      assert.deepEqual(dialog.getFilenames(), ['a #é.txt', 'b.md']);
      pointerOn(button).click();
      assert.equal(clicks, 1);
    });

    it('adds the extension, and asks before that replaces a file', async () => {
      const style = wx.FD_SAVE | wx.FD_OVERWRITE_PROMPT;
      const path = wx.fileSelector('Save', { parent: frame, style, wildcard: '*.txt', defaultFile: 'new' });
      assert.equal((await t.next('SaveFile'))[2].current_name, 'new');
      await choose([uriOf('a #é')]);
      (await message()).endModal(wx.ID_NO);
      assert.equal((await t.next('SaveFile'))[2].current_name, 'a #é.txt');
      await choose([uriOf('c')]);
      assert.equal(await path, join(t.folder, 'c.txt'));
    });

    it('refuses what no path can name, and asks again', async () => {
      const path = wx.dirSelector('Where', { parent: frame });
      for (const [uri, reason] of [
        [`${uriOf('x')}%FF`, /not valid UTF-8/],
        ['sftp://host/sub', /not on this computer/],
        [uriOf('sub/b.md'), /not a folder/],
      ] as const) {
        assert.equal((await t.next('OpenFile'))[2].directory, true);
        await choose([uri]);
        const box = await message();
        assert.match(box.getMessage(), reason);
        await isBuiltIn(box);
        box.endModal(wx.ID_OK);
      }
      await t.next('OpenFile');
      await choose([`${uriOf('sub')}/`]);
      assert.equal(await path, join(t.folder, 'sub'));
    });

    it('is closed by endModal, Escape and destruction, and cancelled by the user', async () => {
      const dialog = new wx.FileDialog(frame);
      for (const end of [() => dialog.endModal(wx.ID_CANCEL), () => press('Escape'), () => dialog.destroy()]) {
        const result = dialog.showModal();
        await t.next('OpenFile');
        end();
        assert.equal(await result, wx.ID_CANCEL);
        await t.next('Close');
      }
      await t.run(`modes['OpenFile'] = 1`);
      assert.equal(await wx.fileSelector('Open'), '');
    });

    it('shows a message of the program meanwhile', async () => {
      void new wx.FileDialog(frame).showModal();
      await t.next('OpenFile');
      void wx.messageBox('Tea is ready');
      await isBuiltIn(await message());
    });

    it('is built in when the portal dies, fails or lacks something', async () => {
      const show = async (dialog: wx.Dialog, meanwhile?: () => Promise<void>) => {
        void dialog.showModal();
        await meanwhile?.();
        await isBuiltIn(dialog);
        dialog.endModal(wx.ID_CANCEL);
      };
      await show(new wx.FileDialog(frame, { chooser: 'built-in' }));
      await show(new wx.FileDialog(frame, { style: wx.FD_SHOW_HIDDEN }));
      const extended = new wx.FileDialog(frame);
      extended.getSizer()!.add(new wx.CheckBox(extended));
      await show(extended);
      const kiosk = new wx.Frame(null, { kiosk: true });
      await show(new wx.FileDialog(frame));
      kiosk.destroy();
      await t.app.whenIdle();
      await show(new wx.FileDialog(frame), () => t.next('OpenFile').then(() => t.run('reset()')));
      patience.glance = 60_000;
      await t.run(`version = 2; bus.request_name(PORTAL)`);
      await show(new wx.DirDialog(frame));
      await t.run(`modes['OpenFile'] = 2`);
      await show(new wx.FileDialog(frame));
    });

    it('chooses the selected, typed or present folder in the built-in dialog', async () => {
      const dialog = new wx.DirDialog(frame, { chooser: 'built-in' });
      const list = part<wx.ListCtrl>(dialog, 'files');
      const says = (pattern: RegExp) => waitFor(() => pattern.test(part(dialog, 'status').getLabel()));
      const pick = async (act: () => unknown) => {
        dialog.setPath(t.folder);
        const result = dialog.showModal();
        await says(/^1 item$/);
        await t.app.whenIdle();
        await act();
        pointerOn(part(dialog, wx.ID_OK)).click();
        assert.equal(await result, wx.ID_OK);
        return dialog.getPath().slice(t.folder.length);
      };
      assert.equal(await pick(() => assert.equal(list.getItemText(0), 'sub')), '');
      assert.equal(await pick(() => press('Down')), '/sub');
      assert.equal(await pick(() => (press('Down', 'Return'), says(/Nothing/))), '/sub');
      const typeTwice = async () => {
        type('sub/b.md\n');
        await says(/not a folder/);
        press('ctrl+a');
        type('sub');
      };
      assert.equal(await pick(typeTwice), '/sub');
    });
  });

  describe('services', () => {
    beforeEach(() => t.start());

    it('opens links and files, and respects a ban', async () => {
      await t.run(`modes.update(OpenURI=0, OpenFile=0)`);
      fakeOpener();
      assert.equal(await wx.launchDefaultBrowser('https://example.org/?q=$(x)&y'), true);
      assert.equal((await t.next('OpenURI'))[1], 'https://example.org/?q=$(x)&y');
      fs.writeFileSync(join(t.folder, '-n'), 'contents');
      assert.equal(await wx.launchDefaultBrowser(pathToFileURL(join(t.folder, '-n')).href), true);
      assert.equal((await t.next('OpenFile'))[1], 'contents');
      assert.equal(await wx.launchDefaultApplication(join(t.folder, 'none')), false);
      await assert.rejects(wx.launchDefaultBrowser('https://a\nb'), /expected a URL/);
      await t.run(`modes['OpenURI'] = 'org.freedesktop.portal.Error.NotAllowed'`);
      assert.equal(await wx.launchDefaultBrowser('example.org'), false);
    });

    it('prints a document, or is cancelled', async () => {
      const pdf = new wx.PdfDC(null);
      pdf.drawText('Receipt', 20, 20);
      const printed = wx.printDocument(pdf, { title: 'Receipt' });
      assert.deepEqual((await t.next('Print')).slice(1, 3), [
        'Receipt',
        Buffer.from(pdf.getBytes()).toString('latin1'),
      ]);
      await t.run('respond(0)');
      assert.equal(await printed, true);
      const { frame } = showPanel();
      const cancelled = wx.printDocument(pdf, { parent: frame });
      await t.next('Print');
      frame.destroy();
      assert.equal(await cancelled, false);
      await t.next('Close');
    });

    function notification() {
      const message = new wx.NotificationMessage('Tea', '<b>1 & 2</b>');
      const heard: unknown[] = [];
      message.addAction(5, 'Pour');
      message.bind(wx.EVT_NOTIFICATION_MESSAGE_CLICK, () => void heard.push('click'));
      message.bind(wx.EVT_NOTIFICATION_MESSAGE_ACTION, (event) => void heard.push(event.getId()));
      message.bind(wx.EVT_NOTIFICATION_MESSAGE_DISMISSED, () => void heard.push('dismissed'));
      return { message, heard };
    }

    it('notifies, hears actions and clicks, and withdraws', async () => {
      const { message, heard } = notification();
      assert.equal(await message.show(), true);
      const [id, sent] = await t.next('AddNotification');
      assert.deepEqual([sent.title, sent.body, sent.buttons[0].label], ['Tea', '<b>1 & 2</b>', 'Pour']);
      for (const action of ['unknown', sent.buttons[0].action, sent['default-action']]) {
        await t.run(`emit('org.freedesktop.portal.Notification', 'ActionInvoked', 'ssav', '${id}', '${action}', [])`);
      }
      await waitFor(() => heard.length === 2);
      assert.deepEqual(heard, [5, 'click']);
      await message.show(0.01);
      assert.deepEqual(await t.next('RemoveNotification'), [id]);
      assert.equal(await message.close(), false);
    });

    it('notifies the server itself where text would become markup, or there is no portal', async () => {
      await t.run('bus.request_name(SERVER)');
      const { message, heard } = notification();
      assert.equal(await message.show(), true);
      assert.deepEqual((await t.next('Notify')).slice(3, 5), ['Tea', '&lt;b&gt;1 &amp; 2&lt;/b&gt;']);
      await t.run(`emit(SERVER, 'NotificationClosed', 'uu', 7, 2)`);
      await waitFor(() => heard.length > 0);
      assert.deepEqual(heard, ['dismissed']);
      await t.run('bus.release_name(PORTAL)');
      assert.equal(await new wx.NotificationMessage('Plain').show(), true);
      assert.equal((await t.next('Notify'))[3], 'Plain');
    });

    it('shares one connection, which survives a descriptor that nobody asked for', async () => {
      await t.start({ appearance: 'system' });
      await t.run(`emit('org.example.Odd', 'Gift', 'h', dbus.types.UnixFd(0), to=client)`);
      await notification().message.show();
      const senderOf = (member: string) => waitFor(() => t.calls.find((call) => call.member === member)?.sender);
      assert.equal(await senderOf('AddNotification'), await senderOf('ReadAll'));
    });
  });
});
