import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';
import { plain, replayAll } from './recordings.js';

describe('recorded wxWidgets behaviour: constraints', () => {
  useApp();

  it('places every child on the same pixels', () => {
    const frame = new wx.Frame(null);
    replayAll('constraints', ({ size: [width, height], children, rects }) => {
      const parent = plain(frame);
      parent.setSize(width, height);
      const windows = children.map(() => plain(parent));
      children.forEach(({ size, rules }, index) => {
        const constraints = new wx.LayoutConstraints();
        for (const [edge, relation, ...args] of rules) {
          if (relation !== 'absolute' && relation !== 'asIs')
            args[0] = args[0] === 'parent' ? parent : windows[args[0]];
          constraints[edge][relation](...args);
        }
        windows[index].setSize(...size);
        windows[index].setConstraints(constraints);
      });
      parent.layout();
      const actual = windows.map((window) => window.getRect()).map((r) => [r.x, r.y, r.width, r.height]);
      parent.destroy();
      assert.deepEqual(actual, rects);
    });
  });
});
