import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';
import { plain, replayAll } from './recordings.js';

function encode(value) {
  if (value instanceof wx.Window) return { window: value.getName() };
  return Array.isArray(value) ? value.map(encode) : value;
}

describe('recorded wxWidgets behaviour: the window tree', () => {
  useApp();

  it('returns the same from every call', () => {
    const frame = new wx.Frame(null);
    replayAll('tree', ({ steps }) => {
      frame.destroyChildren();
      const root = plain(frame, { name: 'root' });
      root.setSize(0, 0, 600, 400);
      const windows = { root };
      const decode = (value) => (value?.window ? windows[value.window] : value?.flag ? wx[value.flag] : value);
      steps.forEach((step, index) => {
        if (step.create) {
          windows[step.create] = plain(windows[step.parent], { name: step.create });
          return;
        }
        const result = encode(windows[step.on][step.call](...step.args.map(decode)));
        if ('returns' in step && !isDeepStrictEqual(result, step.returns)) {
          assert.fail(`step ${index}, ${JSON.stringify(step)}, gave ${JSON.stringify(result)}`);
        }
      });
    });
  });
});
