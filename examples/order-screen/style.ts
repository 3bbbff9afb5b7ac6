import * as wx from 'wayframe';
import { labelled, type Label } from './words.js';

/** The name over the door. */
export const CAFE_NAME = 'Fern Café';
/** What stands out on the accent colour. */
export const GOLD = '#f3cf8e';
/** The room around and between the parts of a screen. */
export const GAP = 24;
/** Centres an item across a column. */
export const CENTRED = { flag: wx.ALIGN_CENTRE_HORIZONTAL | wx.TOP, border: GAP / 2 };
/** Stretches an item across a column, inside the margins. */
export const INSET = { flag: wx.EXPAND | wx.LEFT | wx.RIGHT | wx.TOP, border: GAP };

/** Controls for fingers, in the café's colours. */
export const CAFE_THEME: wx.ThemeOptions = {
  density: 'touch',
  colours: {
    accent: '#1f6b57',
    window: '#faf6f0',
    text: '#2b211b',
    dimText: '#6f6259',
    button: '#8a5a1e1c',
  },
  metrics: { controlHeight: 56, radius: 14 },
};

/** Bold text of a size in points. */
export function heading(parent: wx.Window, label: Label, points: number, style = 0): wx.StaticText {
  const text = labelled(new wx.StaticText(parent, { style }), label);
  text.setFont(new wx.Font(points).bold());
  return text;
}

/** Secondary text. */
export function note(parent: wx.Window, label: Label, style = 0): wx.StaticText {
  const text = labelled(new wx.StaticText(parent, { style }), label);
  text.setForegroundColour(wx.getTheme().colours.dimText);
  return text;
}

/** A button that calls a function. */
export function button(parent: wx.Window, label: Label, onClick: () => unknown): wx.Button {
  const result = labelled(new wx.Button(parent), label);
  result.bind(wx.EVT_BUTTON, () => void onClick());
  return result;
}

/** Makes a button the main action of its screen. */
export function primary(target: wx.Button): wx.Button {
  target.setBackgroundColour(wx.getTheme().colours.accent);
  target.setFont(new wx.Font(15).bold());
  return target;
}

/** A row in which the first window takes the spare room. */
export function row(first: wx.Window | wx.Sizer, ...others: (wx.Window | wx.Sizer)[]): wx.BoxSizer {
  const sizer = new wx.BoxSizer(wx.HORIZONTAL);
  sizer.add(first, { proportion: 1, flag: wx.ALIGN_CENTRE_VERTICAL });
  for (const other of others) sizer.add(other, { flag: wx.ALIGN_CENTRE_VERTICAL | wx.LEFT, border: GAP / 2 });
  return sizer;
}

/** A row of windows of one size. */
export function evenRow(windows: readonly wx.Window[]): wx.GridSizer {
  const sizer = new wx.GridSizer(1, 0, 0, GAP / 2);
  for (const window of windows) sizer.add(window, { flag: wx.EXPAND });
  return sizer;
}
