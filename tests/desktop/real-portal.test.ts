import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import * as wx from 'wayframe';
import { startCompositor, waitFor, type Compositor } from 'wayframe/testing';
import { Connection, DAEMON } from '../../src/platform/dbus/connection.js';
import { RuntimeFolder } from '../../src/testing/runtime-folder.js';
import { listWindows } from '../support/desktop-windows.js';
import { onDesktops } from '../support/desktops.js';
import { homeOf } from '../support/input-methods.js';
import { usePatience } from './mock-portal.js';

const PATIENT = { timeout: 60_000 };
const GTK_SELECTION = '#3584e4';
const program = (command: string, debianPackage: string) => ({ command, debianPackage });

onDesktops('the real portal', { only: ['gnome'] }, (kind) => {
  let compositor: Compositor;
  let services: RuntimeFolder;
  let env: Record<string, string>;
  let files: string;
  let app: wx.App;
  let frame: wx.Frame;
  const gsettings = (key: string, value: string) =>
    services.run(program('gsettings', 'libglib2.0-bin'), ['set', 'org.gnome.desktop.interface', key, value], env);

  before(async function () {
    this.timeout(240_000);
    compositor = await startCompositor({ kind, width: 1280, height: 900 });
    const home = homeOf(compositor);
    env = {
      ...compositor.env,
      HOME: home,
      PATH: '/usr/bin:/usr/libexec',
      XDG_CONFIG_HOME: join(home, '.config'),
      XDG_DATA_HOME: join(home, '.local/share'),
      XDG_CURRENT_DESKTOP: 'GNOME',
      DBUS_SESSION_BUS_ADDRESS: `unix:path=${home}/bus`,
      GSETTINGS_BACKEND: 'keyfile',
      NO_AT_BRIDGE: '1',
    };
    fs.mkdirSync(join(home, '.config/xdg-desktop-portal'));
    fs.writeFileSync(join(home, '.config/xdg-desktop-portal/portals.conf'), '[preferred]\ndefault=gtk\n');
    files = join(home, 'files');
    fs.mkdirSync(join(files, 'folders/tea pots'), { recursive: true });
    fs.mkdirSync(join(files, 'notes'));
    for (const name of ['a.md', 'thé #1.TXT']) fs.writeFileSync(join(files, 'notes', name), '');

    // The private bus starts nothing by itself.
    services = new RuntimeFolder();
    const bus = Connection.open([join(home, 'bus')])!;
    await services.waitFor('the bus', () => bus.greet().then(() => true));
    for (const [name, debianPackage, command, ...args] of [
      ['Notifications', 'gnome-shell', 'gjs', '-m', '/usr/share/gnome-shell/org.gnome.Shell.Notifications'],
      ['impl.portal.desktop.gtk', 'xdg-desktop-portal-gtk', 'xdg-desktop-portal-gtk'],
      ['portal.Desktop', 'xdg-desktop-portal', 'xdg-desktop-portal'],
    ]) {
      await services.start(program(command, debianPackage), args, env);
      await services.waitFor(
        name,
        async () => (await bus.call(DAEMON, 'NameHasOwner', 's', [`org.freedesktop.${name}`]))[0],
      );
    }
    bus.close();
  });
  usePatience(() => ({ DBUS_SESSION_BUS_ADDRESS: env.DBUS_SESSION_BUS_ADDRESS }));
  beforeEach(async () => {
    app = await wx.App.start({ appId: 'org.wayframe.Test', display: compositor.socketPath, appearance: 'system' });
    frame = new wx.Frame(null, { title: 'Parent', size: { width: 1100, height: 750 } });
    frame.show();
  });
  afterEach(() => app.exit(true));
  after(() => Promise.all([services?.close(), compositor?.stop()]));

  /** Clicks the first row of GTK's chooser until it is selected, and then the button that takes it. */
  async function chooseFirstRow(title: string) {
    const { input } = compositor;
    const chooser = async () => (await listWindows(compositor)).find((each) => each.title === title);
    const parent = `global.display.list_all_windows().find((w) => w.title === '${title}')?.get_transient_for()?.title`;
    await waitFor(async () => (await compositor.evaluate(parent)) === 'Parent', PATIENT);
    let clicks = 0;
    await waitFor(async () => {
      const rect = (await chooser())?.rect;
      if (!rect?.width) return false;
      // Far apart, so that no two make a double click.
      await input.move(rect.x + 400 + (clicks++ % 2) * 100, rect.y + 133);
      await input.click();
      return (await compositor.screenshot()).pixel(rect.x + 700, rect.y + 133) === GTK_SELECTION;
    }, PATIENT);
    await waitFor(async () => {
      const rect = (await chooser())?.rect;
      if (!rect) return true;
      await input.move(rect.x + rect.width - 45, rect.y + 24);
      await input.click();
      return false;
    }, PATIENT);
  }

  it('repaints a running program when the scheme changes', async () => {
    const isFilledWith = (colour: string) =>
      compositor.waitForScreenshot((shot) => shot.pixel(640, 450) === colour, PATIENT);
    await isFilledWith('#fafafb');
    await gsettings('color-scheme', 'prefer-dark');
    await isFilledWith('#222226');
    await gsettings('color-scheme', 'default');
    await isFilledWith('#fafafb');
  });

  it('has a file chosen with real input, through a filter', async () => {
    const options = { message: 'Pick', defaultDir: join(files, 'notes'), wildcard: 'All|*|Text|*.txt', filterIndex: 1 };
    const dialog = new wx.FileDialog(frame, options);
    const result = dialog.showModal();
    await chooseFirstRow('Pick');
    assert.equal(await result, wx.ID_OK);
    assert.deepEqual([dialog.getPath(), dialog.getFilterIndex()], [join(files, 'notes/thé #1.TXT'), 1]);
  });

  it('has a folder chosen with real input', async () => {
    const path = wx.dirSelector('Where', { parent: frame, defaultPath: join(files, 'folders') });
    await chooseFirstRow('Where');
    assert.equal(await path, join(files, 'folders/tea pots'));
  });

  it('delivers a notification, and its action', async () => {
    const message = new wx.NotificationMessage('Tea', 'It is ready.');
    let action = 0;
    message.addAction(5, 'Pour');
    message.bind(wx.EVT_NOTIFICATION_MESSAGE_ACTION, (event) => void (action = event.getId()));
    assert.equal(await message.show(), true);
    const shown = `Main.messageTray.getSources().flatMap((s) => s.notifications).find((n) => n.title === 'Tea')`;
    assert.equal(await waitFor(() => compositor.evaluate(`${shown}?.body`), PATIENT), 'It is ready.');
    // The back end ignores an action until the shell has told it the notification's number.
    await waitFor(async () => {
      if (await compositor.evaluate(`!${shown}`)) await message.show();
      await compositor.evaluate(`${shown}?.actions[0].activate()`);
      return action === 5;
    }, PATIENT);
  });
});
