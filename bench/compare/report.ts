/** Turns samples into the Markdown table. */
import { availableParallelism, cpus, loadavg } from 'node:os';
import type { Metric, Sample } from './measure.js';
import { DRAWINGS, type Side } from './workloads.js';

/** The samples of a workload on a side; none if it did not run. */
export type Samples = (workload: string, side: Side) => readonly Sample[];

/** A median, which is NaN without samples, and its cell. */
interface Figure {
  readonly median: number;
  readonly text: string;
}

const UNITS = { cpu: ' ms', elapsed: ' ms', memory: ' MiB', mainSwitches: '', allSwitches: '' };
const HEADINGS = ['Workload', 'Wayframe', 'Against', 'Its figure', 'Ratio', 'Target', 'Result'];

function rounded(value: number): string {
  return value >= 100 || Number.isInteger(value) ? value.toFixed(0) : value.toFixed(value >= 10 ? 1 : 2);
}

function summarise(samples: readonly Sample[], metric: Metric): Figure {
  const values = samples.map((sample) => sample[metric] ?? NaN).sort((a, b) => a - b);
  if (values.length === 0) return { median: NaN, text: '' };
  const at = (index: number): number => values.at(index) ?? NaN;
  const median = (at((values.length - 1) >> 1) + at(values.length >> 1)) / 2;
  const spread = values.length > 1 ? ` (${rounded(at(0))}–${rounded(at(-1))})` : '';
  return { median, text: `${rounded(median)}${UNITS[metric]}${spread}` };
}

function verdict(value: number, limit: number): string {
  if (Number.isNaN(value)) return '';
  return value <= limit ? 'met' : 'MISSED';
}

function ratioCells(ratio: number, limit?: number): string[] {
  const text = Number.isFinite(ratio) ? `${ratio.toFixed(2)}×` : '';
  return limit ? [text, `≤ ${limit}×`, verdict(ratio, limit)] : [text, '', ''];
}

function rowsOf(samples: Samples): string[][] {
  const rows: string[][] = [];
  const figure = (name: string, side: Side, metric: Metric = 'cpu'): Figure => summarise(samples(name, side), metric);
  const add = (title: string, ours: Figure, against: string, theirs: Figure, last: string[]): void => {
    if (ours.text || theirs.text) rows.push([title, ours.text, against, theirs.text, ...last]);
  };
  const compare = (title: string, name: string, limit?: number, metric?: Metric, side: Side = 'wx'): number => {
    const [ours, theirs] = [figure(name, 'wayframe', metric), figure(name, side, metric)];
    add(title, ours, side === 'wx' ? 'wxGTK' : 'Floor', theirs, ratioCells(ours.median / theirs.median, limit));
    return ours.median / theirs.median;
  };

  compare('One label among 200 controls', 'label', 0.5);
  compare('Scroll a full-screen list', 'list', 0.5);
  compare('Resize a form of 200 controls', 'resize', 0.5);
  compare('Create and show 2,000 controls', 'create', 0.2);
  const logs = Object.entries(DRAWINGS).map(([name, title]) => Math.log(compare(title, name, 1.2)));
  const mean = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
  if (mean) rows.push(['Drawing, geometric mean', '', 'wxGTK', '', ...ratioCells(mean, 0.5)]);
  for (const [metric, word] of [
    ['cpu', 'CPU'],
    ['elapsed', 'elapsed'],
  ] as const) {
    compare(`Start to first frame, ${word}`, 'start', 1.3, metric, 'floor');
    compare(`Start to first frame, ${word}`, 'start', undefined, metric);
  }

  const [memory, floor] = [figure('memory', 'wayframe', 'memory'), figure('memory', 'floor', 'memory')];
  const extra = memory.median - floor.median;
  add('Resident memory', memory, 'Floor', floor, [`+${rounded(extra)} MiB`, '≤ +30 MiB', verdict(extra, 30)]);
  compare('Resident memory', 'memory', undefined, 'memory');
  for (const [metric, words] of [
    ['mainSwitches', 'main thread'],
    ['allSwitches', 'all threads'],
  ] as const) {
    const [ours, theirs] = [figure('idle', 'wayframe', metric), figure('idle', 'wx', metric)];
    add(`Wake-ups in 10 s, ${words}`, ours, 'wxGTK', theirs, ['', '0', verdict(ours.median, 0)]);
  }

  const base = figure('label', 'wayframe');
  for (const [name, title, against] of [
    ['label-4k', 'One label at 4K', '1080p'],
    ['label-2000', 'One label among 2,000 controls', '200 controls'],
  ] as const) {
    const ours = figure(name, 'wayframe');
    if (ours.text) add(title, ours, against, base, ratioCells(ours.median / base.median, 1.3));
  }
  return rows;
}

/** The table, and a line on the machine. */
export function report(samples: Samples, runs: number, versions: string): string {
  const rows = [HEADINGS, ...rowsOf(samples)];
  const widths = HEADINGS.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  const lines = rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`);
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, load ${loadavg()[0]?.toFixed(1)}`;
  return `${lines.join('\n')}\n\nMedian (least–most) of ${runs} ${runs === 1 ? 'run' : 'runs'}. ${machine}. ${versions}.`;
}
