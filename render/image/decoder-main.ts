/** The program of the decoder process. It is sent there as text, so it may use nothing of this module but types. */
import type * as Fs from 'node:fs';
import type * as Timers from 'node:timers/promises';
import type Sharp from 'sharp';
import type { Size } from '../geometry.js';

/** What to make of a file. It travels as JSON, after its own length and the file's, and before the file. */
export interface Job {
  readonly format: string;
  /** The box to shrink the picture into. */
  readonly fit?: Size | undefined;
  /** Whether the picture stays as it is stored, whatever orientation the file states. */
  readonly ignoresExif?: boolean;
  /** The exact size to make. */
  readonly size?: Size;
  /** What the job may use before the process ends itself. */
  readonly limits: { readonly seconds: number; readonly mebibytes: number };
}

/** The answer, as JSON after its length. Only `pixels` has more to follow: premultiplied RGBA. */
export type Reply =
  | ({ readonly kind: 'pixels'; readonly isOpaque: boolean } & Size)
  | ({ readonly kind: 'too large' } & Size)
  | { readonly kind: 'refused' | 'exhausted' | 'no sharp'; readonly reason: string };

/** What the process is started with. */
export interface Settings {
  readonly sharpPath: string;
  readonly maxPixels: number;
  readonly maxSide: number;
}

/** Answers the jobs on standard input, one at a time, until that ends. */
export async function decoderMain(
  load: (name: string) => unknown,
  fitted: (size: Size, box?: Size) => Size,
  { sharpPath, maxPixels, maxSide }: Settings,
): Promise<void> {
  const fs = load('node:fs') as typeof Fs;
  const parent = process.ppid;
  process.title = 'wayframe-pictures';
  // Unlike exiting, this does not wait for a drawing that may never end.
  const die = (): void => void process.kill(process.pid, 'SIGKILL');

  const read = (length: number): Buffer => {
    const bytes = Buffer.allocUnsafeSlow(length);
    for (let at = 0, count; at < length; at += count) {
      if ((count = fs.readSync(0, bytes, at, length - at, null)) === 0) process.exit();
    }
    return bytes;
  };

  const answer = (reply: Reply, pixels?: Uint8Array): void => {
    const text = Buffer.from(JSON.stringify(reply));
    fs.writeFileSync(1, Buffer.concat([new Uint8Array(Uint32Array.of(text.length).buffer), text]));
    if (pixels) fs.writeFileSync(1, pixels);
  };

  const watch = ({ seconds, mebibytes }: Job['limits']): NodeJS.Timeout => {
    const start = process.cpuUsage();
    return setInterval(() => {
      if (process.ppid !== parent) die();
      const { user, system } = process.cpuUsage(start);
      const isSlow = user + system > seconds * 1e6;
      if (!isSlow && process.memoryUsage.rss() <= mebibytes * 2 ** 20) return;
      answer({ kind: 'exhausted', reason: isSlow ? `${seconds} s of processor time` : `${mebibytes} MiB of memory` });
      die();
    }, 25);
  };

  const decode = async (sharp: typeof Sharp, job: Job, file: Buffer): Promise<void> => {
    // Tags that libtiff does not know are common, and only warned of.
    const failOn = job.format === 'TIFF' ? 'error' : 'warning';
    const autoOrient = !job.ignoresExif;
    let image = sharp(file, { failOn, autoOrient, ignoreIcc: true, limitInputPixels: false });
    let { size } = job;
    if (!size) {
      const found = await image.metadata();
      const { width, height } = autoOrient ? found.autoOrient : found;
      if (width * height > maxPixels || Math.max(width, height) > maxSide) {
        return answer({ kind: 'too large', width, height });
      }
      // sharp would convert these through a profile, and Skia does not.
      if (job.format === 'JPEG' && found.space === 'cmyk') return answer({ kind: 'refused', reason: 'CMYK' });
      size = fitted({ width, height }, job.fit);
    }
    image = image.resize(size.width, size.height, { fit: 'fill' }).toColourspace('srgb').ensureAlpha();
    const pixels = await image.raw({ depth: 'uchar' }).toBuffer();
    if (pixels.length !== size.width * size.height * 4) throw new Error('its channels are not those of a picture');
    let isOpaque = true;
    for (let i = job.format === 'JPEG' ? pixels.length : 0; i < pixels.length; i += 4) {
      const alpha = pixels[i + 3] ?? 0;
      if (alpha === 255) continue;
      isOpaque = false;
      for (let at = i; at < i + 3; at++) pixels[at] = ((pixels[at] ?? 0) * alpha) / 255 + 0.5;
    }
    answer({ kind: 'pixels', isOpaque, width: size.width, height: size.height }, pixels);
  };

  const reasonOf = (error: unknown): string => String(error instanceof Error ? error.message : error).trim();
  let sharp: typeof Sharp | string;
  try {
    sharp = load(sharpPath) as typeof Sharp;
    sharp.cache(false);
    sharp.block({ operation: ['VipsForeignLoad'] });
    sharp.unblock({
      operation: ['Jpeg', 'Png', 'Webp', 'Tiff', 'Heif', 'Svg'].map((name) => `VipsForeignLoad${name}Buffer`),
    });
  } catch (error) {
    sharp = reasonOf(error);
  }

  const serve = async (): Promise<void> => {
    const [jobLength = 0, fileLength = 0] = new Uint32Array(read(8).buffer);
    const job = JSON.parse(read(jobLength).toString()) as Job;
    const file = read(fileLength);
    if (typeof sharp === 'string') return answer({ kind: 'no sharp', reason: sharp });
    const watchdog = watch(job.limits);
    await decode(sharp, job, file).catch((error: unknown) => answer({ kind: 'refused', reason: reasonOf(error) }));
    clearInterval(watchdog);
  };

  const turn = (load('node:timers/promises') as typeof Timers).setImmediate;
  for (;;) {
    await serve();
    // The file and the pixels go now, as the next job may be long in coming. Their finalizers need a turn.
    await turn();
    globalThis.gc?.();
    await turn();
  }
}
