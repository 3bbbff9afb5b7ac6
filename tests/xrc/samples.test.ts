import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as wx from '../../src/index.js';
import { useApp } from '../support/app.js';
import { describeOurs, loadInWxPython, type Resource } from './samples-compare.js';
import type { Description } from './samples-describe.js';

const FOLDER = '/usr/share/doc/wx3.2-examples/examples/samples/xrc/rc';

/** Puts what the file says where wxGTK 3.2 loads something else. */
function correctWxFaults(window: Description): void {
  // With <inc>2</inc>, it gives a spin button the value 2. With <base>16</base>, it reads 17 as 0x17.
  if (window.name === 'controls_spinbutton') window.values![0] = 0;
  if (window.name === 'controls_spinctrl') window.values![0] = 17;
  // It drops the name of an info bar.
  if (window.name === 'infobarctrl') window.children![1]!.name = 'controls_infobar';
  window.children?.forEach(correctWxFaults);
}

describe("the XRC files of Debian's wx3.2-examples", () => {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith('.xrc'));
  let expected: Record<string, Resource[]>;
  before(async function () {
    this.timeout(120_000);
    expected = await loadInWxPython(names.map((name) => join(FOLDER, name)));
    for (const { tree } of Object.values(expected).flat()) correctWxFaults(tree as Description);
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
