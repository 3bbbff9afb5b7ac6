import type { Driver } from './driver.js';
import { createFfiNapiDriver } from './drivers/ffi-napi.js';
import { createKoffiDriver } from './drivers/koffi.js';
import { requireNode } from './node-only.js';

let active: Driver | undefined;

/** The driver that `WAYFRAME_FFI` names, loaded on first use. */
export function driver(): Driver {
  return (active ??= load(process.env.WAYFRAME_FFI));
}

function load(name: string | undefined): Driver {
  requireNode();
  if (!name || name === 'koffi') return createKoffiDriver();
  if (name === 'ffi-napi') return createFfiNapiDriver();
  throw new Error(`WAYFRAME_FFI is "${name}". Set it to "koffi" or "ffi-napi", or unset it.`);
}
