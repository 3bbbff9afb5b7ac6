import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as d3 from 'd3-shape';
import { loadSkia } from '../../../render/skia.js';
import { SCRIPTS, type Script } from './scripts.js';
import { assertAgrees, onBitmap, ourKit, peer, peerKit, TOLERANCE } from './support.js';

/** Measures may be a pixel apart, as the other implementation rounds the bounds of glyphs. */
function assertSame(ours: unknown, theirs: unknown, slack: number) {
  const [a, b] = [[ours].flat(2), [theirs].flat(2)];
  const near = a.map((value, i) =>
    typeof value === 'number' && Math.abs(value - (b[i] as number)) <= slack ? b[i] : value,
  );
  assert.deepEqual(near, b);
}

function compare(name: string, script: Script) {
  const { bitmap, c } = onBitmap();
  const canvas = peer.createCanvas(100, 100);
  const isText = name.startsWith('text');
  assertSame(script(c, ourKit()), script(canvas.getContext('2d'), peerKit()), isText ? 1 : 1e-4);
  assertAgrees(name, bitmap, canvas, isText ? TOLERANCE.text : TOLERANCE.shapes);
}

/** The members of an interface and of those that it extends, as TypeScript's library has them from the standard. */
function standardMembers(name: string, library: string): string[] {
  const [, bases = '', body = ''] = new RegExp(`^interface ${name}(?: extends (.*))? \\{$([^]*?)^\\}`, 'm').exec(
    library,
  )!;
  const own = [...body.matchAll(/^ {4}(?:readonly )?(\w+)[(:]/gm)].map(([, member]) => member!);
  return [...own, ...(bases.match(/\w+/g) ?? []).flatMap((base) => standardMembers(base, library))];
}

describe('the 2D context and @napi-rs/canvas', () => {
  before(loadSkia);

  for (const [name, script] of Object.entries(SCRIPTS)) it(`agree on ${name}`, () => compare(name, script));

  it('are compared on every member of the standard', () => {
    const library = readFileSync(createRequire(import.meta.url).resolve('typescript/lib/lib.dom.d.ts'), 'utf8');
    const members = new Set(standardMembers('CanvasRenderingContext2D', library));
    assert.ok(members.size > 65 && Object.keys(SCRIPTS).length >= 60);
    const used = new Set<unknown>();
    for (const script of Object.values(SCRIPTS)) {
      const spy = new Proxy(onBitmap().c, {
        get: (c, key) => (used.add(key), typeof c[key] === 'function' ? c[key].bind(c) : c[key]),
        set: (c, key, value) => (used.add(key), Reflect.set(c, key, value)),
      });
      script(spy, ourKit());
    }
    const { c } = onBitmap();
    // The first needs a DOM, and the other implementation lacks the second.
    assert.deepEqual(
      [...members].filter((member) => !(member in c)),
      ['drawFocusIfNeeded'],
    );
    assert.deepEqual([...members].filter((member) => !used.has(member)).sort(), ['drawFocusIfNeeded', 'isContextLost']);
    assert.equal(c.isContextLost(), false);
  });

  const points: [number, number][] = [
    [8, 80],
    [25, 20],
    [45, 60],
    [70, 12],
    [92, 70],
  ];
  const curves = Object.entries(d3).filter(([name]) => /^curve/.test(name)) as [string, d3.CurveFactory][];
  const symbols = Object.entries(d3).filter(([name]) => /^symbol[A-Z]/.test(name)) as [string, d3.SymbolType][];
  const shapes: Record<string, (c: any) => unknown> = {
    ...Object.fromEntries(curves.map(([name, curve]) => [name, (c) => d3.line().curve(curve).context(c)(points)])),
    ...Object.fromEntries(
      symbols.map(([name, type]) => [name, (c) => (c.translate(50, 50), d3.symbol(type, 2000).context(c)())]),
    ),
    area: (c) =>
      d3
        .area()
        .y0(95)
        .y1(([, y]) => y)
        .curve(d3.curveMonotoneX)
        .context(c)(points),
    pie(c) {
      c.translate(50, 50);
      const arc = d3.arc<any>().innerRadius(18).outerRadius(45).cornerRadius(5).context(c);
      d3.pie()
        .padAngle(0.08)([3, 1, 4, 2])
        .forEach((slice) => arc(slice));
    },
  };

  it("agree on d3-shape's curves, symbols, areas and pies", () => {
    assert.ok(curves.length > 15 && symbols.length > 10);
    for (const [name, build] of Object.entries(shapes)) {
      compare(`d3 ${name}`, (c) => {
        build(c);
        Object.assign(c, { fillStyle: 'orange', lineWidth: 2 });
        c.fill();
        c.stroke();
      });
    }
  });

  it("agree on d3-shape's SVG strings", () => {
    const data = d3.arc().cornerRadius(6)({ innerRadius: 15, outerRadius: 45, startAngle: 0.3, endAngle: 5 });
    compare('d3 string', (c, { Path2D }) => void (c.translate(50, 50), c.fill(new Path2D(data))));
  });
});
