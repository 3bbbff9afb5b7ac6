// A sketch pad on a retained canvas. Usage: sketch.ts [FILE.pdf]
import * as wx from 'wayframe';

const SHEET = { width: 1600, height: 1200 };
const STEP = 20;
const TOOLS = { f: 'Freehand', l: 'Line', r: 'Rectangle', e: 'Ellipse' } as const;
const COLOURS = ['#1c71d8', '#e01b24', '#26a269', '#241f31'];
const BAND_PEN = new wx.Pen('#808080', 1, wx.PENSTYLE_SHORT_DASH);
const pdfPath = process.argv[2] ?? 'sketch.pdf';

interface Shape {
  readonly tool: keyof typeof TOOLS;
  readonly pen: wx.Pen;
  readonly points: wx.Point[];
}

const app = await wx.App.start({ appId: 'org.wayframe.Sketch', appearance: 'system' });
const frame = new wx.Frame(null, { title: 'Sketch', size: { width: 720, height: 480 } });
const canvas = new wx.Canvas(frame);
const hint = new wx.Window(frame, { size: { width: -1, height: 28 } });
const column = new wx.BoxSizer(wx.VERTICAL);
column.add(canvas, { proportion: 1, flag: wx.EXPAND });
column.add(hint, { flag: wx.EXPAND });
frame.setSizer(column);
hint.setCanFocus(false);
canvas.setScrollbars(STEP, STEP, SHEET.width / STEP, SHEET.height / STEP, 10, 10);
canvas.setCursor(new wx.Cursor(wx.CURSOR_CROSS));

// The canvas keeps the picture. This list is only for the PDF, which wants shapes rather than pixels.
const shapes: Shape[] = [];
let current: Shape | null = null;
let tool: Shape['tool'] = 'f';
let colour = '#1c71d8';
let notice = '';

function draw(shape: Shape, pen = shape.pen): void {
  const [from, to = from] = shape.points;
  if (!from || !to) return;
  canvas.setPen(pen);
  canvas.setBrush(wx.TRANSPARENT_BRUSH);
  if (shape.tool === 'r') canvas.drawRectangle(from.x, from.y, to.x - from.x, to.y - from.y);
  else if (shape.tool === 'e') canvas.drawEllipse(from.x, from.y, to.x - from.x, to.y - from.y);
  else canvas.drawLines(shape.points);
}

/** Shows the rubber band, or hides it if it shows. */
function toggleBand(shape: Shape): void {
  canvas.setLogicalFunction(wx.XOR);
  draw(shape, BAND_PEN);
  canvas.setLogicalFunction(wx.COPY);
}

function finish(): void {
  if (!current) return;
  if (current.tool !== 'f') {
    toggleBand(current);
    draw(current);
  }
  shapes.push(current);
  current = null;
  if (canvas.hasCapture()) canvas.releaseMouse();
}

async function exportPdf(): Promise<string> {
  const pdf = new wx.PdfDC(pdfPath, { size: SHEET, title: 'Sketch' });
  canvas.setContext(pdf);
  try {
    for (const shape of shapes) draw(shape);
  } finally {
    canvas.resetContext();
  }
  await pdf.endDoc();
  return `Saved ${pdfPath}`;
}

// The grid is painted, so it lies under the retained sketch and stays out of the PDF.
canvas.bind(wx.EVT_PAINT, ({ dc }) => {
  dc.setPen(new wx.Pen('#e8eef6'));
  for (let x = STEP; x < SHEET.width; x += STEP) dc.drawLine(x, 0, x, SHEET.height);
  for (let y = STEP; y < SHEET.height; y += STEP) dc.drawLine(0, y, SHEET.width, y);
});

hint.bind(wx.EVT_PAINT, ({ dc }) => {
  const keys = 'F freehand · L line · R rectangle · E ellipse · 1–4 colour · C clear · P save PDF';
  const y = (dc.getSize().height - dc.getCharHeight()) / 2;
  dc.drawText(notice || keys, 130, y);
  dc.drawText(TOOLS[tool], 30, y);
  dc.setPen(wx.TRANSPARENT_PEN);
  dc.setBrush(new wx.Brush(colour));
  dc.drawCircle(15, 14, 7);
});

canvas.bind(wx.EVT_LEFT_DOWN, (event) => {
  finish();
  const point = canvas.calcUnscrolledPosition(event.getPosition());
  current = { tool, pen: new wx.Pen(colour, 3), points: [point, point] };
  if (tool === 'f') draw(current);
  else toggleBand(current);
  canvas.captureMouse();
  event.skip();
});

canvas.bind(wx.EVT_MOTION, (event) => {
  if (!current) return;
  const point = canvas.calcUnscrolledPosition(event.getPosition());
  if (current.tool === 'f') {
    current.points.push(point);
    draw({ ...current, points: current.points.slice(-2) });
    return;
  }
  toggleBand(current);
  current.points[1] = point;
  toggleBand(current);
});

canvas.bind(wx.EVT_LEFT_UP, finish);
canvas.bind(wx.EVT_MOUSE_CAPTURE_LOST, finish);

canvas.bind(wx.EVT_CHAR, async (event) => {
  const key = String.fromCodePoint(event.getUnicodeKey()).toLowerCase();
  if (!'flre1234cp'.includes(key)) {
    event.skip();
    return;
  }
  finish();
  notice = '';
  if (key in TOOLS) tool = key as Shape['tool'];
  else if (key === 'c') {
    shapes.length = 0;
    canvas.clear();
  } else if (key === 'p') {
    notice = await exportPdf().catch(String);
    console.log(notice);
  } else colour = COLOURS[Number(key) - 1] ?? colour;
  if (!hint.isDestroyed()) hint.refresh();
});

frame.show();
canvas.setFocus();
await app.mainLoop();
