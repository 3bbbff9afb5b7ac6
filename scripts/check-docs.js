/** `npm run check:docs [-- PAGE…]`: type-checks the TypeScript examples in the docs, and follows their relative links. */
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const ROOT = resolve(import.meta.dirname, '..');
/** The folder that the examples are taken to be in. */
const EXAMPLES = join(ROOT, '.cache', 'docs');
const SCAN_COMMAND = /^npx wayframe scan (\/\S+) --out ([\w-]+)$/gm;
const FENCED_BLOCK = /^[ \t]*(`{3,})(\w*)[^\n]*\n([^]*?)^[ \t]*\1[ \t]*$/gm;
const LINK = /\]\(<?([^)\s>]+)[^)]*\)|^\[[^\]]+\]:\s+(\S+)/gm;

const lineAt = (text, offset) => text.slice(0, offset).split('\n').length;
const blank = (text) => text.replace(/[^\n]/g, ' ');
const at = (page, line) => `${relative(process.cwd(), page)}:${line}`;

/** The page without its code blocks, and with every line where it was. */
const proseOf = (page) => readFileSync(page, 'utf8').replace(FENCED_BLOCK, blank);

/** Each example as a module of its own, padded so that its line numbers are the page's. */
function examplesOf(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(FENCED_BLOCK)]
    .filter(([, , language]) => language === 'ts' || language === 'typescript')
    .map(({ 3: code, index }) => {
      const prelude = /^\s*import\b.*\bwx\b/m.test(code) ? '' : "import * as wx from 'wayframe';";
      return { page, source: prelude + '\n'.repeat(lineAt(text, index)) + code };
    });
}

/** Generates the bindings that a page has its reader generate, since its examples import them. */
function runScans(page) {
  for (const [, xml, folder] of readFileSync(page, 'utf8').matchAll(SCAN_COMMAND)) {
    const args = ['--import=tsx', 'src/cli/main.ts', 'scan', xml, '--out', join(EXAMPLES, folder)];
    execFileSync(process.execPath, args, { cwd: ROOT });
  }
}

function checkExamples(examples) {
  const files = new Map(examples.map((example, index) => [join(EXAMPLES, `example-${index}.ts`), example]));
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path)?.source ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  // Only the examples are checked; the toolkit's own files are read for their types.
  return [...files].flatMap(([path, { page, source }]) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${at(page, lineAt(source, start))}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  });
}

function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ +(.*)$/gm)].map(([, title]) =>
    title
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function checkLinks(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, blank);
  return [...prose.matchAll(LINK)].flatMap((match) => {
    const link = match[1] ?? match[2];
    if (/^[a-z][\w+.-]*:/i.test(link)) return [];
    const [path, anchor] = link.split('#');
    const target = path ? resolve(dirname(page), decodeURI(path)) : page;
    const isGood = existsSync(target) && (!anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor));
    return isGood ? [] : [`${at(page, lineAt(prose, match.index))}: the link to ${link} leads nowhere`];
  });
}

function allPages() {
  const docs = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  return [join(ROOT, 'README.md'), ...docs.map((name) => join(ROOT, 'docs', name))];
}

const pages = process.argv.length > 2 ? process.argv.slice(2).map((page) => resolve(page)) : allPages();
pages.forEach(runScans);
// The reference repeats doc comments, whose examples are fragments.
const examples = pages.filter((page) => dirname(page) !== join(ROOT, 'docs', 'api')).flatMap(examplesOf);
const problems = [...pages.flatMap(checkLinks), ...checkExamples(examples)];
for (const problem of problems) console.error(problem);
console.log(`${pages.length} pages, ${examples.length} examples, ${problems.length} problems`);
process.exitCode = problems.length > 0 ? 1 : 0;
