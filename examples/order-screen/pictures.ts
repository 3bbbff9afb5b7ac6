// Vector illustrations, each drawn in a box of 200×160 and sharp at any size.
import * as wx from 'wayframe';

/** Draws an illustration. */
export type Picture = (dc: wx.DC) => void;

type Step = [number, number] | [number, number, number, number, number, number];

const [CREAM, CRUST, DOUGH, SHADOW, SHINE] = ['#fff6e6', '#b8702c', '#e8ae5c', '#3b211420', '#ffffff55'];

/** Draws a picture as large as fits, in the middle of a rectangle. */
export function drawPicture(dc: wx.DC, picture: Picture, { x, y, width, height }: wx.Rect): void {
  const scale = Math.min(width / 200, height / 160);
  if (scale <= 0) return;
  const direction = dc.getLayoutDirection();
  // A right-to-left window would mirror the drawing.
  dc.setLayoutDirection(wx.Layout_LeftToRight);
  dc.setDeviceOrigin(Math.round(x + width / 2 - 100 * scale), Math.round(y + height / 2 - 80 * scale));
  dc.setUserScale(scale, scale);
  picture(dc);
  dc.setUserScale(1, 1);
  dc.setDeviceOrigin(0, 0);
  dc.setLayoutDirection(direction);
}

/** A path from a start, through lines `[x, y]` and curves of three points. */
function path(x: number, y: number, ...steps: Step[]): wx.GraphicsPath {
  const result = new wx.GraphicsPath().moveToPoint(x, y);
  for (const step of steps) {
    if (step.length === 2) result.addLineToPoint(...step);
    else result.addCurveToPoint(...step);
  }
  return result;
}

function oval(x: number, y: number, rx: number, ry = rx): wx.GraphicsPath {
  return new wx.GraphicsPath().addEllipse(x - rx, y - ry, 2 * rx, 2 * ry);
}

function fill(dc: wx.DC, paint: string | wx.Brush, shape: wx.GraphicsPath): void {
  dc.setBrush(typeof paint === 'string' ? new wx.Brush(paint) : paint);
  dc.fillPath(shape);
}

function stroke(dc: wx.DC, colour: string, width: number, shape: wx.GraphicsPath): void {
  dc.setPen(new wx.Pen(colour, width));
  dc.strokePath(shape);
}

function plate(dc: wx.DC, radius = 80): void {
  fill(dc, SHADOW, oval(100, 134, radius, 16));
  fill(dc, '#ffffff', oval(100, 128, radius, 17));
  fill(dc, '#efe9e0', oval(100, 127, radius * 0.62, 10));
}

/** A steaming cup, perhaps with a heart in the foam. */
export function cup(china: string, drink: string, hasHeart = false): Picture {
  return (dc) => {
    plate(dc, 68);
    stroke(dc, china, 8, path(146, 74, [178, 66, 174, 108, 134, 108]));
    fill(dc, china, path(50, 62, [50, 108, 70, 131, 100, 131], [130, 131, 150, 108, 150, 62]));
    fill(dc, '#00000016', path(132, 62, [132, 104, 122, 124, 100, 131], [130, 131, 150, 108, 150, 62]));
    stroke(dc, SHINE, 4, path(61, 86, [63, 98, 68, 107, 74, 113]));
    fill(dc, CREAM, oval(100, 62, 50, 17));
    fill(dc, drink, oval(100, 63, 44, 13));
    if (hasHeart) fill(dc, CREAM, path(100, 73, [64, 60, 88, 49, 100, 58], [112, 49, 136, 60, 100, 73]));
    else stroke(dc, '#ffffff40', 2, path(68, 62, [72, 57, 84, 55, 96, 55]));
    for (const x of [82, 100, 118]) stroke(dc, '#ffffffd0', 4, path(x, 36, [x - 9, 27, x + 9, 22, x, 12]));
  };
}

/** A cold drink with ice and a straw, and perhaps a slice of fruit. */
export function glass(bottom: string, top: string, fruit?: string): Picture {
  return (dc) => {
    fill(dc, SHADOW, oval(100, 144, 42, 7));
    if (fruit) {
      fill(dc, fruit, oval(66, 38, 20));
      stroke(dc, '#ffffffb0', 2, oval(66, 38, 15));
    }
    fill(dc, '#ffffffc0', path(63, 34, [137, 34], [128, 138], [127, 148, 73, 148, 72, 138]));
    stroke(dc, '#1f6b57', 5, path(104, 100, [117, 20], [136, 11]));
    const drink = wx.Brush.linearGradient({ x: 0, y: 55 }, { x: 0, y: 125 }, [top, bottom]);
    fill(dc, drink, path(69, 50, [131, 50], [124, 134], [122, 141, 78, 141, 76, 134]));
    fill(dc, SHINE, path(78, 58, [96, 54], [100, 72], [82, 76]));
    fill(dc, SHINE, path(106, 64, [123, 69], [118, 86], [101, 81]));
    fill(dc, SHINE, path(87, 86, [103, 89], [100, 105], [84, 102]));
  };
}

/** A slice of layer cake. */
export function cake(sponge: string, icing: string): Picture {
  return (dc) => {
    plate(dc);
    fill(dc, sponge, path(44, 82, [154, 68], [154, 120], [44, 132]));
    fill(dc, '#e8c48e', path(44, 99, [154, 85], [154, 91], [44, 105]));
    fill(dc, CRUST, path(44, 122, [154, 110], [154, 121], [44, 133]));
    fill(dc, icing, path(44, 80, [116, 42], [136, 44, 150, 54, 154, 66], [154, 74], [44, 88]));
    fill(dc, CREAM, oval(120, 54, 15, 8));
    fill(dc, '#d9263f', oval(120, 42, 10));
    fill(dc, SHINE, oval(116, 39, 3));
    stroke(dc, '#4f7f3a', 2, path(121, 33, [121, 27, 125, 23, 130, 21]));
  };
}

/** A toasted sandwich. */
export function toastie(filling: string): Picture {
  return (dc) => {
    const slice = (y: number, side: string, face: string): void => {
      fill(dc, side, path(36, y, [164, y], [164, y + 12], [108, y + 36], [36, y + 12]));
      fill(dc, face, path(36, y, [94, y - 24], [164, y], [108, y + 24]));
    };
    plate(dc, 84);
    slice(100, CRUST, DOUGH);
    for (let step = 0; step < 7; step++)
      fill(dc, '#6fa54a', oval(42 + step * 19.5, 118 - Math.abs(step - 3.3) * 7, 12, 7));
    slice(82, filling, filling);
    slice(75, '#fbd560', '#fbd560');
    slice(63, CRUST, DOUGH);
    for (const at of [0, 1, 2]) stroke(dc, CRUST, 4, path(66 + at * 17, 63 + at * 6, [98 + at * 17, 50 + at * 6]));
  };
}

/** A croissant. */
export function croissant(dc: wx.DC): void {
  const roll = (colour: string, shape: wx.GraphicsPath): void => {
    fill(dc, colour, shape);
    stroke(dc, CRUST, 2, shape);
  };
  plate(dc);
  for (const side of [-1, 1]) {
    const x = (offset: number): number => 100 + side * offset;
    roll('#cf8a3c', path(x(52), 82, [x(74), 90, x(76), 118, x(62), 128], [x(52), 128, x(42), 116, x(36), 108]));
    roll('#dd9c48', path(x(18), 60, [x(36), 56, x(56), 70, x(58), 86], [x(50), 112, x(30), 122, x(10), 112]));
  }
  roll(DOUGH, path(74, 60, [84, 46, 116, 46, 126, 60], [126, 88, 120, 118, 100, 118], [80, 118, 74, 88, 74, 60]));
  stroke(dc, SHINE, 4, path(86, 64, [92, 59, 104, 58, 112, 62]));
}

function roundBake(dc: wx.DC): void {
  fill(dc, SHADOW, oval(100, 138, 54, 8));
  fill(dc, CRUST, oval(100, 85, 60, 54));
  fill(dc, DOUGH, oval(100, 78, 58, 51));
}

/** Calls `draw` at points spread evenly round a bake. */
function scatter(count: number, inner: number, outer: number, draw: (x: number, y: number, n: number) => void): void {
  for (let n = 0; n < count; n++) {
    const radius = inner + (outer - inner) * Math.sqrt(n / count);
    draw(100 + radius * Math.cos(n * 2.4), 77 + 0.86 * radius * Math.sin(n * 2.4), n);
  }
}

/** A cinnamon bun. */
export function bun(dc: wx.DC): void {
  roundBake(dc);
  const spiral = path(100, 78);
  for (let turn = 0; turn < 18; turn += 0.1) {
    spiral.addLineToPoint(100 + 2.8 * turn * Math.cos(turn), 78 + 2.45 * turn * Math.sin(turn));
  }
  stroke(dc, '#8a4a1f', 6, spiral);
  scatter(22, 6, 48, (x, y) => fill(dc, CREAM, oval(x, y, 2.2)));
}

/** A glazed doughnut. */
export function doughnut(dc: wx.DC): void {
  roundBake(dc);
  fill(dc, '#ee8fa6', oval(100, 76, 52, 45));
  fill(dc, DOUGH, oval(100, 76, 18, 15));
  fill(dc, '#8a4a1f', oval(100, 78, 13, 10));
  scatter(20, 22, 45, (x, y, n) =>
    stroke(dc, n % 3 ? CREAM : '#1f6b57', 3, path(x, y, [x + 5 * Math.cos(n), y + 5 * Math.sin(n)])),
  );
}

/** A cookie. */
export function cookie(dc: wx.DC): void {
  roundBake(dc);
  scatter(12, 4, 47, (x, y, n) => fill(dc, '#4a2a18', oval(x, y, 5 + (n % 3), 4 + (n % 2))));
}
