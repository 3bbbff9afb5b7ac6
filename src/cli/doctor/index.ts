import { parseArgs } from 'node:util';
import { foreignRuntime } from '../../../ffi/node-only.js';
import { checkAccessibility } from './accessibility.js';
import { checkCursors, checkFonts } from './appearance.js';
import { checkCompositor } from './compositor.js';
import { fatal, missing, reasonOf, type Finding, type Section } from './finding.js';
import { checkLibraries, checkRuntime, checkTools } from './system.js';

/** The help text of `wayframe doctor`. */
export const usage = `Usage: wayframe doctor [--json]

Reports on what Wayframe programs need here, with a remedy for whatever is missing.
Exits with 1 only if no program could run.

Options:
      --json  Print the report as JSON`;

/** Milliseconds after the report when a check that was given up on stops holding the process. */
const LINGER = 1000;

/** Runs `wayframe doctor`. */
export async function run(args: string[]): Promise<number> {
  const { values } = parseArgs({ args, options: { json: { type: 'boolean' } } });
  const sections = await examine();
  const canRun = sections.every(({ findings }) => findings.every(({ status }) => status !== 'fatal'));
  console.log(values.json ? JSON.stringify({ canRun, sections }, null, 2) : describe(sections, canRun));
  setTimeout(() => process.exit(), LINGER).unref();
  return canRun ? 0 : 1;
}

async function examine(): Promise<Section[]> {
  const foreign = foreignRuntime();
  // Every other check would describe the wrong runtime, or fail with it.
  if (foreign)
    return [
      {
        title: 'Runtime',
        findings: [fatal('Node', `this is ${foreign}, and Wayframe needs Node.js`, 'run it with node')],
      },
    ];
  return [
    await section('Runtime', checkRuntime),
    await section('Libraries', checkLibraries),
    ...(await checkCompositor()),
    await section('Fonts', checkFonts),
    await section('Cursors', checkCursors),
    await section('Accessibility', checkAccessibility),
    await section('Test tools', checkTools),
  ];
}

async function section(title: string, check: () => Finding[] | Promise<Finding[]>): Promise<Section> {
  try {
    return { title, findings: await check() };
  } catch (error) {
    const remedy = 'mend any fatal finding above; otherwise install the package again';
    return { title, findings: [missing('not checked', reasonOf(error), remedy)] };
  }
}

function describe(sections: readonly Section[], canRun: boolean): string {
  const blocks = sections.map(({ title, findings }) => {
    const lines = findings.map(
      ({ name, status, detail, remedy }) =>
        `  ${status.padEnd(9)}${name}: ${detail}${remedy ? `\n${' '.repeat(13)}remedy: ${remedy}` : ''}`,
    );
    return [title, ...lines].join('\n');
  });
  return [...blocks, canRun ? 'Programs can run.' : 'No program can run until the fatal findings are mended.'].join(
    '\n\n',
  );
}
