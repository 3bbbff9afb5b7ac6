import { getSystemErrorMap } from 'node:util';
import { driver } from './active-driver.js';

/** A failed C call. */
export class SystemError extends Error {
  override readonly name = 'SystemError';
  /** The value of `errno`. */
  readonly errno: number;
  /** Its symbolic name, such as `ENOMEM`. */
  readonly code: string;
  /** Its meaning in words. */
  readonly reason: string;

  /** By default takes the `errno` of the last call, so make no other call in between. */
  constructor(call: string, errno: number = driver().errno()) {
    const [code, reason] = getSystemErrorMap().get(-errno) ?? [`errno ${errno}`, 'unknown error'];
    super(`${call} failed: ${reason} (${code})`);
    this.errno = errno;
    this.code = code;
    this.reason = reason;
  }
}
