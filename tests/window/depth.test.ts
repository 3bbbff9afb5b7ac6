import assert from 'node:assert/strict';
import * as wx from 'wayframe';

/** Counts from the class to `Object`, both included. */
function depthOf({ prototype }) {
  let depth = 0;
  for (let level = prototype; level; level = Object.getPrototypeOf(level)) depth++;
  return depth;
}

describe('inheritance', () => {
  it('keeps Window at most 4 deep', () => {
    assert.ok(depthOf(wx.Window) <= 4, `Window is ${depthOf(wx.Window)} deep`);
  });

  it('keeps every exported window class at most 9 deep', () => {
    const classes = Object.values<any>(wx).filter((value) => value?.prototype instanceof wx.Window);
    assert.ok(classes.includes(wx.TreeCtrl));
    assert.deepEqual(
      classes.filter((each) => depthOf(each) > 9).map(({ name }) => name),
      [],
    );
  });

  it('has DC extend nothing', () => {
    assert.equal(Object.getPrototypeOf(wx.DC.prototype), Object.prototype);
  });
});
