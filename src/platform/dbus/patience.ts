import { realTime } from '../../../ffi/event-loop.js';

/** How long the desktop's services get, in milliseconds. */
export const patience = {
  /** For the desktop's settings, once all else is ready for the first window. */
  start: 250,
  /** For the answer to a call, which may have to start the service. */
  call: 3000,
  /** A dialog that ends sooner than this was not ended by a person. */
  glance: 500,
};

/** Time is counted in this many slices, so that a spell in which we were too busy to listen costs only one. */
const SLICES = 5;

/** Settles as the promise does, or rejects if that takes too long. It keeps the process alive meanwhile. */
export function inTime<T>(promise: Promise<T>, milliseconds = patience.call): Promise<T> {
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    const wait = (slices: number): void => {
      if (slices === 0) reject(new Error('there was no answer'));
      else timer = realTime.setTimeout(() => wait(slices - 1), milliseconds / SLICES);
    };
    wait(SLICES);
    void promise.then(resolve, reject).finally(() => realTime.clearTimeout(timer));
  });
}
