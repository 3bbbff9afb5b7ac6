import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { badArgument, toText } from '../base/arguments.js';
import { isDesktopAllowed } from '../platform/portal/access.js';

/** A host with a port, which would pass for a scheme. */
const HOST_AND_PORT = /^(localhost|[\w-]+(\.[\w-]+)+):\d+([/?#]|$)/i;

/**
 * Opens a URL in the user's browser, or in the program for its scheme. With no scheme it is a file if one exists, and
 * otherwise gets `http://`. Resolves to whether the desktop took it.
 */
export async function launchDefaultBrowser(url: string): Promise<boolean> {
  const call = 'launchDefaultBrowser';
  const text = toText(call, 'the URL', url).trim();
  const hasScheme = /^[a-z][a-z\d+.-]*:/i.test(text) && !HOST_AND_PORT.test(text);
  if (!hasScheme && existsSync(text)) return launchDefaultApplication(text);
  if (!hasScheme && text.startsWith('/')) return false;
  const uri = hasScheme ? text : `http://${text}`;
  if (/\p{Cc}/u.test(uri) || !URL.canParse(uri)) throw badArgument(call, 'a URL', url);
  if (!/^file:/i.test(uri)) return isDesktopAllowed() && (await import('./opening.js')).openUri(uri);
  try {
    return await launchDefaultApplication(fileURLToPath(uri));
  } catch {
    throw badArgument(call, 'the URL of a file on this computer', url);
  }
}

/** Opens a file or folder in the program for its type. Resolves to whether it can be read and the desktop took it. */
export async function launchDefaultApplication(path: string): Promise<boolean> {
  const call = 'launchDefaultApplication';
  if (!toText(call, 'the path', path) || path.includes('\0')) throw badArgument(call, 'the path of a file', path);
  const absolute = resolve(path);
  return isDesktopAllowed() && (await import('./opening.js')).openFile(absolute);
}
