// Calls every public method of every exported class with careless arguments, and prints what did lasting harm.
// Arguments: the seed, the calls for each method, and optionally a pattern for class names. SCRATCH names an empty folder.
import { openSync, readdirSync, readFileSync, writeSync } from 'node:fs';
import * as wx from 'wayframe';

const [seed = '1', repeats = '1', only = ''] = process.argv.slice(2);
let state = Number(seed);
const below = (limit: number) => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) % limit;

/** Names that the sources mark as not for programs. */
const hidden = new Set(['constructor']);
for (const folder of ['src', 'render']) {
  const base = new URL(`../../${folder}/`, import.meta.url);
  for (const file of readdirSync(base, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'))) {
    const pattern =
      /(?:@internal[^]*?\*\/\s*|protected )(?:(?:protected|override|static|get|async|abstract|readonly) )*(\w+)/g;
    for (const match of readFileSync(new URL(file, base), 'utf8').matchAll(pattern)) hidden.add(match[1]!);
  }
}

process.chdir(process.env['SCRATCH']!);
const app = await wx.App.start({ appId: 'org.wayframe.Careless' });
let errors: unknown[] = [];
let current = '';
const report = (what: string, error: unknown) =>
  console.log(
    `HARM ${current}: ${what}: ${String((error as Error)?.stack ?? error)
      .split('\n', 4)
      .join(' ')}`,
  );
app.onError = (error) => void errors.push(error);
process.on('uncaughtException', (error) => {
  report('uncaught', error);
  process.exit(1);
});
const home = new wx.Frame(null, { size: { width: 50, height: 50 } });
const dead = new wx.Panel(home);
dead.destroy();
app.mainLoop().catch((error) => report('lost', error));

const NUMBERS = [0, 1, 2, -1, -7, 0.5, NaN, Infinity, 2 ** 31, -(2 ** 31), 1e300];
const number = () => NUMBERS[below(NUMBERS.length)];
const VALUES: (() => unknown)[] = [
  ...Array<() => unknown>(8).fill(number),
  () => null,
  () => undefined,
  () => true,
  () => '',
  () => 'a\0\ud800&',
  () => ({}),
  () => [null, NaN],
  () => dead,
  () => ({ x: number(), y: number(), width: number(), height: number() }),
];
const careless = (count: number) => Array.from({ length: count }, () => VALUES[below(VALUES.length)]!());

function methodsOf(object: object) {
  const names = new Set<string>();
  for (let at = object; at && at !== Object.prototype && at !== Function.prototype; at = Object.getPrototypeOf(at)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (typeof value === 'function' && !hidden.has(name) && !/^(destroy|close|dispose)$|launch/i.test(name))
        names.add(name);
    }
  }
  return [...names];
}

type Class = new (...args: unknown[]) => object;

function create(Class: Class, frame: wx.Frame) {
  const options = { label: 'Text', choices: ['a', 'b'] };
  const attempts = [[frame, options], [frame], [], [16, 16], [new wx.Bitmap(16, 16)], [wx.VERTICAL], ['#123456']];
  if (!(Class.prototype instanceof wx.Window) && Class !== (wx.Window as unknown))
    attempts.push(...attempts.splice(0, 2));
  for (const args of attempts) {
    try {
      return new Class(...args);
    } catch {
      continue;
    }
  }
  return null;
}

let calls = 0;
const lastCall = openSync('last-call', 'w');
function attempt(label: string, count: number, call: (args: unknown[]) => unknown) {
  const args = careless(count);
  // Names the culprit if the process hangs or dies.
  writeSync(
    lastCall,
    `${label} ${JSON.stringify(args.map((arg) => (arg === dead ? 'dead' : typeof arg === 'number' ? `${arg}` : arg)))}`.padEnd(
      200,
    ),
    0,
  );
  calls++;
  try {
    const result = call(args);
    if (result instanceof Promise) result.catch(() => undefined);
  } catch (error) {
    if (error instanceof Error && error.name === 'RuntimeError') report(`${label} trapped`, error);
  }
}

for (const [name, value] of Object.entries(wx)) {
  if (
    typeof value !== 'function' ||
    !/^class\b/.test(String(value)) ||
    value === wx.App ||
    !new RegExp(only).test(name)
  )
    continue;
  current = name;
  const Class = value as unknown as Class;
  const frame = new wx.Frame(null, { size: { width: 160, height: 120 } });
  // Only the type checker knows that this class is abstract.
  const object = value === wx.Sizer ? null : create(Class, frame);
  if (object instanceof wx.Sizer) frame.setSizer(object);
  const isOnScreen = object instanceof wx.Window || object instanceof wx.Sizer;
  if (isOnScreen) frame.show();
  for (const target of object ? [object, Class] : [Class]) {
    const methods = target as unknown as Record<string, (...args: unknown[]) => unknown>;
    for (const method of methodsOf(target)) {
      // What every window inherits unchanged is shared out among the classes.
      const isShared =
        name !== 'Window' &&
        [wx.Window, wx.Window.prototype].some((base) => Reflect.get(base, method) === methods[method]);
      if (isShared && below(8) > 0) continue;
      for (let round = 0; round < Number(repeats); round++) {
        attempt(`${name}.${method}`, methods[method]!.length + below(2), (args) => methods[method]!(...args));
      }
    }
  }
  attempt(`new ${name}`, below(4), (args) => new Class(...args));
  if (isOnScreen) {
    attempt(`new ${name} with options`, 1, ([bad]) => {
      const option = ['id', 'position', 'size', 'style', 'label', 'value', 'choices', 'min', 'max', 'range'][
        below(10)
      ]!;
      return new Class(frame, { [option]: bad });
    });
    attempt(`${name}.show`, 0, () => {
      if (!(object instanceof wx.Window)) return;
      while (object.isFrozen()) object.thaw();
      object.setSizeHints(-1, -1, 300, 300);
      object.setSize(120, 80);
      object.show();
    });
    await app.whenIdle();
    errors = [];
    try {
      frame.layout();
    } catch (error) {
      errors.push(error);
    }
    for (const window of app.getTopLevelWindows()) window.refresh();
    await app.whenIdle();
    if (errors.length > 0) report('keeps throwing', errors[0]);
  }
  for (const window of app.getTopLevelWindows()) if (window !== home) window.destroy();
}
console.log(`${app.isConnected() ? 'survived' : 'disconnected after'} ${calls} calls`);
process.exit(0);
