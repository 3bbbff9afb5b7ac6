import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { showPanel, useApp } from '../support/app.js';

describe('StatusBar', () => {
  const t = useApp();

  it('shares what fixed fields leave among the variable ones', () => {
    const bar = showPanel(404).frame.createStatusBar(3);
    bar.setStatusWidths([-2, 100, -1]);
    assert.deepEqual(
      [0, 1, 2, 3].map((field) => bar.getFieldRect(field)?.width),
      [200, 100, 100, undefined],
    );
  });

  it('keeps a stack of texts for each field', () => {
    const bar = showPanel().frame.createStatusBar(2);
    bar.setStatusText('a', 1);
    bar.pushStatusText('b', 1);
    bar.setStatusText('c', 1);
    bar.setFieldsCount(3);
    assert.equal(bar.getStatusText(1), 'c');
    bar.popStatusText(1);
    assert.equal(bar.getStatusText(1), 'a');
  });

  it('refuses bad input and stays as it was', () => {
    const { frame } = showPanel();
    assert.throws(() => frame.setStatusText('a'), /createStatusBar first/);
    const bar = frame.createStatusBar(2);
    assert.throws(() => bar.popStatusText(), /no pushed text/);
    assert.throws(() => bar.setStatusText('a', 2), /no field 2/);
    assert.throws(() => bar.setFieldsCount(3, [1]), /each of the 3 fields/);
    assert.equal(bar.getFieldsCount(), 2);
  });

  it('keeps long text in its field, also in a sizer', async () => {
    const { panel } = showPanel();
    const bar = new wx.StatusBar(panel);
    bar.setFieldsCount(2, [100, -1]);
    bar.setForegroundColour('#ff0000');
    bar.setFont(new wx.Font(20));
    bar.setStatusText('HHHHH\n'.repeat(30));
    const sizer = new wx.BoxSizer(wx.VERTICAL);
    sizer.add(bar, { flag: wx.EXPAND });
    panel.setSizer(sizer);
    panel.layout();
    const ink = (await t.shot()).boundsOf('#ff0000')!;
    assert.ok(ink.width > 40 && ink.width <= 88, `${ink.width}`);
    assert.equal(bar.getSize().width, 300);
  });
});
