// A user's program that loads every entry point, and lists the classes whose names the bundler changed.
import * as wx from 'wayframe';
import * as testing from 'wayframe/testing';
import * as wayland from 'wayframe/wayland';

const exported: [string, unknown][] = [wx, testing, wayland].flatMap((entry) => Object.entries(entry));
const renamed = exported.filter(
  ([name, value]) => typeof value === 'function' && new RegExp(`^(_${name}\\d*|${name}\\d+)$`).test(value.name),
);
console.log(JSON.stringify({ frame: wx.Frame.name, renamed: renamed.map(([name]) => name) }));

/** Never called: it shows that the declarations carry real types. */
export function misuse(compositor: testing.Compositor): void {
  // @ts-expect-error A title is a string.
  new wx.Frame(null, { title: compositor.pid });
}
