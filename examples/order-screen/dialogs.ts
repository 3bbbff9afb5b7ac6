import * as wx from 'wayframe';
import { centsOf, formatCents, type Line } from './basket.js';
import type { Category, Option, Product } from './menu.js';
import { button, evenRow, GAP, heading, INSET, note, primary, row } from './style.js';
import { Chip, illustration, Segments, stepper } from './widgets.js';
import { labelled, LANGUAGES, t, type Label } from './words.js';

const ANY_SCREEN = { width: 8192, height: 8192 };

/** A dialog with large buttons and no title bar, over a dimmed screen. */
class Sheet extends wx.Dialog {
  readonly column = new wx.BoxSizer(wx.VERTICAL);

  constructor(
    private readonly page: wx.Window,
    title: string,
  ) {
    super(page, { title: t(title), style: 0, placement: 'attached' });
    this.setBoxStyle({ radius: 28 });
    this.column.setMinSize({ width: 600, height: 0 });
  }

  /** Ends the column with the buttons, and returns the one that accepts. */
  addButtons(no: Label, yes: Label): wx.Button {
    const cancel = labelled(new wx.Button(this, { id: wx.ID_CANCEL }), no);
    const accept = primary(labelled(new wx.Button(this, { id: wx.ID_OK }), yes));
    this.column.add(evenRow([cancel, accept]), { flag: wx.EXPAND | wx.ALL, border: GAP });
    this.setSizerAndFit(this.column);
    return accept;
  }

  /** Resolves to whether the customer accepted. The sheet is destroyed then. */
  async run(): Promise<boolean> {
    const shade = new wx.StaticText(this.page, { position: { x: 0, y: 0 }, size: ANY_SCREEN });
    shade.setBoxStyle({ background: '#1c140f90' });
    const answer = await this.showModal();
    this.destroy();
    shade.destroy();
    return answer === wx.ID_OK;
  }
}

/** A question with two answers. */
export interface Question {
  readonly title: string;
  readonly text: string;
  readonly no: string;
  readonly yes: string;
  /** Milliseconds after which silence means no. */
  readonly timeout?: number;
}

/** Resolves to whether the answer was yes. */
export async function ask(page: wx.Window, { title, text, no, yes, timeout }: Question): Promise<boolean> {
  const sheet = new Sheet(page, title);
  sheet.column.add(heading(sheet, title, 22), INSET);
  sheet.column.add(note(sheet, text), INSET);
  sheet.addButtons(no, yes);
  const timer = new wx.Timer(sheet);
  sheet.bind(wx.EVT_TIMER, () => sheet.close());
  if (timeout !== undefined) timer.startOnce(timeout);
  return sheet.run();
}

/** A button that names the other languages, each in its own script, and lets the customer pick one. */
export function languageButton(page: wx.Window, parent = page): wx.Button {
  const others = (): string => LANGUAGES.flatMap(({ tag, name }) => (tag === wx.getLocale() ? [] : name)).join(' · ');
  const result = button(parent, others, () => chooseLanguage(page));
  result.setName('language');
  return result;
}

async function chooseLanguage(page: wx.Window): Promise<void> {
  const sheet = new Sheet(page, 'Language');
  let chosen = wx.getLocale();
  const choices = LANGUAGES.map(({ tag, name }) => {
    const choice = button(sheet, name, () => {
      chosen = tag;
      sheet.endModal(wx.ID_OK);
    });
    return tag === chosen ? primary(choice) : choice;
  });
  sheet.column.add(heading(sheet, 'Language', 22), INSET);
  sheet.column.add(evenRow(choices), { flag: wx.EXPAND | wx.ALL, border: GAP });
  sheet.setSizerAndFit(sheet.column);
  if (await sheet.run()) await wx.setLocale(chosen);
}

/** Asks for size, extras and quantity. Resolves to null if the customer thinks again. */
export async function chooseOptions(page: wx.Window, category: Category, product: Product): Promise<Line | null> {
  const sheet = new Sheet(page, product.name);
  const labelOf = ({ name, cents }: Option): Label => (cents > 0 ? () => `${t(name)}\n+${formatCents(cents)}` : name);
  const addSection = (title: wx.Window, content: wx.Window | wx.Sizer): void => {
    sheet.column.add(title, INSET);
    sheet.column.addSpacer(8);
    sheet.column.add(content, { flag: wx.EXPAND | wx.LEFT | wx.RIGHT, border: GAP });
  };
  const update = (): void => {
    const size = category.sizes.filter((_, index) => index === sizes?.getValue());
    const chosen = category.extras.filter((_, index) => extras[index]?.getValue());
    line = { product, options: [...size, ...chosen], quantity };
    add.setLabel(t('Add for {price}', { price: formatCents(centsOf(line)) }));
  };
  let quantity = 1;
  let line: Line = { product, options: [], quantity };

  const words = new wx.BoxSizer(wx.VERTICAL);
  words.add(heading(sheet, product.name, 24));
  words.add(
    note(sheet, () => `${t(product.note)} · ${formatCents(product.cents)}`),
    { flag: wx.TOP, border: 4 },
  );
  sheet.column.add(row(words, illustration(sheet, product.picture, { width: 180, height: 136 }, product.tint)), INSET);
  const sizes = category.sizes.length > 0 ? new Segments(sheet, category.sizes.map(labelOf), update) : null;
  if (sizes) addSection(heading(sheet, 'Size', 14), sizes);
  const extras = category.extras.map((extra) => new Chip(sheet, labelOf(extra), update));
  addSection(heading(sheet, 'Extras', 14), evenRow(extras));
  const counter = stepper(sheet, quantity, 1, (value) => {
    quantity = value;
    update();
  });
  sheet.column.add(row(heading(sheet, 'Quantity', 14), counter), INSET);
  const add = sheet.addButtons('Cancel', '');
  update();
  return (await sheet.run()) ? line : null;
}
