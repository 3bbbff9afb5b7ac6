import assert from 'node:assert/strict';
import fc from 'fast-check';
import { containsPoint, offsetRect } from '../../render/geometry.js';
import { scaleRect } from '../../render/pixel-grid.js';
import { Region } from '../../render/region.js';

const coordinate = fc.integer({ min: -4, max: 10 });
const extent = fc.integer({ min: 0, max: 9 });
const rect = fc.record({ x: coordinate, y: coordinate, width: extent, height: extent });
const rects = fc.array(rect, { maxLength: 6 });
const points = Array.from({ length: 625 }, (_, i) => ({ x: (i % 25) - 5, y: Math.floor(i / 25) - 5 }));
const coverage = (list) => points.map((point) => list.filter((each) => containsPoint(each, point)).length);
const bitmap = (list) => coverage(list).map(Boolean);
const check = (property) => fc.assert(property, { seed: 1, numRuns: 300 });

describe('Region', () => {
  const operations = {
    union: (a, b) => a || b,
    intersect: (a, b) => a && b,
    subtract: (a, b) => a && !b,
    xor: (a, b) => a !== b,
  };
  for (const [name, keep] of Object.entries(operations)) {
    it(`${name} matches a bitmap, and has one form for one area`, () => {
      check(
        fc.property(rects, rects, (a, b) => {
          const result = Region.fromRects(a)[name](b.length === 1 ? b[0] : Region.fromRects(b));
          const other = bitmap(b);
          const expected = bitmap(a).map((inside, i) => Number(keep(inside, other[i])));
          assert.deepEqual(coverage([...result]), expected);
          const pixels = points.filter((_, i) => expected[i]).map((point) => ({ ...point, width: 1, height: 1 }));
          assert.ok(result.isEqual(Region.fromRects(pixels)));
        }),
      );
    });
  }

  it('answers queries as a bitmap does', () => {
    check(
      fc.property(rects, rect, (list, probe) => {
        const region = Region.fromRects(list);
        const inside = bitmap(list);
        const probed = inside.filter((_, i) => containsPoint(probe, points[i]));
        assert.deepEqual(
          points.map((point) => region.contains(point)),
          inside,
        );
        assert.equal(region.intersects(probe), probed.some(Boolean));
        assert.equal(region.containsRect(probe), probed.every(Boolean));
        assert.equal(region.isEmpty(), !inside.includes(true));
      }),
    );
  });

  it('moves and scales as its rectangles do', () => {
    check(
      fc.property(rects, coordinate, coordinate, fc.constantFrom(0.3, 1.25, 1.5, 2), (list, dx, dy, factor) => {
        const region = Region.fromRects(list);
        assert.deepEqual(region.offset(dx, dy), Region.fromRects(list.map((each) => offsetRect(each, dx, dy))));
        assert.deepEqual(region.scale(factor), Region.fromRects(list.map((each) => scaleRect(each, factor))));
      }),
    );
  });

  it('gives its bounding box', () => {
    const region = new Region(5, 0, 2, 2).union(new Region(-3, 4, 2, 2)).union(new Region(9, 2, 1, 1));
    assert.deepEqual(region.getBox(), { x: -3, y: 0, width: 13, height: 6 });
    assert.equal(region.rectCount, 3);
    assert.equal(region.isEqual(region.getBox()), false);
    assert.deepEqual(Region.EMPTY.getBox(), { x: 0, y: 0, width: 0, height: 0 });
  });

  it('keeps to 32-bit integers whatever it is given', () => {
    const wild = fc.oneof(fc.double(), coordinate, fc.constantFrom(NaN, Infinity, -Infinity, 2 ** 31));
    const wildRect = fc.record({ x: wild, y: wild, width: wild, height: wild });
    check(
      fc.property(fc.array(wildRect), wild, wild, (list, dx, factor) => {
        const region = Region.fromRects(list).xor(new Region(0, 0, 5, 5));
        for (const each of [...region, ...region.offset(dx, 1), ...region.scale(factor)]) {
          assert.ok(Object.values(each).every((value) => value === (value | 0)) && each.width > 0 && each.height > 0);
        }
      }),
    );
    assert.ok(new Region(0, 0, NaN, 5).isEmpty());
    assert.ok(new Region(0, 0, Infinity, Infinity).contains({ x: 1e6, y: 1e6 }));
  });
});
