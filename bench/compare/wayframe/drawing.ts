/** The drawing cases: a full-screen window that is drawn anew. Keep them in step with ../peer/drawing.cpp. */
import * as wx from 'wayframe';
import { newFrame, showFullScreen, type Step } from './controls.js';

const WIDTH = 1920;
const HEIGHT = 1080;
const SHAPES = 2000;
const COLOURS = 16;

type Draw = (dc: wx.DC, frame: number) => void;

/** Makes a tool for each colour, and returns a function that goes round them. */
function tools<Tool>(make: (colour: wx.Colour) => Tool, alpha = 255): (index: number) => Tool {
  const made = Array.from({ length: COLOURS }, (_, i) =>
    make(new wx.Colour((i * 53) % 200, (i * 97) % 200, (i * 151) % 200, alpha)),
  );
  return (index) => made[index % COLOURS] as Tool;
}

function pattern(width: number, height: number, hasAlpha: boolean): wx.Bitmap {
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data.set([x, y, x ^ y, hasAlpha ? (x + y) >> 2 : 255], (y * width + x) * 4);
  }
  return wx.Bitmap.fromRGBA(width, height, data);
}

function scattered(shape: (dc: wx.DC, index: number, x: number, y: number, frame: number) => void): Draw {
  return (dc, n) => {
    dc.clear();
    dc.setPen(wx.TRANSPARENT_PEN);
    for (let i = 0; i < SHAPES; i++) shape(dc, i, (i * 337 + n * 3) % (WIDTH - 80), (i * 211 + n) % (HEIGHT - 40), n);
  };
}

function filled(shape: (dc: wx.DC, x: number, y: number) => void): Draw {
  const brush = tools((colour) => new wx.Brush(colour));
  return scattered((dc, i, x, y) => {
    dc.setBrush(brush(i));
    shape(dc, x, y);
  });
}

const DRAWINGS: Record<string, () => Draw> = {
  rectangles: () => filled((dc, x, y) => dc.drawRectangle(x, y, 80, 40)),
  ellipses: () => filled((dc, x, y) => dc.drawEllipse(x, y, 80, 40)),
  rounded: () => filled((dc, x, y) => dc.drawRoundedRectangle(x, y, 80, 40, 8)),
  lines() {
    const pen = tools((colour) => new wx.Pen(colour));
    return scattered((dc, i, x, y) => {
      dc.setPen(pen(i));
      if (i % 3) dc.drawLine(x, y + (i % 41), x + 80, y + 40 - (i % 41));
      else dc.drawLine(x + (i % 80), y, x + 80 - (i % 80), y + 40);
    });
  },
  text: () => scattered((dc, i, x, y, n) => dc.drawText(`Item ${100_000 + n * SHAPES + i}`, x, y)),
  fill() {
    const brush = tools((colour) => new wx.Brush(colour), 128);
    return (dc, n) => {
      dc.clear();
      dc.setPen(wx.TRANSPARENT_PEN);
      // Over one flat colour, the tint could be worked out once.
      dc.setBrush(wx.BLACK_BRUSH);
      for (let x = 0; x < WIDTH; x += 240) dc.drawRectangle(x, 0, 8, HEIGHT);
      dc.setBrush(brush(n));
      dc.drawRectangle(0, 0, WIDTH, HEIGHT);
    };
  },
  blits() {
    const bitmap = pattern(512, 512, true);
    return (dc, n) => {
      dc.clear();
      for (let i = 0; i < 8; i++) dc.drawBitmap(bitmap, (i % 4) * 440 + (n % 64), (i >> 2) * 500 + (n % 64));
    };
  },
  scaled() {
    const bitmap = pattern(640, 360, false);
    return (dc, n) =>
      dc.drawStretchedBitmap(bitmap, { x: -8 - n, y: -8 - n, width: WIDTH + 16 + 2 * n, height: HEIGHT + 16 + 2 * n });
  },
};

/** Shows the drawing case of that name. */
export function drawingScene(name: string): Step {
  const draw = DRAWINGS[name]?.();
  if (!draw) throw new Error(`There is no workload called ${name}.`);
  const frame = newFrame();
  const canvas = new wx.Window(frame);
  canvas.setBackgroundStyle(wx.BG_STYLE_PAINT);
  let current = 0;
  canvas.bind(wx.EVT_PAINT, ({ dc }) => {
    dc.setBackground(wx.WHITE_BRUSH);
    dc.setTextForeground(wx.BLACK);
    draw(dc, current);
  });
  showFullScreen(frame);
  return (n) => {
    current = n;
    canvas.refresh(false);
  };
}
