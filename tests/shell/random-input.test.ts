// WAYFRAME_STEPS makes the run longer and prints what it reached; WAYFRAME_SEED picks another.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { realTopLevelOf } from '../../src/input/focus/activation.js';
import { focusState } from '../../src/input/focus/focus-state.js';
import { openMenus } from '../../src/shell/menu/open-menus.js';
import { PopupHost } from '../../src/shell/popup/popup-host.js';
import { NODE } from '../../src/tree/node.js';
import { treeSignals } from '../../src/tree/signals.js';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { markCorner, middle } from '../support/locate.js';
import { stall, useRival } from '../support/rival.js';

const STEPS = Number(process.env.WAYFRAME_STEPS ?? 120);
const SEED = Number(process.env.WAYFRAME_SEED ?? 1);
const STEPS_A_ROUND = 60;
const SCREEN = { width: 800, height: 600 };
const [ATTACHED, FLOATING] = [101, 102];

const CODES = { escape: 9, tab: 23, e: 26, enter: 36, f: 41, shift: 50, alt: 64, space: 65, f1: 67, f10: 76 };
const [UP, LEFT, RIGHT, DOWN] = [111, 113, 114, 116];
const CHORDS = [
  ...[RIGHT, RIGHT, RIGHT, RIGHT, LEFT, LEFT, DOWN, DOWN, UP].map((code) => [code]),
  ...[CODES.escape, CODES.tab, CODES.enter, CODES.space, CODES.f1, CODES.f10].map((code) => [code]),
  [CODES.alt, CODES.f],
  [CODES.alt, CODES.f],
  [CODES.alt, CODES.e],
  [CODES.shift, CODES.f10],
];
const WEIGHTS = {
  ...{ click: 10, context: 2, hover: 4, drag: 2, wheel: 1, tap: 5, swipe: 1, key: 7, keys: 4 },
  ...{ outside: 2, steal: 1, giveBack: 2, program: 1 },
};
const KINDS = Object.entries(WEIGHTS).flatMap(([kind, weight]) => Array(weight).fill(kind) as (keyof typeof WEIGHTS)[]);
const number = fc.noBias(fc.nat(9999));
const steps = fc.record({ kind: fc.noBias(fc.constantFrom(...KINDS)), a: number, b: number, pace: number });

const pick = <T>(list: readonly T[], n: number) => list[n % list.length]!;
const popups = () =>
  [...runtime().hosts].filter((host) => host instanceof PopupHost && host.root.isShown) as PopupHost[];
const transients = () => popups().filter((host) => host.isTransient);

function menuOf(depth: number) {
  const menu = new wx.Menu();
  if (depth > 0) menu.appendSubMenu(menuOf(depth - 1), 'More');
  menu.appendCheckItem(wx.ID_ANY, 'Wrap');
  if (depth > 0) menu.appendSubMenu(menuOf(depth - 1), 'Recent');
  if (depth === 1) menu.append(ATTACHED, 'Attached');
  if (depth === 2) menu.append(FLOATING, 'Floating');
  return menu;
}

onDesktops('a random run of real input over popups', (desktop) => {
  const t = useApp({ kind: desktop, ...SCREEN });
  const rival = useRival(t);
  beforeEach(() => wx.ToolTip.setDelay(10));
  afterEach(() => wx.ToolTip.setDelay(500));

  it('raises no protocol error, leaves no menu stuck and settles every promise', async function () {
    this.timeout(120_000 + STEPS * 1000);
    const { input } = t.compositor;
    const reached: Record<string, number> = {};
    const count = (what: string) => void (reached[what] = (reached[what] ?? 0) + 1);
    const pending = new Set<Promise<unknown>>();
    const track = (promise: Promise<unknown>) => {
      count('promises');
      pending.add(promise);
      return promise.then(() => pending.delete(promise));
    };
    const losses: Error[] = [];
    runtime().platform.onLost((error) => losses.push(error));
    const stopCounting = treeSignals.mapped.on(({ host, name }) => {
      const isNested = host instanceof PopupHost && host.anchor instanceof PopupHost;
      count(`${name}${isNested ? ` on ${host.anchor!.root.name}` : ''}`);
      if (host instanceof PopupHost && host.hasGrab) count(isNested ? 'nested grabs' : 'grabs');
      if (host instanceof PopupHost && host.anchor!.root.window instanceof wx.Dialog) count('popups on dialogs');
    });

    let controls: wx.Window[] = [];
    let dialogs: wx.Dialog[] = [];
    /** Gives a window a drop-down, buttons for both sorts of popup window, tips and a context menu. */
    function furnish(window: wx.Window, depth: number) {
      const at = (row: number) => ({ position: { x: 10, y: 10 + 36 * row }, size: { width: 110, height: 30 } });
      const made: wx.Window[] = [new wx.Choice(window, { choices: ['One', 'Two', 'Three'], ...at(0) })];
      for (const [row, Class] of depth > 0 ? [wx.PopupTransientWindow, wx.PopupWindow].entries() : []) {
        const name = row ? 'plain' : 'transient';
        const button = new wx.Button(window, { label: name, ...at(row + 1) });
        const popup = new Class(window, { name, size: { width: 130, height: depth > 1 ? 122 : 50 }, decorated: true });
        furnish(popup, depth - 1);
        button.bind(wx.EVT_BUTTON, () => {
          popup.position(button.getScreenPosition(), { width: 120, height: 0 });
          if (popup instanceof wx.PopupTransientWindow) popup.popup();
          else popup.show(!popup.isShown());
        });
        made.push(button);
      }
      for (const control of made) {
        control.setToolTip('A tip');
        control.setHelpText('Some help');
        control.bind(wx.EVT_CONTEXT_MENU, () => void track(control.popupMenu(menuOf(2))));
      }
      controls.push(...made);
    }

    const { frame, panel } = showPanel(420, 260);
    const bar = new wx.MenuBar();
    for (const title of ['&File', '&Edit', '&View']) bar.append(menuOf(2), title);
    frame.setMenuBar(bar);
    furnish(panel, 2);
    const marks = new Map([[frame as wx.Window, markCorner(t, panel)]]);
    const places = new Map<wx.Window, ((point: wx.Point) => wx.Point) | null>();
    function openDialog(isAttached: boolean) {
      if (dialogs.some((dialog) => dialog.isModal())) return;
      const placement = isAttached ? 'attached' : 'floating';
      const dialog = new wx.Dialog(frame, { name: placement, placement, size: { width: 200, height: 200 } });
      new wx.Button(dialog, { id: wx.ID_CANCEL, position: { x: 10, y: 118 } });
      furnish(dialog, 1);
      controls.push(dialog.findWindow(wx.ID_CANCEL)!);
      if (!isAttached) marks.set(dialog, markCorner(t, dialog, '#00ffff'));
      dialogs.push(dialog);
      void track(dialog.showModal()).then(() => {
        dialogs = dialogs.filter((other) => other !== dialog);
        controls = controls.filter((control) => !dialog.isDescendant(control));
        dialog.destroy();
      });
    }
    frame.bind(wx.EVT_MENU, (event) => {
      count('commands');
      if (event.getId() === ATTACHED || event.getId() === FLOATING) openDialog(event.getId() === ATTACHED);
    });
    frame.bind(wx.EVT_CHOICE, () => count('choices'));
    frame.bind(wx.EVT_CLOSE, (event) => event.veto());
    t.app.bind(wx.EVT_ACTIVATE_APP, (event) => event.getActive() || count('deactivations'));

    const baseOf = (window: wx.Window) => realTopLevelOf(window[NODE].root).window;
    const isFree = (window: wx.Window) => dialogs.every((dialog) => dialog.isDescendant(window));

    /** A place on the output; more often than not, in the newest popup. */
    async function aim(n: number) {
      const within = (window: wx.Window) => ({ window, rect: window.getScreenRect() });
      const all = [
        ...[0, 1, 2].map((index) => ({ window: frame as wx.Window, rect: bar.view.titleRect(bar.getMenu(index))! })),
        ...controls.filter((control) => control.isShownOnScreen()).map(within),
        ...openMenus().flatMap(({ menu, window, itemRect }) =>
          menu.getMenuItems().map((item) => ({ window, rect: itemRect(item)! })),
        ),
        ...popups().flatMap(({ root }) => (root.name === 'dropDown' ? [within(root.window)] : [])),
      ].filter(({ window, rect }) => rect && (n % 10 === 0 || isFree(window)));
      const newest = transients().at(-1)?.root;
      const near = all.filter(({ window }) => window[NODE].root === newest);
      const target = pick(near.length > 0 && n % 3 > 0 ? near : all, n >> 2);
      if (!target) return outside();
      const base = baseOf(target.window);
      if (!places.get(base)) places.set(base, await marks.get(base)!.look());
      return places.get(base)?.(middle(target.rect)) ?? outside();
    }

    /** A corner of the bare desktop. */
    function outside() {
      const covered = [...runtime().hosts].flatMap(({ root, isMapped }) => {
        const corner = isMapped && places.get(baseOf(root.window))?.(root.window.getScreenPosition());
        return corner ? [{ ...root.rect, ...corner }] : [];
      });
      const corners = [4, 400, 795].flatMap((x) => [595, 300].map((y) => ({ x, y })));
      const isClear = (at: wx.Point) =>
        covered.every(
          ({ x, y, width, height }) =>
            at.x < x - 30 || at.x > x + width + 30 || at.y < y - 50 || at.y > y + height + 30,
        );
      return corners.find(isClear) ?? corners[0]!;
    }

    const moveTo = ({ x, y }: wx.Point) => input.move(x, y);
    const hasTouch = desktop === 'gnome';
    // wlroots before 0.17 takes a commit that crosses a change of focus for an error: see docs/wayland-limits.md.
    const mayCross = desktop !== 'sway' || runtime().platform.wmBase.version > 2;

    /** The user turns elsewhere, at times while the program is busy and about to change its popups. */
    async function turnAway(action: () => Promise<unknown>, n: number) {
      if (transients().length > 0) count('turns away from a popup');
      if (openMenus().length > 1) count('turns away from a submenu');
      if (!mayCross) await t.app.whenIdle();
      const done = action();
      if (mayCross && n % 2 === 0) {
        await new Promise(setImmediate);
        stall(60);
        if (openMenus().length > 0) runtime().input.keyboard.keyDown({ keyCode: wx.WXK_RIGHT, modifiers: 0 });
        for (const host of popups()) host.repaintAll();
        runtime().scheduler.runTurn(true);
      }
      await done;
    }

    async function play({ kind, a, b, pace }: typeof steps extends fc.Arbitrary<infer T> ? T : never) {
      if (kind === 'key') await input.keyCode(...pick(CHORDS, a));
      else if (kind === 'keys') await Promise.all([a, a >> 4, b, b >> 4].map((n) => input.keyCode(...pick(CHORDS, n))));
      else if (kind === 'steal') await turnAway(rival.show, a);
      else if (kind === 'giveBack') await (mayCross ? rival.hide() : turnAway(rival.hide, a));
      else if (kind === 'outside') {
        const at = outside();
        await moveTo(at);
        await turnAway(() => (hasTouch && b % 2 ? input.tap(at.x, at.y) : input.click()), a);
      } else if (kind === 'program') {
        const control = pick(controls, b);
        const plain = popups().find((host) => host.outlastsParent)?.root.window;
        if (a % 4 === 0) openDialog(b % 2 === 0);
        else if (a % 4 === 1 && plain) plain.move((b % 700) - 150, (a % 500) - 100);
        else if (a % 4 === 2 && popups().length > 0) pick(popups(), b).dismiss();
        else void track(control.popupMenu(menuOf(2), 5, 5));
      } else {
        const at = await aim(a);
        if (hasTouch && (kind === 'tap' || kind === 'swipe')) {
          count('touches');
          await input.touchDown(at.x, at.y);
          if (kind === 'swipe')
            await t.app
              .whenIdle()
              .then(() => aim(b))
              .then(({ x, y }) => input.touchMove(x, y));
          await input.touchUp();
        } else {
          await moveTo(at);
          if (kind === 'click' || kind === 'tap') await input.click();
          else if (kind === 'context') await input.click('right');
          else if (kind === 'wheel') await input.wheel(b % 2 ? 1 : -1);
          // A user's rest, at times long enough for a submenu.
          else if (kind === 'hover') await sleep(b % 3 ? 30 : 200);
          else {
            await input.down();
            await t.app.whenIdle();
            await moveTo(await aim(b));
            await input.up();
          }
        }
      }
      if (pace % 3 > 0 || !mayCross) await t.app.whenIdle();
    }

    /** Whatever is open goes by the user's means, and the menus then work as ever. */
    async function checkNothingIsStuck(round: number) {
      const message = () => `these to close: ${transients().map(({ root }) => root.name)}`;
      await t.app.whenIdle();
      await waitFor(() => transients().every((host) => host.isMapped || !host.anchor!.isMapped));
      if (round % 2 && transients().some((host) => host.hasGrab)) {
        await moveTo(outside());
        await input.click();
        await waitFor(() => transients().length === 0, { message });
      }
      await rival.hide();
      await t.app.whenIdle();
      for (let left = 8; left > 0 && transients().length > 0 && focusState().isAppActive; left--) {
        await input.keyCode(CODES.escape);
        await t.app.whenIdle();
      }
      if (focusState().isAppActive) await waitFor(() => transients().length === 0, { message });
      for (const dialog of dialogs) dialog.endModal(wx.ID_CANCEL);
      for (const host of popups()) if (host.outlastsParent) host.root.window.hide();
      await t.app.whenIdle();
      await moveTo(places.get(frame)!(panel.clientToScreen({ x: 410, y: 220 })));
      await waitFor(async () => {
        await input.click();
        await t.app.whenIdle();
        return frame.isActive() && transients().length === 0;
      });
      await waitFor(() => pending.size === 0, { message: 'every promise to settle' });
      await input.keyCode(CODES.alt, CODES.f);
      await waitFor(() => transients()[0]?.isMapped && transients()[0]!.hasGrab, { message: 'a menu with a grab' });
      await input.keyCode(CODES.escape);
      await waitFor(() => transients().length === 0, { message });
      places.set(frame, await marks.get(frame)!.find());
    }

    await waitFor(() => frame.isActive());
    places.set(frame, await marks.get(frame)!.find());
    const script = fc.sample(steps, { seed: SEED, numRuns: STEPS });
    try {
      for (const [index, step] of script.entries()) {
        try {
          await play(step);
          if ((index + 1) % STEPS_A_ROUND === 0 || index + 1 === STEPS) {
            await checkNothingIsStuck(Math.floor(index / STEPS_A_ROUND));
          }
          if ((index + 1) % 500 === 0) console.log(`${desktop}: ${index + 1} steps`);
          assert.deepEqual([losses, t.errors], [[], []]);
        } catch (error) {
          const recent = script.slice(Math.max(0, index - 5), index + 1).map(({ kind }) => kind);
          const cause = (losses[0] ?? error) as Error;
          throw new Error(`Seed ${SEED}, step ${index}, after ${recent.join(', ')}: ${cause.stack}`, { cause: error });
        }
      }
    } finally {
      stopCounting();
      if (process.env.WAYFRAME_STEPS)
        console.log(
          desktop,
          JSON.stringify(
            Object.entries(reached)
              .sort()
              .map((pair) => pair.join(' ')),
          ),
        );
    }
    for (const what of ['menu', 'menu on menu', 'grabs']) assert.ok(reached[what], `the run reached no ${what}`);
  });
});
