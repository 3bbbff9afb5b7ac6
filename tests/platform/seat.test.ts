import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import * as wx from 'wayframe';
import { WlSeatCapability, type WlSeat } from '../../protocols/generated/wayland.js';
import type { Platform } from '../../src/platform/platform.js';
import { Seat } from '../../src/platform/seat/seat.js';
import { Seats } from '../../src/platform/seat/seats.js';
import { useApp } from '../support/app.js';
import { pointerScene, recorder } from '../support/pointer.js';

/** Stands in for a seat or one of its devices, on a compositor that has none. */
class FakeProxy extends EventEmitter {
  version = 8;
  isDisposed = false;
  devices: FakeProxy[] = [];
  getPointer = () => (this.devices[this.devices.length] = new FakeProxy());
  getTouch = this.getPointer;
  setCursor() {}
  dispose() {
    this.isDisposed = true;
  }
}

describe('seats', () => {
  const fixture = useApp();

  async function plugIn(capability: number) {
    const scene = await pointerScene(fixture);
    const wlSeat = new FakeProxy();
    const seat = new Seat(scene.surface.platform, wlSeat as unknown as WlSeat, scene.input);
    wlSeat.emit('capabilities', capability);
    return { ...scene, seat, wlSeat, device: wlSeat.devices[0]! };
  }

  it('need not exist', async () => {
    const { surface, a } = await pointerScene(fixture);
    assert.deepEqual([...surface.platform.seats], []);
    assert.equal(surface.platform.seats.latestPress, null);
    assert.equal(a.setCursor(new wx.Cursor(wx.CURSOR_HAND)), true);
    assert.equal(await wx.withBusyCursor(wx.isBusy), true);
    assert.deepEqual(wx.getMousePosition(), { x: 0, y: 0 });
  });

  it('come and go, and take their serials with them', async () => {
    const { input } = await pointerScene(fixture);
    const offer = (name: number) => ({ name, interface: 'wl_seat', version: 8 });
    const connection = Object.assign(new EventEmitter(), {
      globals: [offer(1)],
      bindWhileOffered: () => new FakeProxy(),
    });
    const seats = new Seats({ connection } as unknown as Platform);
    const changes: string[] = [];
    seats.added.on(() => changes.push('added'));
    seats.removed.on(() => changes.push('removed'));
    seats.start(input);
    connection.emit('global', offer(2));
    connection.emit('global', { name: 3, interface: 'wl_output', version: 4 });
    const [first, second] = [...seats] as [Seat, Seat];
    seats.noteSerial({ seat: first, serial: 1 }, 'press');
    seats.noteSerial({ seat: second, serial: 2 }, 'other');
    connection.emit('globalRemove', offer(1));
    assert.deepEqual(changes, ['added', 'added', 'removed']);
    assert.deepEqual([[...seats].length, seats.latestPress, seats.latest?.serial], [1, null, 2]);
  });

  it('merges the motions of a batch, but never across a button', async () => {
    const { a, surface, seat, device } = await plugIn(WlSeatCapability.Pointer);
    const { take } = recorder([a], [wx.EVT_MOTION, wx.EVT_LEFT_DOWN]);
    device.emit('enter', 1, surface.wlSurface, 100, 100);
    for (let x = 100; x <= 150; x++) device.emit('motion', 0, x, 100);
    device.emit('button', 2, 0, 0x110, 1);
    for (let x = 150; x <= 190; x++) device.emit('motion', 0, x, 100);
    await fixture.app.whenIdle();
    assert.deepEqual(take(), ['a MOTION 50,0', 'a LEFT_DOWN 50,0', 'a MOTION 90,0']);
    assert.deepEqual(surface.platform.seats.latestPress, { seat, serial: 2 });
    seat.dispose();
  });

  it('ends the press, the capture and the hover when the pointer is unplugged, and takes a new one', async () => {
    const { a, surface, seat, wlSeat, device } = await plugIn(WlSeatCapability.Pointer);
    device.emit('enter', 1, surface.wlSurface, 110, 110);
    device.emit('button', 2, 0, 0x110, 1);
    a.captureMouse();
    const { take } = recorder(
      [a],
      [wx.EVT_MOUSE_CAPTURE_LOST, wx.EVT_MOUSE_PRESS_CANCELLED, wx.EVT_LEAVE_WINDOW, wx.EVT_ENTER_WINDOW],
    );
    wlSeat.emit('capabilities', 0);
    assert.ok(device.isDisposed);
    wlSeat.emit('capabilities', WlSeatCapability.Pointer);
    wlSeat.devices[1]!.emit('enter', 3, surface.wlSurface, 120, 120);
    await fixture.app.whenIdle();
    assert.deepEqual(take(), [
      'a MOUSE_CAPTURE_LOST',
      'a MOUSE_PRESS_CANCELLED',
      'a LEAVE_WINDOW 10,10',
      'a ENTER_WINDOW 20,20',
    ]);
    seat.dispose();
  });

  it('cancels touches when the compositor takes them, or the seat goes', async () => {
    const { a, surface, seat, device } = await plugIn(WlSeatCapability.Touch);
    const { take } = recorder([a], [wx.EVT_TOUCH_EVENTS]);
    device.emit('down', 1, 0, surface.wlSurface, 0, 110, 110);
    for (const x of [115, 120]) device.emit('motion', 0, 0, x, 110);
    device.emit('up', 2, 0, 0);
    device.emit('down', 3, 0, surface.wlSurface, 0, 130, 110);
    device.emit('cancel');
    device.emit('down', 4, 0, surface.wlSurface, 0, 140, 110);
    seat.dispose();
    assert.deepEqual(
      take(),
      ['BEGIN 10', 'MOVE 20', 'END 20', 'BEGIN 30', 'CANCEL 30', 'BEGIN 40', 'CANCEL 40'].map(
        (step) => `a TOUCH_${step},10`,
      ),
    );
  });
});
