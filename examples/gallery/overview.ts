// The first page: fields, buttons, ranges and lists.
import * as wx from 'wayframe';
import { column, row, setContent } from './arrange.js';

const TEAS = ['Assam', 'Darjeeling', 'Genmaicha', 'Oolong', 'Rooibos', 'Sencha'];

function fields(page: wx.Window): wx.Sizer {
  const grid = new wx.FlexGridSizer(0, 2, 8, 12);
  grid.addGrowableCol(1);
  // The label is made first, so that its mnemonic leads to the control after it.
  const add = (label: string, create: () => wx.Window): void => {
    grid.add(new wx.StaticText(page, { label }), { flag: wx.ALIGN_CENTER_VERTICAL });
    grid.add(create(), { flag: wx.EXPAND });
  };
  add('&Name', () => new wx.TextCtrl(page, { name: 'name', value: 'Morning blend' }));
  add('&Search', () => new wx.TextCtrl(page, { hint: 'Type to filter' }));
  add('&Password', () => new wx.TextCtrl(page, { value: 'camellia', style: wx.TE_PASSWORD }));
  add('&Tea', () => {
    const choice = new wx.Choice(page, { choices: TEAS });
    choice.setSelection(1);
    return choice;
  });
  add('&Origin', () => new wx.ComboBox(page, { value: 'Kenya', choices: ['India', 'Japan', 'Kenya', 'Taiwan'] }));
  add('C&ups', () => new wx.SpinCtrl(page, { value: 4, min: 1, max: 12 }));
  return grid;
}

function buttons(page: wx.Window): wx.Sizer {
  const brew = new wx.Button(page, { name: 'brew', label: '&Brew' });
  brew.setDefault();
  brew.setToolTip('The default button: Enter presses it');
  const disabled = new wx.Button(page, { label: 'Disabled' });
  disabled.disable();
  const print = new wx.BitmapButton(page, { bitmap: wx.ArtProvider.getBitmap(wx.ART_PRINT, wx.ART_BUTTON) });
  print.setToolTip('Print');
  return column(
    8,
    row(8, [brew, 1], [new wx.Button(page, { id: wx.ID_APPLY }), 1], print),
    row(8, [new wx.ToggleButton(page, { label: '&Keep Warm', value: true }), 1], [disabled, 1]),
  );
}

function options(page: wx.Window): wx.Sizer {
  const group = new wx.StaticBoxSizer(wx.VERTICAL, page, 'Serve with');
  const box = group.getStaticBox();
  const biscuits = new wx.CheckBox(box, { label: 'Biscuits', style: wx.CHK_3STATE });
  biscuits.set3StateValue(wx.CHK_UNDETERMINED);
  const checks = column(
    4,
    new wx.CheckBox(box, { label: '&Milk', value: true }),
    new wx.CheckBox(box, { label: '&Lemon' }),
    biscuits,
  );
  const radios = column(
    4,
    ...['Cup', 'Mug', 'Glass'].map(
      (label, index) => new wx.RadioButton(box, { label, style: index ? 0 : wx.RB_GROUP }),
    ),
  );
  group.add(row(12, [checks, 1], [radios, 1]), { flag: wx.EXPAND | wx.ALL, border: 4 });
  return group;
}

function ranges(page: wx.Window): wx.Sizer {
  const strength = new wx.RadioBox(page, { label: 'Strength', choices: ['Mild', 'Medium', 'Bold'] });
  strength.setSelection(1);
  const slider = new wx.Slider(page, { name: 'Steeping', value: 60 });
  const gauge = new wx.Gauge(page, { name: 'Progress', value: 60 });
  const bar = new wx.ScrollBar(page, { name: 'Position' });
  bar.setScrollbar(60, 25, 125, 25);
  slider.bind(wx.EVT_SLIDER, (event) => {
    gauge.setValue(slider.getValue());
    bar.setThumbPosition(slider.getValue());
    event.skip();
  });
  return column(12, strength, slider, gauge, bar);
}

function notice(page: wx.Window): wx.Sizer {
  const icon = new wx.StaticBitmap(page, { bitmap: wx.ArtProvider.getBitmap(wx.ART_INFORMATION, wx.ART_BUTTON) });
  const label = 'Hold Alt to see the mnemonics.';
  return row(8, icon, [new wx.StaticText(page, { label, style: wx.ST_ELLIPSIZE_END }), 1]);
}

function stock(page: wx.Window): wx.Window {
  const list = new wx.ListCtrl(page, { name: 'Stock', style: wx.LC_REPORT });
  list.appendColumn('Tea', wx.LIST_FORMAT_LEFT, 120);
  list.appendColumn('Minutes', wx.LIST_FORMAT_RIGHT, 80);
  list.appendColumn('°C', wx.LIST_FORMAT_RIGHT, 56);
  TEAS.forEach((tea, index) => list.append([tea, String(2 + (index % 3)), String(95 - 5 * (index % 4))]));
  list.select(2);
  return list;
}

function kinds(page: wx.Window): wx.Window {
  const tree = new wx.TreeCtrl(page, { name: 'Kinds', style: wx.TR_DEFAULT_STYLE | wx.TR_HIDE_ROOT });
  const root = tree.addRoot('Teas');
  const families = { Black: ['Assam', 'Darjeeling'], Green: ['Genmaicha', 'Sencha'], Herbal: ['Rooibos'] };
  for (const [family, teas] of Object.entries(families)) {
    const branch = tree.appendItem(root, family);
    for (const tea of teas) tree.appendItem(branch, tea);
    if (family === 'Black') tree.expand(branch);
  }
  return tree;
}

export function createOverview(parent: wx.Window): wx.Window {
  const page = new wx.Panel(parent);
  const notes = (): wx.Window =>
    new wx.TextCtrl(page, {
      name: 'notes',
      hint: 'Notes',
      style: wx.TE_MULTILINE,
      value: 'Warm the pot first. Pour just off the boil, and keep the lid on while it steeps.',
    });
  const first = column(14, fields(page), [notes(), 1]);
  const second = column(14, buttons(page), options(page), ranges(page), new wx.StaticLine(page), notice(page));
  setContent(page, row(18, [first, 1], [second, 1], [column(14, [stock(page), 1], [kinds(page), 1]), 1]));
  return page;
}
