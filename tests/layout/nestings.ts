import fc from 'fast-check';
import * as wx from 'wayframe';

const WORDS = 'Files are copied in the background while you keep on working with other documents'.split(' ');

export const sentence = (words: number) => Array.from({ length: words }, (_, i) => WORDS[i % WORDS.length]).join(' ');

export const SIZERS = ['column', 'row', 'boxColumn', 'boxRow', 'grid', 'flex', 'bag', 'wrap', 'wrapColumns'] as const;
export const WINDOWS = ['panel', 'notebook', 'sideBySide', 'stacked', 'scrolled'] as const;

export interface Tree {
  kind: 'text' | 'block' | (typeof SIZERS)[number] | (typeof WINDOWS)[number];
  /** A text's words; for others, what decides their size, gaps and spans. */
  n: number;
  options: wx.SizerItemOptions;
  children: Tree[];
}

const options = fc.record({
  proportion: fc.constantFrom(0, 0, 1, 2),
  flag: fc
    .tuple(
      fc.constantFrom(wx.EXPAND, wx.EXPAND, 0, wx.ALIGN_CENTRE, wx.ALIGN_RIGHT, wx.EXPAND | wx.ALIGN_CENTRE_VERTICAL),
      fc.constantFrom(0, wx.ALL, wx.LEFT | wx.TOP),
    )
    .map(([place, sides]) => place | sides),
  border: fc.nat(5),
});

/** Random nestings of sizers and windows around wrapping text. */
export function trees(depth: number): fc.Arbitrary<Tree> {
  const n = fc.integer({ min: 1, max: 40 });
  const leaf = fc.record({ kind: fc.constantFrom('text', 'text', 'block'), n, options, children: fc.constant([]) });
  if (depth === 0) return leaf as fc.Arbitrary<Tree>;
  const children = fc.array(trees(depth - 1), { minLength: 1, maxLength: 3 });
  const branch = fc.record({ kind: fc.constantFrom(...SIZERS, ...WINDOWS), n, options, children });
  return fc.oneof(leaf, branch, branch, branch, branch) as fc.Arbitrary<Tree>;
}

/** Makes the windows of trees, and keeps those without children. */
export class Builder {
  readonly texts: wx.StaticText[] = [];
  readonly leaves: wx.Window[] = [];

  constructor(readonly Text = wx.StaticText) {}

  content(parent: wx.Window, tree: Tree): wx.Window | wx.Sizer {
    const { kind, n, children } = tree;
    if (kind === 'text') {
      const text = new this.Text(parent, { label: sentence(n), style: wx.ST_WRAP });
      this.texts.push(text);
      this.leaves.push(text);
      return text;
    }
    if (kind === 'block') {
      this.leaves.push(new wx.Window(parent, { size: { width: n, height: 45 - n } }));
      return this.leaves.at(-1)!;
    }
    if (kind === 'notebook') {
      const book = new wx.Notebook(parent);
      for (const child of children) book.addPage(this.window(book, child), 'A');
      return book;
    }
    if (kind === 'sideBySide' || kind === 'stacked') {
      const splitter = new wx.SplitterWindow(parent);
      const [first, second] = children.slice(0, 2).map((child) => this.window(splitter, child));
      if (!second) splitter.initialize(first!);
      else if (kind === 'sideBySide') splitter.splitVertically(first!, second);
      else splitter.splitHorizontally(first!, second);
      return splitter;
    }
    if (kind === 'panel' || kind === 'scrolled') {
      const panel = kind === 'panel' ? new wx.Panel(parent) : new wx.ScrolledWindow(parent);
      if (panel instanceof wx.ScrolledWindow) panel.setScrollRate(n % 2, 1);
      panel.setSizer(this.#sizer(panel, { ...tree, kind: n % 3 ? 'column' : 'row' }));
      return panel;
    }
    return this.#sizer(parent, tree);
  }

  window(parent: wx.Window, tree: Tree): wx.Window {
    const isSizer = (SIZERS as readonly string[]).includes(tree.kind);
    return this.content(parent, isSizer ? { ...tree, kind: 'panel', n: 1, children: [tree] } : tree) as wx.Window;
  }

  #sizer(parent: wx.Window, { kind, n, children }: Tree): wx.Sizer {
    const orientation = /column/i.test(kind) ? wx.VERTICAL : wx.HORIZONTAL;
    let sizer: wx.Sizer;
    if (kind === 'grid') sizer = new wx.GridSizer(2, n % 4, n % 7);
    else if (kind === 'flex') sizer = new wx.FlexGridSizer(2, n % 4, n % 7);
    else if (kind === 'bag') sizer = new wx.GridBagSizer(n % 4, n % 4);
    else if (kind.startsWith('wrap')) sizer = new wx.WrapSizer(orientation, n % 2 ? wx.EXTEND_LAST_ON_EACH_LINE : 0);
    else if (kind.startsWith('box')) sizer = new wx.StaticBoxSizer(orientation, parent, 'A');
    else sizer = new wx.BoxSizer(orientation);
    if (sizer instanceof wx.FlexGridSizer && n % 3 < 2) sizer.addGrowableCol(n % 3);
    const owner = sizer instanceof wx.StaticBoxSizer ? sizer.getStaticBox() : parent;
    const cells = [
      { row: 0, col: 0, colSpan: 2 },
      { row: 1, col: 0, rowSpan: 2 },
      { row: 1, col: 1 },
    ];
    children.forEach((child, index) =>
      sizer.add(this.content(owner, child), { ...child.options, ...(kind === 'bag' && cells[index]) }),
    );
    // Columns with nothing that wraps follow the height that they last had, as in wxWidgets.
    if (kind === 'wrapColumns') sizer.add(this.content(owner, { kind: 'text', n: 1, options: {}, children: [] }));
    return sizer;
  }
}
