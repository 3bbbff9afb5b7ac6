import type { GlyphRun, ShapedLine } from '../text/shape.js';

/** Text as it is drawn: a tab is four spaces, another control character one, and what is no character is U+FFFD. */
export function printable(text: string): string {
  return text
    .replaceAll('\t', '    ')
    .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** The same line, with each combining mark in the cluster of its letter. */
export function joinMarks(line: ShapedLine): ShapedLine {
  if (!/\p{M}/u.test(line.text)) return line;
  const runs = line.runs.map((run) => {
    const bases = new Map<number, number>();
    let base: number | undefined;
    for (const start of run.clusters.slice().sort()) {
      if (base === undefined || !/^\p{M}/u.test(line.text.slice(start, start + 2))) base = start;
      bases.set(start, base);
    }
    return { ...run, clusters: run.clusters.map((start) => bases.get(start) ?? start) };
  });
  return { ...line, runs };
}

/** For each offset at which a cluster of the line starts, the offset at which it ends. */
export function clusterEnds(line: ShapedLine): Map<number, number> {
  const starts = [...new Set(line.runs.flatMap((run) => [...run.clusters]))].sort((a, b) => a - b);
  return new Map(starts.map((start, i) => [start, starts[i + 1] ?? line.text.length]));
}

/** A run with its text, and its edges in ems. */
export interface TextRun {
  readonly run: GlyphRun;
  readonly text: string;
  readonly left: number;
  readonly right: number;
}

/** The runs of a line in reading order. */
export function textRuns(line: ShapedLine): TextRun[] {
  return line.runs
    .filter((run) => run.glyphs.length > 0)
    .map((run) => ({ run, start: run.clusters.reduce((a, b) => Math.min(a, b)), left: run.positions[0] ?? 0 }))
    .sort((a, b) => a.left - b.left)
    .map((item, i, all) => ({ ...item, left: i ? item.left : 0, right: all[i + 1]?.left ?? line.advance }))
    .sort((a, b) => a.start - b.start)
    .map((item, i, all) => ({ ...item, text: printable(line.text.slice(i ? item.start : 0, all[i + 1]?.start)) }));
}
