import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';
import { DIFFERENCES } from './control-differences.js';
import { replayAll } from './recordings.js';

/** The kinds that are not made by `new wx[kind](parent, options)`. */
const MAKERS = {
  Menu: () => new wx.Menu(),
  RadioGroup(parent, { styles }) {
    const buttons = styles.map((style) => new wx.RadioButton(parent, { style: decode(null, style) }));
    const callOne =
      (call) =>
      (which, ...args) =>
        buttons[which][call](...args);
    return new Proxy({}, { get: (_, call) => callOne(call) });
  },
};

const subtree = (tree, item) => [item, ...tree.getItemChildren(item).flatMap((child) => subtree(tree, child))];
const byJson = (a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b));
const show = (call, args) => `${call}(${JSON.stringify(args).slice(1, -1)})`;
const reader = (state) => (getter) => state.find(([call]) => call === getter)?.[2];

function constant(name) {
  assert.ok(name in wx, `there is no ${name}`);
  return wx[name];
}

function decode(control, value) {
  if (value?.flags) return value.flags.reduce((bits, flag) => bits | constant(flag), 0);
  if (value?.page) return new wx.Panel(control, { name: value.page });
  if (value?.bitmap) return new wx.Bitmap(value.bitmap, value.bitmap);
  if (value?.item) return subtree(control, control.getRootItem()).find((id) => control.getItemText(id) === value.item);
  return value;
}

function encode(control, value) {
  if (value instanceof wx.TreeItemId) return value.isOk() ? { item: control.getItemText(value) } : null;
  if (value instanceof wx.Window) return { page: value.getName() };
  if (value instanceof wx.MenuItem || value instanceof wx.ToolBarTool) return { id: value.getId() };
  return Array.isArray(value) ? value.map((each) => encode(control, each)) : (value ?? null);
}

/** Replays one case, and throws at the first thing that is not as expected. Returns the differences that it met. */
function replay(parent, { class: kind, options, listen, ordered, state, steps }) {
  const settings = Object.fromEntries(Object.entries(options).map(([name, value]) => [name, decode(null, value)]));
  const control = MAKERS[kind]?.(parent, settings) ?? new wx[kind](parent, settings);
  const invoke = (target, call, args = []) => encode(control, target[call](...args.map((arg) => decode(control, arg))));
  const heard: unknown[] = [];
  for (const [type, getters] of Object.entries<string>(listen)) {
    (kind === 'Menu' ? control : parent).bind(constant(type), (event) => {
      heard.push([type, Object.fromEntries(getters.split(' ').map((call) => [call, invoke(event, call)]))]);
      event.skip();
    });
  }

  const calls = [show(kind, [options])];
  const expect = (what, actual, expected) => {
    if (isDeepStrictEqual(actual, expected)) return;
    assert.fail(`${calls.join('.')}: ${what} gave ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
  };
  const expectState = (recorded, instead = {}) => {
    for (const [call, args, value] of recorded) {
      expect(show(call, args), invoke(control, call, args), instead[call] ?? value);
    }
  };
  const arrange = (events) => (ordered ? events : events.toSorted(byJson));

  const met = new Set<string>();
  let before = reader([]);
  for (const step of [{ state, args: [], events: [] }, ...steps]) {
    const { call, args } = step;
    const moment = { kind, control, call, args, before, after: reader(step.state) };
    const [name] = Object.entries(DIFFERENCES).find(([, deviate]) => deviate(moment)) ?? [];
    const deviation = (name && DIFFERENCES[name]!(moment)) || {};
    if (name) met.add(name);
    if (call) {
      calls.push(show(call, args));
      const result = invoke(control, call, args);
      // Where wxPython returns nothing, Wayframe may return anything.
      if (step.result !== null) expect('the call', result, step.result);
    }
    expect('the events', arrange(heard), arrange(deviation.events ?? step.events));
    expectState(step.state, deviation.state);
    if (deviation.rejoin) {
      deviation.rejoin();
      expectState(step.state);
    }
    heard.length = 0;
    before = moment.after;
  }
  return met;
}

describe('recorded wxWidgets behaviour: controls', () => {
  useApp();

  it('has the same results, events and state after every call, but for the listed differences', function () {
    const isFresh = process.env.WAYFRAME_RECORDINGS !== undefined;
    if (isFresh) this.timeout(0);
    const frame = new wx.Frame(null);
    const cases: Set<string>[] = [];
    replayAll('controls', (recorded) => {
      frame.destroyChildren();
      cases.push(replay(new wx.Panel(frame), recorded));
    });
    const uses = Object.keys(DIFFERENCES).map((name) => [name, cases.filter((met) => met.has(name)).length] as const);
    if (isFresh) console.log(`${cases.length} match, ${cases.filter((met) => met.size === 0).length} wholly`, uses);
    else for (const [name, count] of uses) assert.ok(count > 0, `no recorded case shows ${name}`);
  });

  it('allows only differences that the manual lists', () => {
    const manual = readFileSync(new URL('../../docs/from-wxwidgets.md', import.meta.url), 'utf8');
    for (const name of Object.keys(DIFFERENCES)) assert.ok(manual.includes(`\n| ${name} `), name);
  });
});
