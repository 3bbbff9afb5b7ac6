import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { XdgActivationV1 } from '../../protocols/generated/xdg-activation-v1.js';
import { runtime } from '../../src/app/runtime.js';
import { showPanel, useApp } from '../support/app.js';

interface SwayNode {
  name: string | null;
  urgent: boolean;
  nodes: SwayNode[];
  floating_nodes: SwayNode[];
}
const flatten = (node: SwayNode): SwayNode[] => [node, ...[...node.nodes, ...node.floating_nodes].flatMap(flatten)];

describe('activation on sway', () => {
  const t = useApp({ kind: 'sway' });
  const isUrgent = async (title: string) =>
    flatten((await t.compositor.query('tree')) as SwayNode).some(({ name, urgent }) => name === title && urgent);

  async function showActive(title: string) {
    const { frame } = showPanel();
    frame.setTitle(title);
    await waitFor(() => frame.isActive());
    return frame;
  }

  it('raises a frame', async () => {
    await t.compositor.command('focus_on_window_activation focus');
    const first = await showActive('first');
    await showActive('second');
    await t.compositor.input.key('a');
    await t.app.whenIdle();
    assert.equal(first.raise(), true);
    await waitFor(() => first.isActive());
    first.hide();
    assert.equal(first.raise(), false);
  });

  it('marks a frame that wants attention', async () => {
    await t.compositor.command('focus_on_window_activation urgent');
    const first = await showActive('first');
    await showActive('second');
    assert.equal(first.requestUserAttention(), true);
    await waitFor(() => isUrgent('first'));
  });

  it("spends the launcher's token on the first frame", async () => {
    await t.compositor.command('focus_on_window_activation urgent');
    await t.compositor.command('no_focus [title="launched"]');
    await showActive('launcher');
    const request = runtime().platform.connection.bind(XdgActivationV1).getActivationToken();
    const token = new Promise<string>((resolve) => request.on('done', resolve));
    request.commit();
    process.env['XDG_ACTIVATION_TOKEN'] = await token;
    new wx.Frame(null, { title: 'launched' }).show();
    await waitFor(() => isUrgent('launched'));
    assert.equal(process.env['XDG_ACTIVATION_TOKEN'], undefined);
  });
});

describe('activation where the compositor has none', () => {
  const t = useApp();

  it('returns false', async function () {
    if (runtime().platform.connection.tryBind(XdgActivationV1)) this.skip();
    const { frame } = showPanel();
    await t.app.whenIdle();
    assert.deepEqual([frame.raise(), frame.requestUserAttention()], [false, false]);
  });
});
