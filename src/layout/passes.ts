import type { Sizer } from './sizer.js';

/** Repeats, after which a layout whose handlers ask for another every time is left as it is. */
const MAX_REPEATS = 4;

const repeats = new Set<Sizer>();
let isRunning = false;

/** Has the sizer laid out again once the outermost layout is done, so that layouts never run inside themselves. */
export function repeatLater(sizer: Sizer): void {
  repeats.add(sizer);
}

/** Measures and arranges the sizer; the outermost call then does the repeats that handlers asked for. */
export function runPass(sizer: Sizer): void {
  if (isRunning) return sizer.arrange(true);
  isRunning = true;
  try {
    sizer.arrange(true);
    for (let round = 0; round < MAX_REPEATS && repeats.size > 0; round++) {
      const due = [...repeats];
      repeats.clear();
      for (const other of due) other.arrange(true);
    }
  } finally {
    isRunning = false;
    if (repeats.size > 0) repeats.clear();
  }
}
