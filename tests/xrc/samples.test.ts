import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as wx from '../../src/index.js';
import { useApp } from '../support/app.js';
import { describeOurs, loadInWxPython, type Resource } from './samples-compare.js';

const FOLDER = '/usr/share/doc/wx3.2-examples/examples/samples/xrc/rc';

describe("the XRC files of Debian's wx3.2-examples", () => {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith('.xrc'));
  let expected: Record<string, Resource[]>;
  before(async function () {
    this.timeout(120_000);
    expected = await loadInWxPython(names.map((name) => join(FOLDER, name)));
  });
  useApp();

  it('are all there', () => {
    assert.equal(names.length, 15);
    assert.ok(Object.values(expected).flat().length >= 15);
  });

  for (const name of names) {
    it(`${name} gives the windows, labels and values that wxPython loads`, async () => {
      const path = join(FOLDER, name);
      const file = await wx.XmlResource.load(path, { onWarning: () => {} });
      for (const resource of expected[path]!) assert.deepEqual(describeOurs(file, resource), resource.tree);
    });
  }
});
