import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { socketsOf } from '../../src/platform/dbus/address.js';
import { MAX_STRING_LENGTH } from '../../src/platform/dbus/connection.js';
import { MAX_TRANSIENT, ObjectTable } from '../../src/accessibility/atspi/objects.js';
import { accessibleOf, applicationObject } from '../../src/accessibility/model.js';
import { runtime } from '../../src/runtime/runtime.js';
import { showPanel, useApp } from '../support/app.js';
import { startNode, startProgram } from '../support/program.js';
import { Desktop } from './atspi-rig.js';

describe('the AT-SPI bridge', () => {
  const t = useApp();
  let desktop: Desktop;
  let python: ReturnType<Desktop['client']>;

  const listed = (count = 1) =>
    waitFor(async () => (await desktop.applications()).length === count, {
      timeout: 25_000,
      message: `${count} applications`,
    });
  const heard = (...event: unknown[]) => {
    let events: unknown[][] = [];
    return waitFor(
      async () =>
        (events = await python('events')).some((other) => isDeepStrictEqual(other.slice(0, event.length), event)),
      {
        message: () => `${JSON.stringify(event)} in ${JSON.stringify(events)}`,
      },
    );
  };
  const call = async (path: string, name: string, member: string, signature = '', body: unknown[] = []) => {
    const [[destination]] = await desktop.applications();
    return desktop.bus.call(
      { destination, path, interface: name.includes('.') ? name : `org.a11y.atspi.${name}` },
      member,
      signature,
      body,
    );
  };
  const key = (
    text: string,
    scanCode: number,
    keysym = text.charCodeAt(0),
    keyCode = text.toUpperCase().charCodeAt(0),
  ) => {
    const stroke = { keyCode, modifiers: 0, text, keysym, scanCode };
    runtime().input.keyboard.keyDown(stroke);
    runtime().input.keyboard.keyUp(stroke);
  };

  before(async () => {
    desktop = new Desktop();
    await desktop.start();
    python = desktop.client();
    process.env.DBUS_SESSION_BUS_ADDRESS = desktop.address;
  });
  beforeEach(async () => {
    await desktop.enable();
    await listed(0);
    await python('events.clear()');
  });
  after(async () => {
    process.env.DBUS_SESSION_BUS_ADDRESS = 'disabled:';
    await desktop.stop();
  });

  it('lets pyatspi walk the gallery, read a field, press a button and hear the focus move', async () => {
    const gallery = startNode(['examples/gallery/main.ts'], {
      ...t.compositor.env,
      DBUS_SESSION_BUS_ADDRESS: desktop.address,
    });
    try {
      await listed();
      const all: { role: string; text?: string }[] = await python('[describe(node) for node in walk(app())]');
      const roles = new Set(all.map(({ role }) => role));
      for (const role of [
        'application',
        'frame',
        'menu bar',
        'menu item',
        'tool bar',
        'page tab',
        'check box',
        'slider',
        'list item',
        'table cell',
        'password text',
      ]) {
        assert.ok(roles.has(role), `${role} in ${[...roles]}`);
      }
      assert.ok(all.some(({ text }) => text === 'Morning blend'));
      assert.ok(!JSON.stringify(all).includes('camellia'));
      await heard('window:activate', 'Wayframe Gallery');

      await python('(brew := find("push button", "Brew")).name');
      assert.equal(await python('brew.queryComponent().grabFocus()'), true);
      await heard('object:state-changed:focused', 'Brew', 1);
      await heard('focus:', 'Brew');
      assert.equal(await python('brew.queryAction().doAction(0)'), true);
      await heard('object:property-change:accessible-name', 'Brew was pressed');
      assert.equal(gallery.stderr, '');
    } finally {
      gallery.child.kill();
      await gallery.exitCode;
    }
  }).timeout(120_000);

  it('counts code points, edits text, and survives any string', async () => {
    const { panel } = showPanel();
    const field = new wx.TextCtrl(panel, {
      name: 'f',
      value: '😀 two words.\nNext',
      style: wx.TE_MULTILINE,
      size: { width: 250, height: 90 },
    });
    const label = new wx.StaticText(panel, { name: 'l', label: 'plain' });
    await listed();
    await python('(f := next(n for n in walk(app()) if n.accessibleId == "f"), text := f.queryText()) and 0');
    assert.equal(await python('text.characterCount'), 17);
    assert.deepEqual(await python('text.getStringAtOffset(3, pyatspi.TEXT_GRANULARITY_WORD)'), ['two ', 2, 6]);
    assert.deepEqual(await python('text.getTextAtOffset(0, pyatspi.TEXT_BOUNDARY_CHAR)'), ['😀', 0, 1]);
    assert.deepEqual(await python('text.getTextAfterOffset(0, pyatspi.TEXT_BOUNDARY_LINE_START)'), ['Next', 13, 17]);
    assert.equal(await python('f.queryEditableText().insertText(1, "é🫖", 6)'), true);
    assert.equal(field.getValue(), '😀é🫖 two words.\nNext');
    await heard('object:text-changed:insert', await python('f.name'), 1, 2, 'é🫖');
    assert.deepEqual(await python('[text.setSelection(0, 1, 3), text.getSelection(0), text.caretOffset]'), [
      true,
      [1, 3],
      3,
    ]);

    label.setLabel('a\0b\ud800c');
    await heard('object:property-change:accessible-name', 'a\ufffdb\ufffdc');
    label.setName('é'.repeat(MAX_STRING_LENGTH + 5));
    assert.equal(await python('len(find("label", "a\\ufffdb\\ufffdc").accessibleId)'), MAX_STRING_LENGTH);
  });

  it('reports the focus before the selection that comes with it', async () => {
    const { panel } = showPanel();
    new wx.Button(panel, { label: 'First' }).setFocus();
    new wx.TextCtrl(panel, { hint: 'Second', value: 'text' });
    await listed();
    await heard('focus:', 'First');
    key('', 23, 0xff09, wx.WXK_TAB);
    await heard('object:text-selection-changed', 'Second');
    const events: string[][] = await python('events');
    assert.equal(events.find(([, name]) => name === 'Second')![0], 'object:state-changed:focused');
  });

  it('serves values, selections and tables, and holds few of their rows', async () => {
    const { panel } = showPanel();
    const slider = new wx.Slider(panel, { min: 0, max: 10, value: 2 });
    const list = new wx.ListCtrl(panel, { style: wx.LC_REPORT, size: { width: 200, height: 150 } });
    list.insertColumn(0, 'Tea');
    list.insertColumn(1, 'Cups');
    for (let row = 0; row < MAX_TRANSIENT + 50; row++) list.insertItem(row, `Tea ${row}`);
    list.setItem(1, 1, 'three');
    await listed();
    await python('next(n for n in walk(app()) if n.getRoleName() == "slider").queryValue().set_currentValue(7)');
    assert.equal(slider.getValue(), 7);
    await python('(table := next(n for n in walk(app()) if n.getRoleName() == "table").queryTable()) and 0');
    assert.deepEqual(
      await python(
        '[table.nColumns, table.getColumnHeader(1).name, table.getAccessibleAt(1, 1).name, table.addRowSelection(1), table.getSelectedRows()]',
      ),
      [2, 'Cups', 'three', true, [1]],
    );

    assert.equal(list.getNextItem(-1, wx.LIST_NEXT_ALL, wx.LIST_STATE_SELECTED), 1);

    const objects = new ObjectTable(':1.1', applicationObject(), { watch() {}, dropped() {} });
    const rows = accessibleOf(list);
    for (let row = 0; row < list.getItemCount(); row++) objects.refer(rows.table!.rowAt(row));
    assert.equal(objects.size, MAX_TRANSIENT + 1);
    list.destroy();
    objects.sweep();
    assert.equal(objects.size, 1);
  });

  it('answers bad calls with errors, and calls a dead object defunct', async () => {
    const button = new wx.Button(showPanel().panel, { label: 'Go' });
    await listed();
    const path = await python('(go := find("push button", "Go")).path');
    const properties = 'org.freedesktop.DBus.Properties';
    await assert.rejects(call(path, 'Action', 'DoAction', 'i', [9]), /InvalidArgs/);
    await assert.rejects(call(path, 'Action', 'DoAction', 's', ['x']), /InvalidArgs/);
    await assert.rejects(call(path, 'Action', 'constructor'), /UnknownMethod/);
    await assert.rejects(call(path, 'Table', 'GetSelectedRows'), /UnknownInterface/);
    await assert.rejects(call('/nowhere', 'Accessible', 'GetRole'), /UnknownObject/);
    await assert.rejects(
      call(path, properties, 'Set', 'ssv', ['org.a11y.atspi.Accessible', 'Name', ['s', 'x']]),
      /ReadOnly/,
    );
    assert.match(String(await call(path, 'org.freedesktop.DBus.Introspectable', 'Introspect')), /"DoAction"/);
    assert.equal(((await call('/org/a11y/atspi/cache', 'Cache', 'GetItems'))[0] as unknown[]).length, 2);
    button.destroy();
    await waitFor(async () => (await python('states(go)')).includes('defunct'));
    assert.deepEqual(await call(path, 'Accessible', 'GetState'), [[1 << 6, 0]]);
    await assert.rejects(call(path, 'Action', 'DoAction', 'i', [0]), /UnknownObject/);
  });

  it("offers keys to the screen reader first, but never a password's", async () => {
    const { panel } = showPanel();
    const field = new wx.TextCtrl(panel);
    const password = new wx.TextCtrl(panel, { style: wx.TE_PASSWORD });
    field.setFocus();
    await listed();
    await python('take_keys()');
    await python('find("frame", "Test").accessibleId');
    await waitFor(async () => (key('a', 38), (await python('keys')).length > 0));
    key('q', 24);
    key('b', 56);
    key('', 23, 0xff09, wx.WXK_TAB);
    key('s', 39);
    await waitFor(() => password.getValue() === 's');
    assert.match(field.getValue(), /^a+b$/);
    assert.deepEqual((await python('keys')).slice(-3), [
      ['q', 24, 0],
      ['b', 56, 0],
      ['Tab', 23, 0],
    ]);

    const bus = await desktop.pidOf('org.freedesktop.DBus');
    process.kill(bus, 'SIGSTOP');
    try {
      field.setFocus();
      key('z', 52);
      await waitFor(() => field.getValue().includes('z'));
    } finally {
      process.kill(bus, 'SIGCONT');
    }
  });

  it('reports the release of each key whose press it reported', async () => {
    const { panel } = showPanel();
    const field = new wx.TextCtrl(panel);
    const password = new wx.TextCtrl(panel, { style: wx.TE_PASSWORD });
    const { keyboard } = runtime().input;
    const stroke = (scanCode: number) => ({ keyCode: wx.WXK_F2, modifiers: 0, text: '', keysym: 0xffbf, scanCode });
    const holds = (...codes: number[]) =>
      waitFor(async () => isDeepStrictEqual(await python('list(held)'), codes), { message: `${codes} to be held` });
    field.setFocus();
    await listed();
    await python('take_keys(), keys.clear(), held.clear()');
    await waitFor(async () => (key('a', 38), (await python('keys')).length > 0));
    await holds();

    await python('releases.clear()');
    key('', 23, 0xff09, wx.WXK_TAB);
    key('s', 39);
    await waitFor(() => password.getValue() === 's');
    field.setFocus();
    key('b', 56);
    await waitFor(async () => (await python('releases')).includes(56));
    // An A may still have been on its way.
    assert.deepEqual(await python('sorted(set(releases) - {38})'), [23, 56]);

    keyboard.keyDown(stroke(69));
    await holds(69);
    const bus = await desktop.pidOf('org.freedesktop.DBus');
    process.kill(bus, 'SIGSTOP');
    try {
      key('z', 52);
      keyboard.keyUp(stroke(69));
      await waitFor(() => field.getValue().includes('z'));
    } finally {
      process.kill(bus, 'SIGCONT');
    }
    await holds();

    const [surface] = runtime().platform.surfaces.values();
    keyboard.enter(surface);
    await waitFor(async () => (keyboard.keyDown(stroke(68)), (await python('list(held)')).includes(68)));
    keyboard.leave(surface);
    await holds();
  });

  it('sends a key event with 32-bit fields, as the registry parses it', async () => {
    new wx.TextCtrl(showPanel().panel).setFocus();
    await listed();
    const traffic = desktop.monitor('NotifyListenersSync');
    await python('take_keys(), keys.clear()');
    await waitFor(async () => (key('a', 38), /"a" boolean/.test(traffic()) && (await python('keys')).length > 0));
    assert.match(traffic(), /struct { uint32 [01] int32 97 int32 38 int32 0 int32 0 string "a" boolean true }/);
  });

  it("gives the toolkit's version", async () => {
    showPanel();
    await listed();
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    assert.equal(await python('app().get_toolkit_version()'), version);
    const asked = ['org.a11y.atspi.Application', 'ToolkitVersion'];
    const reply = await call('/org/a11y/atspi/accessible/root', 'org.freedesktop.DBus.Properties', 'Get', 'ss', asked);
    assert.ok(JSON.stringify(reply).includes(`"${version}"`), JSON.stringify(reply));
  });

  it('follows the switch on the session bus', async () => {
    showPanel();
    await listed();
    await desktop.enable(false);
    await listed(0);
    await desktop.enable(true, 'ScreenReaderEnabled');
    await listed();
  });

  it('uses AT_SPI_BUS_ADDRESS, keeps no process alive, and can be turned off', async () => {
    const program = startProgram(
      `const { createRequire } = await import('node:module');
      const isLoaded = () => Object.keys(createRequire(process.cwd() + '/').cache).some((path) => path.includes('dbus-native'));
      const address = process.env.AT_SPI_BUS_ADDRESS;
      for (const [accessibility, NO_AT_BRIDGE, AT_SPI_BUS_ADDRESS] of [[false, '', address], [true, '1', address], [true, '', '']]) {
        Object.assign(process.env, { NO_AT_BRIDGE, AT_SPI_BUS_ADDRESS });
        const app = await wx.App.start({ accessibility });
        new wx.Frame(null).show();
        for (let round = 0; round < 20; round++) await app.whenIdle();
        await app.exit();
      }
      console.log('loaded', isLoaded());
      process.env.AT_SPI_BUS_ADDRESS = address;
      await wx.App.start();
      const frame = new wx.Frame(null);
      frame.show();
      process.stdin.on('end', () => frame.destroy()).resume();`,
      { ...t.compositor.env, AT_SPI_BUS_ADDRESS: desktop.busAddress },
    );
    try {
      await program.printed('loaded false');
      await listed();
      program.child.stdin.end();
      assert.equal(await program.exitCode, 0);
    } finally {
      program.child.kill();
    }
  });

  it('comes back after the registry, and after the buses, are killed', async () => {
    const button = new wx.Button(showPanel().panel, { label: 'Before' });
    await listed();
    const registry = await desktop.pidOf('org.a11y.atspi.Registry');
    process.kill(registry, 'SIGKILL');
    await waitFor(async () => (await desktop.pidOf('org.a11y.atspi.Registry').catch(() => 0)) !== registry);
    await listed();

    await desktop.kill();
    button.setLabel('After');
    await t.app.whenIdle();
    await desktop.start();
    await desktop.enable();
    await listed();
    python = desktop.client();
    assert.equal(await python('find("push button", "After").name'), 'After');
  });

  it('reads addresses, and keeps test programs off the real buses', () => {
    assert.deepEqual(socketsOf('tcp:host=a;unix:guid=1,path=/a%20b;unix:abstract=c,guid=2;unix:path=%'), [
      '/a b',
      '\0c',
    ]);
    assert.deepEqual(socketsOf(t.compositor.env.DBUS_SESSION_BUS_ADDRESS), []);
    assert.equal(t.compositor.env.AT_SPI_BUS_ADDRESS, '');
  });
});
