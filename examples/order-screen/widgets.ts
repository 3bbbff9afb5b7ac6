import * as wx from 'wayframe';
import { MAX_QUANTITY } from './basket.js';
import { drawPicture, type Picture } from './pictures.js';
import { button, evenRow, heading, row } from './style.js';
import { labelled, type Label } from './words.js';

/** Shows a picture, perhaps on a tint. */
export function illustration(parent: wx.Window, picture: Picture, size: wx.Size, tint?: string): wx.Window {
  const window = new wx.StaticText(parent, { size, style: wx.FULL_REPAINT_ON_RESIZE });
  window.setBoxStyle({ radius: wx.getTheme().metrics.radius, background: tint });
  window.bind(wx.EVT_PAINT, ({ dc }) => drawPicture(dc, picture, window.getClientRect()));
  return window;
}

/** A toggle button that takes the accent colour while it is in. */
export class Chip extends wx.ToggleButton {
  constructor(parent: wx.Window, label: Label, onToggle: () => void) {
    super(parent);
    labelled(this, label);
    this.setValue(false);
    this.bind(wx.EVT_TOGGLEBUTTON, () => {
      this.setValue(this.getValue());
      onToggle();
    });
  }

  override setValue(value: boolean): void {
    super.setValue(value);
    this.setBackgroundColour(value ? wx.getTheme().colours.accent : null);
  }
}

/** A row of chips, of which one is in. Its value is that one's index, so a `PropertyValidator` can bind it. */
export class Segments extends wx.Panel {
  readonly #chips: Chip[];

  constructor(parent: wx.Window, labels: readonly Label[], onChange: () => void) {
    super(parent);
    const choose = (index: number): void => {
      this.setValue(index);
      onChange();
    };
    this.#chips = labels.map((label, index) => new Chip(this, label, () => choose(index)));
    this.setSizer(evenRow(this.#chips));
    this.setValue(0);
  }

  /** The index of the chip that is in. */
  getValue(): number {
    return this.#chips.findIndex((chip) => chip.getValue());
  }

  /** Puts one chip in, without calling `onChange`. */
  setValue(index: number): void {
    this.#chips.forEach((chip, at) => chip.setValue(at === index));
  }
}

/** A quantity between a minus and a plus button. */
export function stepper(parent: wx.Window, value: number, min: number, onChange: (value: number) => void): wx.Sizer {
  const less = button(parent, '−', () => step(-1));
  const count = heading(parent, '', 15, wx.ALIGN_CENTRE_HORIZONTAL | wx.ST_NO_AUTORESIZE);
  const more = button(parent, '+', () => step(1));
  const show = (): void => {
    count.setLabel(value.toLocaleString(wx.getLocale()));
    less.enable(value > min);
    more.enable(value < MAX_QUANTITY);
  };
  const step = (by: number): void => {
    value += by;
    show();
    onChange(value);
  };
  for (const key of [less, more]) {
    key.setMinSize({ width: 48, height: 48 });
    key.setFont(new wx.Font(18));
  }
  count.setMinSize({ width: 28, height: -1 });
  show();
  return row(less, count, more);
}
