import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { startCompositor, type Compositor, type CompositorOptions, type Screenshot } from 'wayframe/testing';

export interface Fixture {
  compositor: Compositor;
  app: wx.App;
  /** What reached `App#onError`. A test that expects errors takes them out; any left over fail it. */
  errors: unknown[];
  /** A screenshot of everything that the application has done so far. */
  shot(): Promise<Screenshot>;
}

/** Gives the enclosing `describe` one compositor, and each test a fresh application on it. */
export function useApp(options: CompositorOptions = {}) {
  const fixture = {
    async shot() {
      await fixture.app.whenIdle();
      return fixture.compositor.screenshot();
    },
  } as Fixture;

  before(async () => {
    fixture.compositor = await startCompositor(options);
  });
  beforeEach(async () => {
    const errors: unknown[] = (fixture.errors = []);
    fixture.app = await wx.App.start({ appId: 'org.wayframe.Test', display: fixture.compositor.socketPath });
    fixture.app.onError = (error) => void errors.push(error);
  });
  afterEach(async () => {
    for (const window of fixture.app.getTopLevelWindows()) window.destroy();
    // Rejects if the test cost the connection.
    await fixture.app.mainLoop();
    await fixture.app.exit(true);
    assert.deepEqual(fixture.errors, []);
  });
  after(() => fixture.compositor?.stop());
  return fixture;
}

/** A promise with its settling functions. */
export function deferred<T = void>() {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((yes, no) => ([resolve, reject] = [yes, no]));
  return { promise, resolve, reject };
}

/** The size of the area that a colour covers in a screenshot, or null. */
export function extentOf(shot: Screenshot, colour: string) {
  const bounds = shot.boundsOf(colour);
  return bounds && { width: bounds.width, height: bounds.height };
}

/** A frame with this client size, shown, holding one white panel that fills it. */
export function showPanel(width = 300, height = 200) {
  const frame = new wx.Frame(null, { title: 'Test' });
  frame.setClientSize(width, height);
  const panel = new wx.Panel(frame, { name: 'root' });
  panel.setOwnBackgroundColour('#ffffff');
  frame.show();
  return { frame, panel };
}

/** A plain child window of one colour. */
export function box(parent: wx.Window, colour: string, x: number, y: number, width: number, height: number) {
  const window = new wx.Window(parent, { name: colour, position: { x, y }, size: { width, height } });
  window.setOwnBackgroundColour(colour);
  return window;
}
