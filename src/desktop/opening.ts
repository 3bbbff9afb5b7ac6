import { spawn } from 'node:child_process';
import { constants, open } from 'node:fs/promises';
import { tokenForOtherProgram } from '../platform/activation.js';
import { Refusal } from '../platform/dbus/connection.js';
import { inTime } from '../platform/dbus/patience.js';
import { reachPortal, type PortalRequest } from '../platform/portal/portal.js';
import { realHostOf, withForeignParent } from '../shell/hosts/foreign-parent.js';

/** Milliseconds for xdg-open to fail in. With some programs it runs for as long as they do. */
const OPENER_PATIENCE = 1000;

/** Has the desktop open a URI, which starts with a scheme. */
export function openUri(uri: string): Promise<boolean> {
  return handOver({ member: 'OpenURI', signature: 'ss', values: [uri] }, new URL(uri).href);
}

/** Has the desktop open an absolute path. */
export async function openFile(path: string): Promise<boolean> {
  // Opening a pipe would otherwise wait for its writer.
  const file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK).catch(() => null);
  if (!file) return false;
  try {
    return await handOver({ member: 'OpenFile', signature: 'sh', values: [0], fds: [file.fd] }, path);
  } finally {
    await file.close();
  }
}

/** Asks the portal, or failing that xdg-open. `target` starts with a scheme or a slash, so it is never an option. */
async function handOver(what: Omit<PortalRequest, 'portal' | 'options'>, target: string): Promise<boolean> {
  const host = realHostOf(null);
  const token = host?.surface ? await tokenForOtherProgram(host.surface) : '';
  try {
    const portal = await reachPortal('OpenURI');
    const options = { activation_token: token !== '' && (['s', token] as const) };
    const results = await withForeignParent(host, (parent) =>
      portal.request({ ...what, portal: 'OpenURI', values: [parent, ...what.values], options, isBrief: true }),
    );
    return results !== null;
  } catch (error) {
    return !(error instanceof Refusal && error.isForbidden) && runOpener(target, token);
  }
}

async function runOpener(target: string, token: string): Promise<boolean> {
  const env = { ...process.env, XDG_ACTIVATION_TOKEN: token || undefined };
  const hasSucceeded = new Promise<boolean>((resolve) => {
    const child = spawn('xdg-open', [target], { detached: true, stdio: 'ignore', env });
    child.on('error', () => resolve(false));
    child.on('exit', (code) => resolve(code === 0));
    child.unref();
  }).catch(() => false);
  return inTime(hasSucceeded, OPENER_PATIENCE).catch(() => true);
}
