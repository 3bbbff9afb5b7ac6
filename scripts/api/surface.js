/** Reads what the entry points export, with its doc comments, from the compiler. */
import { join, relative } from 'node:path';
import ts from 'typescript';

const isInternal = (node) => ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');
const isPrivate = (node) =>
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0 ||
  (node.name !== undefined && ts.isPrivateIdentifier(node.name));
/** Whether a declaration reaches the published types. */
export const isShown = (node) => !isInternal(node) && !isPrivate(node);

/** The doc comment of a declaration, and the advice of its `@deprecated` tag if it has one. */
function docOf(node) {
  const flat = (comment) => (ts.getTextOfJSDocComment(comment) ?? '').trim();
  const doc = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  const tag = ts.getJSDocDeprecatedTag(node);
  return { text: flat(doc?.comment), deprecated: tag && flat(tag.comment) };
}

/** Overloads without their implementation, and a getter without its setter. */
function signaturesOf(declarations) {
  const overloads = declarations.filter((node) => ts.isFunctionLike(node) && !node.body);
  const shown = (overloads.length > 0 ? overloads : declarations).filter(isShown);
  return shown.some(ts.isGetAccessor) ? shown.filter(ts.isGetAccessor) : shown;
}

/** Source text without comments, on one line. */
const compact = (text) =>
  text
    .replace(/\/\*[^]*?\*\/|(?<=\s)\/\/ .*/g, '')
    .replace(/\s+/g, ' ')
    .replace(/([(<[]) /g, '$1')
    .replace(/,? ([)\]])|, (>)/g, '$1$2')
    .replace(/[,;] \}/g, ' }')
    .replace(/([=:(<,]) ?\| /g, '$1 ')
    .trim();

/** The title of the `// #region` that a member stands in. */
function regionOf(node) {
  const before = node.getSourceFile().text.slice(node.parent.getStart(), node.getStart());
  return [...before.matchAll(/^ *\/\/ #(?:region (.+)|endregion)/gm)].at(-1)?.[1] ?? 'General';
}

/** A program of `files`, with the options of the project in `root`. */
export function compile(root, files) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [], files }, ts.sys, root);
  return ts.createProgram(files, options);
}

class Surface {
  /** The project's types that a public signature mentions and no entry point exports, each with one such place. */
  unnamed = new Map();
  #root;
  #checker;
  #exports;
  #names;
  #current = '';
  /** Whether the text is for the compiler rather than for a reader. */
  #isExact = false;

  constructor(root, entries) {
    const program = compile(
      root,
      Object.values(entries).map((path) => join(root, path)),
    );
    this.#root = root;
    this.#checker = program.getTypeChecker();
    this.#exports = Object.entries(entries).flatMap(([entry, path]) =>
      this.#checker
        .getExportsOfModule(this.#checker.getSymbolAtLocation(program.getSourceFile(join(root, path))))
        .map((alias) => ({ entry, name: alias.name, symbol: this.#resolve(alias) })),
    );
    this.#names = new Map(this.#exports.toReversed().map(({ symbol, name }) => [symbol, name]));
  }

  /** Every export that `isWanted(path)` accepts, in the order of the source. */
  items(isWanted) {
    return this.#exports
      .filter(({ symbol }) => symbol.declarations && isWanted(this.#pathOf(symbol.declarations[0])))
      .filter(
        (item, at, all) => at === all.findIndex(({ symbol, name }) => symbol === item.symbol && name === item.name),
      )
      .flatMap(({ entry, name, symbol }) => {
        this.#current = name;
        const node = symbol.valueDeclaration ?? symbol.declarations[0];
        const place = { entry, name, path: this.#pathOf(node), position: node.pos };
        if (symbol.declarations.every(isInternal)) return [{ ...place, kind: 'internal' }];
        return [{ ...place, ...this.#describe(name, symbol, node) }];
      })
      .sort((a, b) => a.path.localeCompare(b.path, 'en') || a.position - b.position);
  }

  /** Every export of every entry point, in text that compiles. A name that is a value and a type comes twice. */
  declarations() {
    this.#isExact = true;
    return this.#exports.flatMap(({ entry, name, symbol }) => {
      this.#current = name;
      const nodes = [symbol.valueDeclaration ?? symbol.declarations[0]];
      if (ts.isVariableDeclaration(nodes[0])) nodes.push(...symbol.declarations.filter((node) => node !== nodes[0]));
      return nodes.map((node) => ({ entry, name, ...this.#describe(name, symbol, node) }));
    });
  }

  #resolve(symbol) {
    return symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }

  #pathOf(node) {
    return relative(this.#root, node.getSourceFile().fileName);
  }

  #isOurs(node) {
    return !/^\.\.|node_modules/.test(this.#pathOf(node));
  }

  #describe(name, symbol, node) {
    const original = this.#names.get(symbol);
    if (original !== name && !this.#isExact)
      return { kind: 'type', signature: name, doc: { text: `Another name for \`${original}\`.` } };
    const doc = docOf(node);
    if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) return { doc, ...this.#shape(symbol, node) };
    if (ts.isFunctionDeclaration(node)) return { kind: 'function', members: this.#members(name, symbol.declarations) };
    if (ts.isEnumDeclaration(node)) {
      const members = node.members.map((member) => ({ signature: member.name.getText(), doc: docOf(member) }));
      return { kind: 'enum', doc, bases: [], members };
    }
    if (ts.isTypeAliasDeclaration(node)) {
      const isShape = ts.isTypeLiteralNode(node.type) && node.type.members.every((member) => member.name);
      if (this.#isExact && isShape) return { ...this.#shape(symbol, node), kind: 'interface' };
      return { kind: 'type', doc, signature: compact(`${name}${this.#generics(node)} = ${this.#aliasText(node)}`) };
    }
    const type = this.#typeOf(node);
    const eventClass = /^EventType<(\w+)>$/.exec(type)?.[1];
    return eventClass && !this.#isExact ? { kind: 'event', doc, type: eventClass } : { kind: 'constant', doc, type };
  }

  /** The nearest exported ancestors, seen through unexported classes and mixins. */
  #basesOf(type) {
    const target = type.target ?? type;
    const parents = type.isIntersection()
      ? type.types
      : target.isClassOrInterface()
        ? this.#checker.getBaseTypes(target)
        : [];
    return parents.flatMap((parent) => {
      const node = parent.symbol?.declarations?.[0];
      const isNamed = this.#names.has(parent.symbol) || (node && !this.#isOurs(node) && parent.isClassOrInterface());
      return isNamed ? [parent] : this.#basesOf(parent);
    });
  }

  #shape(symbol, node) {
    const checker = this.#checker;
    const instance = checker.getDeclaredTypeOfSymbol(symbol);
    const bases = [...new Set(this.#basesOf(instance))];
    const own = (type, inherited) =>
      checker.getPropertiesOfType(type).flatMap(({ name, flags, declarations = [] }) => {
        const above = inherited.flatMap((base) => checker.getPropertyOfType(base, name)?.declarations ?? []);
        const fresh = declarations.filter((member) => this.#isOurs(member) && !above.includes(member));
        const members = this.#members(fresh[0]?.name?.getText(), fresh);
        // `Required<>` takes the mark off a declaration.
        if (!(flags & ts.SymbolFlags.Optional))
          for (const member of members) member.signature = member.signature.replace(/^([\w ]+)\?/, '$1');
        if (above.length === 0 || members.length === 0) return members;
        // An override tells a reader something new only if it has a comment, and the compiler only if it differs.
        if (!this.#isExact) return members.filter(({ doc }) => doc.text);
        const known = this.#members(
          fresh[0]?.name?.getText(),
          above.filter((member) => this.#isOurs(member)),
        );
        return members.every(({ signature }) => known.some((old) => old.signature === signature)) ? [] : members;
      });
    const members = own(instance, bases);
    if (ts.isClassDeclaration(node)) {
      const statics = checker.getTypeOfSymbol(symbol);
      const baseStatics = bases.map((base) => checker.getTypeOfSymbol(base.symbol));
      const constructors = statics.getConstructSignatures().flatMap(({ declaration }) => declaration ?? []);
      const ours = constructors.filter((member) => this.#isOurs(member));
      const first = [...this.#members(`new ${this.#current}`, ours), ...own(statics, baseStatics)];
      if (this.#isExact && constructors.length === 0) first.push({ signature: `new ${this.#current}()` });
      members.unshift(...first.map((member) => ({ ...member, region: 'Creating and static members' })));
    }
    const isAbstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract;
    const isDemanded = ({ flags, declarations = [] }) =>
      ts.isClassDeclaration(node)
        ? declarations.filter(isShown).some((member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Abstract)
        : symbol.name.endsWith('Options') && !(flags & ts.SymbolFlags.Optional);
    return {
      kind: ts.isInterfaceDeclaration(node) ? 'interface' : isAbstract ? 'abstract class' : 'class',
      generics: this.#generics(node),
      bases: bases.map((base) => this.#names.get(base.symbol) ?? base.symbol.name),
      members,
      // What a program has to supply: abstract members, or options that are not optional.
      demands: checker
        .getPropertiesOfType(instance)
        .filter(isDemanded)
        .map(({ escapedName }) => escapedName.replace(/@\d+$/, '')),
    };
  }

  #members(name, declarations) {
    return signaturesOf(declarations).flatMap((node) =>
      this.#signatures(name, node).map((signature, index) => ({
        signature,
        doc: index === 0 ? docOf(node) : { text: '' },
        region: ts.isClassLike(node.parent) ? regionOf(node) : 'General',
      })),
    );
  }

  #signatures(name, node) {
    const flags = ts.getCombinedModifierFlags(node);
    const isGetterOnly = ts.isGetAccessor(node) && !node.symbol.declarations.some(ts.isSetAccessor);
    const head = [
      flags & ts.ModifierFlags.Protected && 'protected',
      flags & ts.ModifierFlags.Static && 'static',
      flags & ts.ModifierFlags.Abstract && 'abstract',
      (isGetterOnly || (flags & ts.ModifierFlags.Readonly && (this.#isExact || !ts.isPropertySignature(node)))) &&
        'readonly',
      name + (node.questionToken ? '?' : ''),
    ]
      .filter(Boolean)
      .join(' ');
    if (!ts.isFunctionLike(node) || ts.isAccessor(node)) return [compact(`${head}: ${this.#typeOf(node)}`)];
    const result = node.type && !name.startsWith('new ') ? `: ${this.#typeText(node.type)}` : '';
    return this.#parameterLists(node).map((list) =>
      compact(`${head}${this.#generics(node)}(${list.map((item) => this.#parameter(item)).join(', ')})${result}`),
    );
  }

  /** The ways to call a function: a rest parameter of labelled tuples is spelt out, one list for each. */
  #parameterLists({ parameters }) {
    const rest = parameters.at(-1);
    if (!rest?.dotDotDotToken || !rest.type) return [parameters];
    const type = this.#checker.getTypeFromTypeNode(rest.type);
    const lists = (type.isUnion() ? type.types : [type]).map((tuple) => tuple.target?.labeledElementDeclarations);
    if (!lists.every((list) => list?.every(Boolean))) return [parameters];
    return lists.map((list) => [...parameters.slice(0, -1), ...list]);
  }

  #parameter(node) {
    const name = ts.isIdentifier(node.name) ? node.name.text.replace(/^_/, '') : 'options';
    const initial = node.initializer?.getText();
    // A default is shown if a reader can make sense of it: a literal, or a constant that we export.
    const isLiteral = /^(true|false|null|-?[\d.]+|'.*')$/.test(initial ?? '');
    const isPlain = !this.#isExact && (isLiteral || this.#exports.some((item) => item.name === initial));
    if (isPlain && isLiteral && !node.type) return `${name} = ${initial}`;
    const mark = node.questionToken || (initial && !isPlain) ? '?' : '';
    return `${node.dotDotDotToken ? '...' : ''}${name}${mark}: ${this.#typeOf(node)}${isPlain ? ` = ${initial}` : ''}`;
  }

  #generics(node) {
    return node.typeParameters ? `<${node.typeParameters.map((type) => this.#typeText(type)).join(', ')}>` : '';
  }

  #typeOf(node) {
    if (node.type) return compact(this.#typeText(node.type));
    const type = this.#checker.getBaseTypeOfLiteralType(this.#checker.getTypeAtLocation(node));
    const text = this.#checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    return compact(text.replace(/^Readonly<(\{.*\})>$/, (_all, fields) => fields.replaceAll('readonly ', '')));
  }

  /** What an alias stands for. A `typeof` may name what no program can import, so the compiler gets its result. */
  #aliasText(node, open) {
    if (!this.#isExact || !/\btypeof\b/.test(node.type.getText())) return this.#typeText(node.type, open);
    const type = this.#checker.getTypeFromTypeNode(node.type);
    const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
    const parts = (type.isUnion() ? type.types : [type]).map((part) =>
      this.#checker.typeToString(part, undefined, flags),
    );
    return parts.sort().join(' | ');
  }

  /** The text of a type. An unexported alias is spelt out; any other name that a program cannot import is noted. */
  #typeText(type, open = []) {
    const exported = ts.isQualifiedName(type) && this.#names.get(this.#checker.getSymbolAtLocation(type));
    if (exported) return exported;
    const found = ts.isTypeReferenceNode(type) && this.#checker.getSymbolAtLocation(type.typeName);
    const symbol = found ? this.#resolve(found) : undefined;
    const node = symbol?.declarations?.[0];
    if (node && !ts.isTypeParameterDeclaration(node) && this.#isOurs(node) && !this.#names.has(symbol)) {
      if (ts.isTypeAliasDeclaration(node) && !node.typeParameters && !open.includes(node)) {
        const text = this.#aliasText(node, [...open, node]);
        return ts.isArrayTypeNode(type.parent) ? `(${text})` : text;
      }
      this.unnamed.set(`${symbol.name} (${this.#pathOf(node)})`, this.#current);
    }
    const from = node && this.#isExact && !this.#isOurs(node) && found.declarations.find(ts.isImportSpecifier);
    const source = type.getSourceFile().text;
    let text = from ? `import(${from.parent.parent.parent.moduleSpecifier.getText()}).` : '';
    let end = type.getStart();
    ts.forEachChild(type, (child) => {
      text += source.slice(end, child.getStart()) + this.#typeText(child, open);
      end = child.end;
    });
    return text + source.slice(end, type.end);
  }
}

/**
 * The exports of `entries` (import name to source file): as `items` for a reader, those whose source path `isWanted`
 * accepts; as `declarations` for the compiler, all.
 */
export function readSurface(root, entries, isWanted) {
  const surface = new Surface(root, entries);
  return { items: surface.items(isWanted), unnamed: new Map(surface.unnamed), declarations: surface.declarations() };
}
