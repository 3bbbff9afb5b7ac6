/** What the comparison runs. */

/** A program that is measured. */
export type Side = 'wayframe' | 'wx' | 'floor';

/** One scene, and how it is measured. */
export interface Workload {
  /** The clients' name for the scene. */
  readonly scene: string;
  /** The programs that run it. */
  readonly sides: readonly Side[];
  /** Frames before the measurement. */
  readonly warmUp: number;
  /** Frames that are measured; 0 if nothing moves. */
  readonly frames: number;
  /** Whether the screen is 3840×2160. */
  readonly is4K?: boolean;
  /** What to read from the process once it is at rest. */
  readonly atRest?: 'memory' | 'wakeUps';
}

/** The drawing cases, with their titles. */
export const DRAWINGS: Readonly<Record<string, string>> = {
  rectangles: '2,000 rectangles',
  ellipses: '2,000 ellipses',
  rounded: '2,000 rounded rectangles',
  lines: '2,000 lines',
  text: '2,000 changing strings',
  fill: 'Translucent fill',
  blits: 'Eight blits with alpha',
  scaled: 'Scaled image',
};

const BOTH = ['wayframe', 'wx'] as const;
const CONTROLS = { sides: BOTH, warmUp: 60, frames: 60 };
const STILL = { sides: BOTH, warmUp: 0, frames: 0 };

/** Every workload, by its name on the command line. */
export const WORKLOADS: Readonly<Record<string, Workload>> = {
  label: { ...CONTROLS, scene: 'label' },
  'label-2000': { ...CONTROLS, scene: 'label-2000', sides: ['wayframe'] },
  'label-4k': { ...CONTROLS, scene: 'label', sides: ['wayframe'], is4K: true },
  list: { ...CONTROLS, scene: 'list' },
  resize: { ...CONTROLS, scene: 'resize', warmUp: 30 },
  create: { ...STILL, scene: 'create' },
  ...Object.fromEntries(Object.keys(DRAWINGS).map((scene) => [scene, { scene, sides: BOTH, warmUp: 20, frames: 30 }])),
  start: { ...STILL, scene: 'greeting', sides: [...BOTH, 'floor'] },
  memory: { ...STILL, scene: 'form', sides: [...BOTH, 'floor'], atRest: 'memory' },
  idle: { ...STILL, scene: 'form', atRest: 'wakeUps' },
};
