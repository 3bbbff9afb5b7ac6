import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { findByRole, UIActionSimulator, waitFor, waitForRole } from 'wayframe/testing';
import { createDashboard } from '../../examples/dashboard/frame.js';
import { useApp } from '../support/app.js';

describe('the dashboard example', () => {
  const t = useApp({ width: 1280, height: 800 });
  afterEach(() => wx.setTheme({}));

  it('draws its chart, follows a link to the other page, and turns dark', async () => {
    const frame = await createDashboard();
    frame.show();
    const user = new UIActionSimulator();
    assert.ok((await t.shot()).count(`${wx.getTheme().colours.accent}`) > 500, 'the line of the chart shows');
    await user.click(await waitForRole('link', { label: 'how the farm works' }));
    await waitForRole('link', { label: 'live figures' });
    await user.click(findByRole('check box')!);
    await waitFor(async () => (await t.shot()).count(`${wx.createTheme({ scheme: 'dark' }).colours.popup}`) > 50_000);
  });
});
