/**
 * Judges whether the lines that have left a report still hold. Each becomes a probe: code that uses the present exports
 * as the line allowed, and that has to compile.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { compile, isShown } from './surface.js';

const parse = (text) => ts.createSourceFile('line.ts', text, ts.ScriptTarget.Latest, true).statements[0];
const angled = (texts) => (texts?.length ? `<${texts.join(', ')}>` : '');
const genericsOf = (node) => angled(node.typeParameters?.map((type) => type.getText()));
const argumentsOf = (node) => angled(node.typeParameters?.map((type) => type.name.text));
const fits = (value, type) => `{ const slot: ${type} = ${value}; }`;
const assignable = (from, to) => `(from: ${from}) => ${fits('from', to)};`;

/** Splits `Owner<T>: fact`, and gives nothing for the other kinds of line. */
const splitFact = (line) => /^(\w+)(<.*?>)?: (.*)/.exec(line)?.slice(1);

/** Calls with every number of arguments that a signature allows. `use` makes a body of the argument list. */
function calls(node, use) {
  const all = node.parameters.filter(({ name }) => name.getText() !== 'this');
  const least = all.findLastIndex((item) => !item.questionToken) + 1;
  const names = all.map((item) => `${item.dotDotDotToken ? '...' : ''}${item.name.getText()}`);
  const typed = all.map(
    (item, at) => `${names[at]}: (${item.type.getText()})${item.questionToken ? ' | undefined' : ''}`,
  );
  const head = `${genericsOf(node)}(${typed.join(', ')})${node.type ? `: ${node.type.getText()}` : ''}`;
  const lists = Array.from({ length: all.length - least + 1 }, (_, extra) => names.slice(0, least + extra).join(', '));
  // A result where there was none harms nobody.
  const drop = node.type?.kind === ts.SyntaxKind.VoidKeyword ? 'void ' : '';
  return lists.map((list) => `${head} => ${drop}${use(`${argumentsOf(node)}(${list})`)};`).join(' ');
}

function memberProbe(owner, self, fact, kind) {
  const text = fact.replace(/\bnew \w+(?=[(<])/, (match, at) => (at <= 'protected '.length ? 'constructor' : match));
  const [node] = parse(
    `class Old { ${text.replace(/\bthis\b(?!:| is)/g, self).replace(/: this is .*/, ': boolean')} }`,
  ).members;
  const has = (flag) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags[flag]) !== 0;
  if (ts.isConstructorDeclaration(node)) {
    if (kind === 'class' && !has('Protected')) return calls(node, (list) => `new ${self}${list}`);
    return calls(node, (list) => `{ abstract class Heir extends ${self} { constructor() { super${list}; } } }`);
  }
  const name = node.name.getText();
  // Brackets reach a protected member.
  const key = ts.isComputedPropertyName(node.name) ? name : ts.isIdentifier(node.name) ? `['${name}']` : `[${name}]`;
  const holder = has('Static') ? owner : '$self';
  const asked = node.parameters?.find((item) => item.name.getText() === 'this')?.type.getText();
  const receiver = asked ? `(${holder} as typeof ${holder} & (${asked}))` : holder;
  const member = `${receiver}${has('Protected') || !ts.isIdentifier(node.name) ? key : `.${name}`}`;
  if (ts.isMethodDeclaration(node)) return calls(node, (list) => `${member}${node.questionToken ? '!' : ''}${list}`);
  const type = `(${node.type.getText()})${node.questionToken ? ' | undefined' : ''}`;
  const read = fits(member, type);
  const accept = `(value: ${type}) => { let slot = ${member}; slot = value; };`;
  const write = has('Readonly') ? '' : `(value: ${type}) => { ${member} = value; };`;
  // Programs write options, and may either read or make any other interface.
  if (kind !== 'interface') return read + write;
  return (owner.endsWith('Options') ? '' : read) + accept + write;
}

/** The probe for a line of the earlier report, or whether it holds if that takes no compiler. */
function probeOf(line, { before, now }) {
  const [owner, generics = '', fact] = splitFact(line) ?? [];
  if (owner) {
    if (fact.startsWith('demands ')) return true;
    if (fact.startsWith('extends ')) return ancestorsOf(owner, now).includes(fact.slice('extends '.length));
    const kind = before
      .map((each) => new RegExp(`^([a-z ]+) ${owner}(<|$)`).exec(each)?.[1])
      .find((each) => /class|interface/.test(each));
    const self = owner + argumentsOf(parse(`class Old${generics} {}`));
    return `${generics}($self: ${self}) => { ${memberProbe(owner, self, fact, kind)} };`;
  }
  if (/^(value|enum) /.test(line)) return false;
  const node = parse(/^(const|type|function) /.test(line) ? line : `${line} {}`);
  if (ts.isVariableStatement(node)) {
    const [{ name, type }] = node.declarationList.declarations;
    return fits(name.text, type.getText());
  }
  if (ts.isFunctionDeclaration(node)) return calls(node, (list) => node.name.text + list);
  const self = node.name.text + argumentsOf(node);
  const needed = node.typeParameters?.filter((type) => !type.default).map((type) => type.name.text);
  let body = `let full: ${self}, short: ${node.name.text}${angled(needed)};`;
  if (ts.isTypeAliasDeclaration(node)) {
    const old = node.type.getText();
    body += assignable(old, self) + (node.typeParameters ? '' : assignable(`$Keys<${old}>`, `$Keys<${self}>`));
  } else if (ts.isClassDeclaration(node)) body += `${node.name.text};`;
  if (line.startsWith('class ') && now.some((each) => each.split('<')[0] === `abstract class ${node.name.text}`))
    return false;
  return `${genericsOf(node)}() => { ${body} };`;
}

function ancestorsOf(name, lines) {
  return lines
    .flatMap(
      (line) => (line.startsWith(name) && new RegExp(`^${name}(?:<.*>)?: extends (\\w+)$`).exec(line)?.[1]) || [],
    )
    .flatMap((base) => (base === name ? [] : [base, ...ancestorsOf(base, lines)]));
}

/** Writes a module with one probe on each line after the first. It sees every entry point's names, its own first. */
function writeProbes(path, probes, reports) {
  const homes = new Map(reports.flatMap(({ names, source }) => names.map((name) => [name, source])));
  const imports = [...homes].map(
    ([name, source]) => `import { ${name} } from ${JSON.stringify(source.replace(/ts$/, 'js'))};`,
  );
  const keys = 'type $Keys<T> = T extends object ? keyof T : never;';
  writeFileSync(path, [imports.join(' ') + keys, ...probes].join('\n'));
}

/** The compiler's complaints by line. It would let a probe use what is internal, or private through brackets. */
function complaintsAbout(program, path) {
  const file = program.getSourceFile(path);
  const checker = program.getTypeChecker();
  const complaints = new Map();
  const add = (position, text) => complaints.set(file.getLineAndCharacterOfPosition(position).line, text);
  for (const { start, messageText } of [
    ...program.getSemanticDiagnostics(file),
    ...program.getSyntacticDiagnostics(file),
  ]) {
    add(start, ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\s+/g, ' '));
  }
  const visit = (node) => {
    const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
    const used = isCall
      ? [checker.getResolvedSignature(node)?.declaration].filter(Boolean)
      : ts.isAccessExpression(node) && checker.getSymbolAtLocation(node.name ?? node.argumentExpression)?.declarations;
    if (used?.length > 0 && !used.some(isShown)) add(node.getStart(), 'It is no longer public.');
    ts.forEachChild(node, visit);
  };
  visit(file);
  return complaints;
}

/** What a program could rely on `before` and cannot `now`, as messages. Probes are written in the folder `scratch`. */
export function findLosses(root, reports, scratch) {
  const losses = [];
  const modules = reports.flatMap((report, index) => {
    const { file, before, now } = report;
    const [old, present] = [new Set(before), new Set(now)];
    const isNewDemand = (line) => {
      const [owner, , fact] = splitFact(line) ?? [];
      if (old.has(line) || !fact?.startsWith('demands ')) return false;
      const about = before.filter((each) => new RegExp(`^((abstract )?class |interface )?${owner}\\b`).test(each));
      return about.length > 0 && !about.some((each) => each.endsWith(`: ${fact}`));
    };
    losses.push(...now.filter(isNewDemand).map((line) => `${file}: existing programs do not meet \`${line}\``));

    const gone = before.filter((line) => !present.has(line)).map((line) => ({ line, probe: probeOf(line, report) }));
    const lose = (line, reason) => losses.push(`${file}: \`${line}\` no longer holds. ${reason}`.trim());
    for (const { line } of gone.filter(({ probe }) => probe === false)) lose(line, '');
    const probed = gone.filter(({ probe }) => typeof probe === 'string');
    if (probed.length === 0) return [];
    const path = join(scratch, `probes-${index}.ts`);
    writeProbes(
      path,
      probed.map(({ probe }) => probe),
      [...reports.toReversed(), report],
    );
    return [{ path, probed, lose }];
  });
  if (modules.length === 0) return losses;
  const program = compile(
    root,
    modules.map(({ path }) => path),
  );
  for (const { path, probed, lose } of modules) {
    const complaints = complaintsAbout(program, path);
    probed.forEach(({ line }, at) => complaints.has(at + 1) && lose(line, complaints.get(at + 1)));
  }
  return losses;
}
