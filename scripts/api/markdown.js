/** Writes the pages of the API reference. */

const NOTICE = '<!-- Written by `npm run docs:api`. Edit the doc comments instead. -->';

const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(row).join('\n');
const section = (title, lines) => (lines.length > 0 ? [`## ${title}`, lines.join('\n')] : []);
const capitalise = (text) => text[0].toUpperCase() + text.slice(1);
const hasHeading = (item) => item.bases !== undefined;

/** A doc comment as Markdown. Outside code, `<` would start a tag. */
function prose({ text, deprecated }) {
  return [deprecated !== undefined && `**Deprecated.** ${deprecated}`.trim(), text]
    .filter(Boolean)
    .join(' ')
    .replace(/\{@link ([^}]*?) ?\}/g, '`$1`')
    .replace(/(```[^]*?```|`[^`]*`)|</g, (_match, quoted) => quoted ?? '&lt;');
}

const oneLine = (doc) => prose(doc).replace(/\s*\n\s*/g, ' ');

function bullet({ signature, doc }) {
  const text = /\n\n|```|\n- /.test(doc.text) ? prose(doc).replace(/\n(?=.)/g, '\n  ') : oneLine(doc);
  return `- ${code(signature)}${text && `<br>${text}`}`;
}

/** The members under a heading for each `// #region` of their class. */
function byRegion({ members }) {
  return [...new Set(members.map(({ region }) => region))].flatMap((title) =>
    section(title, members.filter(({ region }) => region === title).map(bullet)),
  );
}

function shape(item, heading, link) {
  const bases = item.bases.length > 0 ? `, extends ${item.bases.map(link).join(', ')}` : '';
  const generics = item.generics ? ` ${code(item.name + item.generics)}` : '';
  return [
    `${heading} ${item.name}`,
    `_${capitalise(item.kind)}_${generics}${bases}. ${prose(item.doc)}`.trim(),
    ...(heading === '#' ? byRegion(item) : [item.members.map(bullet).join('\n')]),
  ];
}

function topicPage({ title, page, items }, link) {
  const ofKind = (kind) => items.filter((item) => item.kind === kind);
  const tableOf = (kind, head, type) => {
    const rows = ofKind(kind).map((item) => [code(item.name), type(item.type), oneLine(item.doc)]);
    return rows.length > 0 ? [table(head, rows)] : [];
  };
  const shapes = items.filter(hasHeading);
  return [
    `# ${title}`,
    ['[Index](README.md)', ...shapes.map((item) => link(item.name))].join(' · '),
    ...shapes.filter((item) => item.page === page).flatMap((item) => shape(item, '##', link)),
    ...section(
      'Functions',
      ofKind('function').flatMap((item) => item.members.map(bullet)),
    ),
    ...section('Types', ofKind('type').map(bullet)),
    ...section('Event types', tableOf('event', ['Name', 'Event', 'Meaning'], link)),
    ...section('Constants', tableOf('constant', ['Name', 'Type', 'Meaning'], code)),
  ];
}

function indexPage(topics, link) {
  const classes = ({ items }) => items.filter(({ kind }) => kind.endsWith('class')).map(({ name }) => link(name));
  return [
    '# API reference',
    'Everything is imported from `wayframe`, unless its topic names another entry point. A class lists what it adds ' +
      'to the class that it extends. The generated protocol bindings are described in [Protocols](../protocols.md).',
    table(
      ['Topic', 'Classes'],
      topics.map((topic) => [`[${topic.title}](${topic.page}.md)`, classes(topic).join(', ')]),
    ),
  ];
}

/** The text of every page, by file name. */
export function renderPages(topics) {
  const shapes = topics.flatMap((topic) => topic.items.filter(hasHeading));
  const linkFrom = (entry) => (name) => {
    const named = shapes.filter((item) => item.name === name);
    const target = named.find((item) => item.entry === entry) ?? named[0];
    return target ? `[${name}](${target.page}.md#${name.toLowerCase()})` : code(name);
  };
  const pages = [['README', indexPage(topics, linkFrom('wayframe'))]];
  for (const topic of topics) {
    const link = linkFrom(topic.items[0].entry);
    pages.push([topic.page, topicPage(topic, link)]);
    for (const item of topic.items.filter(({ page }) => page !== topic.page)) {
      const [heading, ...rest] = shape(item, '#', link);
      pages.push([item.page, [heading, `[Index](README.md) · [${topic.title}](${topic.page}.md)`, ...rest]]);
    }
  }
  return new Map(
    pages.map(([page, blocks]) => [`${page}.md`, `${[NOTICE, ...blocks].filter(Boolean).join('\n\n')}\n`]),
  );
}
