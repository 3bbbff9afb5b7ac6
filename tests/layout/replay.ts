import * as wx from 'wayframe';

type Pair = [number, number];

interface ItemSpec {
  window?: Pair;
  max?: Pair;
  sizer?: SizerSpec;
  spacer?: Pair;
  hidden?: boolean;
  flags: string[];
  border: number;
  proportion?: number;
  cell?: Pair;
  span?: Pair;
}

interface SizerSpec {
  type: 'box' | 'wrap' | 'grid' | 'flexgrid' | 'gridbag';
  orient: string;
  cols: number;
  vgap: number;
  hgap: number;
  items: ItemSpec[];
  growRows?: Pair[];
  growCols?: Pair[];
  direction?: string;
  growMode?: string;
}

/** One line of a recording. */
export interface SizerCase {
  id: string;
  group: string;
  sizer: SizerSpec;
  size: Pair;
  min: Pair;
  rects: (number[] | null)[];
}

const constant = (name: string) => (wx as unknown as Record<string, number>)[name]!;
const size = ([width, height]: Pair) => ({ width, height });

function create(spec: SizerSpec): wx.Sizer {
  if (spec.type === 'box') return new wx.BoxSizer(constant(spec.orient));
  if (spec.type === 'wrap') return new wx.WrapSizer(constant(spec.orient));
  if (spec.type === 'gridbag') return new wx.GridBagSizer(spec.vgap, spec.hgap);
  return new (spec.type === 'grid' ? wx.GridSizer : wx.FlexGridSizer)(0, spec.cols, spec.vgap, spec.hgap);
}

/** Makes a recorded sizer, and adds its windows to the list. */
export function build(spec: SizerSpec, parent: wx.Window, windows: wx.Window[]): wx.Sizer {
  const sizer = create(spec);
  for (const item of spec.items) {
    let content: wx.SizerContent;
    if (item.window) {
      const window = new wx.Window(parent, { size: size(item.window), style: wx.BORDER_NONE });
      if (item.max) window.setMaxSize(size(item.max));
      window.show(!item.hidden);
      windows.push((content = window));
    } else content = item.sizer ? build(item.sizer, parent, windows) : size(item.spacer!);
    const cells = { row: item.cell?.[0], col: item.cell?.[1], rowSpan: item.span?.[0], colSpan: item.span?.[1] };
    const flag = item.flags.reduce((bits, name) => bits | constant(name), 0);
    sizer.add(content, { proportion: item.proportion, flag, border: item.border, ...(item.cell && cells) });
  }
  if (sizer instanceof wx.FlexGridSizer) {
    for (const growable of spec.growRows ?? []) sizer.addGrowableRow(...growable);
    for (const growable of spec.growCols ?? []) sizer.addGrowableCol(...growable);
    if (spec.direction) sizer.setFlexibleDirection(constant(spec.direction));
    if (spec.growMode) sizer.setNonFlexibleGrowMode(constant(spec.growMode));
  }
  return sizer;
}

/** Runs a recorded case, and returns what the recording holds for it. */
export function replay(frame: wx.Window, recorded: SizerCase) {
  const parent = new wx.Window(frame, { style: wx.BORDER_NONE });
  const windows: wx.Window[] = [];
  const sizer = build(recorded.sizer, parent, windows);
  parent.setSizer(sizer);
  const min = sizer.getMinSize();
  sizer.setDimension(0, 0, ...recorded.size);
  const rects = windows.map((window) => {
    const { x, y, width, height } = window.getRect();
    if (!window.isShown()) return null;
    return recorded.group === 'squeezed' ? [x, y] : [x, y, width, height];
  });
  parent.destroy();
  return { min: [min.width, min.height], rects };
}
