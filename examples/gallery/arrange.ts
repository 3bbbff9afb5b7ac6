// Two layout shorthands that the gallery's pages share.
import * as wx from 'wayframe';

/** A window or sizer; in a pair, with the proportion of spare room that it takes. */
export type Item = wx.Window | wx.Sizer | readonly [wx.Window | wx.Sizer, number];

function fill(sizer: wx.BoxSizer, gap: number, flag: number, items: Item[]): wx.BoxSizer {
  items.forEach((item, index) => {
    if (index > 0) sizer.addSpacer(gap);
    const [content, proportion] = 'length' in item ? item : [item, 0];
    sizer.add(content, { proportion, flag });
  });
  return sizer;
}

export function row(gap: number, ...items: Item[]): wx.BoxSizer {
  return fill(new wx.BoxSizer(wx.HORIZONTAL), gap, wx.EXPAND, items);
}

export function column(gap: number, ...items: Item[]): wx.BoxSizer {
  return fill(new wx.BoxSizer(wx.VERTICAL), gap, wx.EXPAND, items);
}

/** Gives the page this content, with a margin around it. */
export function setContent(page: wx.Window, content: wx.Sizer): void {
  const outer = new wx.BoxSizer(wx.VERTICAL);
  outer.add(content, { proportion: 1, flag: wx.EXPAND | wx.ALL, border: 18 });
  page.setSizer(outer);
}
