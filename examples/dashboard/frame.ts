import * as wx from 'wayframe';
import { Card, FigureCard, followTheme, PADDED, SPACED } from './cards.js';
import { HISTORY, PowerChart } from './power-chart.js';

const READING_INTERVAL = 1500;

/** Stands in for the meter: kilowatts under passing clouds. */
const powerAt = (x: number): number => 640 + 170 * Math.sin(x / 7) + 70 * Math.sin(x / 2.3) + 25 * Math.sin(x * 1.7);

function stack(orientation: number, ...items: [content: wx.Window | wx.Sizer, proportion: number][]): wx.BoxSizer {
  const sizer = new wx.BoxSizer(orientation);
  for (const [content, proportion] of items) {
    sizer.add(content, content instanceof wx.Sizer ? { proportion, flag: wx.EXPAND } : { proportion, ...SPACED });
  }
  return sizer;
}

function photoCard(parent: wx.Window, photo: wx.Bitmap, markup: string): Card {
  const card = new Card(parent);
  const picture = new wx.StaticBitmap(card, {
    bitmap: photo,
    label: 'Hills at sunrise',
    size: { width: 100, height: 100 },
  });
  picture.setScaleMode(wx.StaticBitmap.Scale_AspectFill);
  card.column.add(picture, { proportion: 1, flag: wx.EXPAND });
  card.addText(markup);
  return card;
}

function createLivePage(book: wx.Simplebook, photo: wx.Bitmap): wx.Panel {
  const page = new wx.Panel(book);
  const now = new FigureCard(page, 'Power now', 'kW');
  const today = new FigureCard(page, 'Made today', 'kWh');
  const homes = new FigureCard(page, 'Enough for', 'homes');
  const graph = new Card(page);
  graph.addText('<b>Power over the last minute</b>, in kilowatts');
  const chart = new PowerChart(graph);
  graph.column.add(chart, { ...PADDED, flag: PADDED.flag & ~wx.TOP, proportion: 1 });
  const story = photoCard(
    page,
    photo,
    '<big><b>Clear until evening</b></big>\nThe panels face south, over sheep pasture. Read <a href="about">how the farm works</a>.',
  );
  const figures = stack(wx.HORIZONTAL, [now, 1], [today, 1], [homes, 1]);
  page.setSizer(
    stack(wx.HORIZONTAL, [stack(wx.VERTICAL, [figures, 0], [graph, 1]), 7], [stack(wx.VERTICAL, [story, 1]), 3]),
  );

  let x = HISTORY;
  chart.add(...Array.from({ length: HISTORY }, (_, at) => ({ x: at, y: powerAt(at) })));
  const read = (): void => {
    const y = powerAt(x);
    chart.add({ x: x++, y });
    now.setValue(y);
    today.setValue(3100 + x / 4);
    homes.setValue(y * 2.5);
  };
  page.bind(wx.EVT_TIMER, read);
  new wx.Timer(page).start(READING_INTERVAL);
  read();
  return page;
}

function createAboutPage(book: wx.Simplebook, photo: wx.Bitmap): wx.Panel {
  const page = new wx.Panel(book);
  const markup =
    '<span size="20pt" weight="bold">How the farm works</span>\n' +
    'Two thousand panels turn daylight into direct current, and inverters feed it to the village. What is left over ' +
    'charges a battery for the <i>evening peak</i>. Go back to the <a href="live">live figures</a>.';
  page.setSizer(stack(wx.VERTICAL, [photoCard(page, photo, markup), 1]));
  return page;
}

/** Loads the pictures, and builds the frame. */
export async function createDashboard(): Promise<wx.Frame> {
  const [logo, photo] = await Promise.all([
    wx.Bitmap.load(new URL('assets/logo.svg', import.meta.url)),
    wx.Bitmap.load(new URL('assets/hills.jpg', import.meta.url), { fit: { width: 1920, height: 1080 } }),
  ]);
  const frame = new wx.Frame(null, { title: 'Sunrise Farm', size: { width: 1100, height: 680 } });
  const panel = new wx.Panel(frame);
  const header = new wx.BoxSizer(wx.HORIZONTAL);
  const centred = { ...SPACED, flag: wx.ALIGN_CENTRE_VERTICAL | wx.ALL };
  header.add(new wx.StaticBitmap(panel, { bitmap: logo }), centred);
  const title = new wx.StaticText(panel);
  title.setLabelMarkup('<span size="18pt" weight="bold">Sunrise Farm</span>\nCommunity solar power');
  header.add(title, { proportion: 1, flag: wx.ALIGN_CENTRE_VERTICAL });
  const dark = new wx.CheckBox(panel, { label: '&Dark', value: wx.getTheme().scheme === 'dark' });
  dark.bind(wx.EVT_CHECKBOX, () => wx.setTheme({ scheme: dark.getValue() ? 'dark' : 'light' }));
  followTheme(dark, ({ scheme }) => dark.setValue(scheme === 'dark'));
  header.add(dark, centred);

  const book = new wx.Simplebook(panel);
  for (const create of [createLivePage, createAboutPage]) book.addPage(create(book, photo));
  book.setEffectTimeout(350);
  book.bind(wx.EVT_HYPERLINK, (event) => {
    const isForward = event.getURL() === 'about';
    book.setEffect(isForward ? wx.SHOW_EFFECT_SLIDE_TO_LEFT : wx.SHOW_EFFECT_SLIDE_TO_RIGHT);
    book.setSelection(isForward ? 1 : 0);
  });

  const column = new wx.BoxSizer(wx.VERTICAL);
  column.add(header, { flag: wx.EXPAND | wx.LEFT | wx.RIGHT | wx.TOP, border: 12 });
  column.add(book, { ...SPACED, flag: SPACED.flag & ~wx.TOP, proportion: 1 });
  panel.setSizer(column);
  return frame;
}
