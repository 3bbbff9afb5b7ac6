// Small drawings on 100×100 pixels, for any implementation of the 2D context. What one returns is compared too.
import { BOLD, INTER } from './support.js';

/** What a script needs besides the context. `image` is 16×16, with four coloured quarters. */
export interface Kit {
  Path2D: any;
  DOMMatrix: any;
  ImageData: any;
  image: any;
}

export type Script = (c: any, kit: Kit) => unknown;

function star(c) {
  for (let i = 0; i < 5; i++) c.lineTo(50 + 45 * Math.sin(i * 0.8 * Math.PI), 52 - 45 * Math.cos(i * 0.8 * Math.PI));
  c.closePath();
}

function zigzag(c, y: number) {
  c.beginPath();
  c.moveTo(15, y + 18);
  c.lineTo(40, y);
  c.lineTo(60, y + 18);
  c.lineTo(85, y);
  c.stroke();
}

function rainbow(gradient) {
  gradient.addColorStop(1, 'blue');
  gradient.addColorStop(0, 'red');
  gradient.addColorStop(0.4, '#0f0');
  return gradient;
}

function swatches(c, colours: string[]) {
  colours.forEach((colour, i) => {
    c.fillStyle = colour;
    c.fillRect((i % 4) * 25, (i >> 2) * 25, 25, 25);
  });
}

const stroked =
  (build: Script): Script =>
  (c, kit) => {
    c.lineWidth = 4;
    build(c, kit);
    c.stroke();
  };
const filled =
  (build: Script): Script =>
  (c, kit) => {
    build(c, kit);
    c.fill();
  };
const painted =
  (style: Script): Script =>
  (c, kit) => {
    c.fillStyle = style(c, kit);
    c.fillRect(0, 0, 100, 100);
  };
const each = (names: string[], prefix: string, make: (name: string) => Script) =>
  Object.fromEntries(names.map((name) => [`${prefix} ${name}`, make(name)]));
const grid = (test: (x: number, y: number) => boolean) =>
  Array.from({ length: 100 }, (_, i) => test((i % 10) * 10 + 3.3, Math.floor(i / 10) * 10 + 4.7));
const members = ({ a, b, c, d, e, f }) => [a, b, c, d, e, f];

const MODES = `source-over source-in source-out source-atop destination-over destination-in destination-out
  destination-atop lighter copy xor multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light
  difference exclusion hue saturation color luminosity`.split(/\s+/);

const FILTERS = `blur(3px);brightness(1.5);contrast(40%);grayscale(1);hue-rotate(90deg);invert(0.8);opacity(50%)
  saturate(3);sepia(1);drop-shadow(6px 6px 2px blue);sepia(0.5) blur(2px)`.split(/;|\n\s*/);

export const SCRIPTS: Record<string, Script> = {
  'fillRect, also backwards': (c) => (c.fillRect(10, 10, 30.5, 20.25), c.fillRect(90, 90, -40, -30)),
  strokeRect: (c) => ((c.lineWidth = 6), (c.strokeStyle = 'teal'), c.strokeRect(20, 20, 60, 40)),
  clearRect: (c) => (c.fillRect(0, 0, 100, 100), c.clearRect(20, 30, 50, 40)),
  'named and hexadecimal colours': (c) =>
    swatches(c, ['green', 'gray', 'Maroon', 'rebeccapurple', '#f80', '#f808', '#123456', '#12345680', 'transparent']),
  'rgb and hsl': (c) =>
    swatches(c, ['rgb(1,200,3)', 'rgba(200,0,0,.5)', 'rgb(10% 20% 90%)', 'hsl(200,80%,40%)', 'hsla(20,100%,50%,0.4)']),
  globalAlpha: (c) => ((c.globalAlpha = 0.4), c.fillRect(10, 10, 60, 60), c.fillRect(30, 30, 60, 60)),
  'non-zero fill': filled(star),
  'even-odd fill': (c) => (star(c), c.fill('evenodd')),
  'a line after closePath': stroked((c) => (c.rect(10, 10, 40, 30), c.lineTo(30, 90), c.lineTo(90, 90))),
  beginPath: filled((c) => (c.rect(0, 0, 50, 50), c.beginPath(), c.rect(50, 50, 40, 40))),
  quadraticCurveTo: stroked((c) => (c.moveTo(10, 90), c.quadraticCurveTo(50, -60, 90, 90))),
  bezierCurveTo: stroked((c) => (c.moveTo(10, 50), c.bezierCurveTo(40, -60, 60, 160, 90, 50))),
  arc: stroked((c) => c.arc(50, 50, 40, 0.5, 4)),
  'arc, anticlockwise': filled((c) => (c.moveTo(50, 50), c.arc(50, 50, 40, 0.5, 2, true))),
  'a ring': filled((c) => (c.arc(50, 50, 40, 0, 7), c.moveTo(70, 50), c.arc(50, 50, 20, 0, 2 * Math.PI, true))),
  ellipse: stroked((c) => c.ellipse(50, 50, 45, 20, 0.6, 0, 5)),
  arcTo: stroked((c) => (c.moveTo(10, 90), c.arcTo(10, 10, 90, 10, 30), c.arcTo(90, 10, 40, 90, 12), c.lineTo(40, 90))),
  roundRect: filled((c) => c.roundRect(10, 10, 80, 70, 18)),
  'roundRect with four radii': stroked((c) => c.roundRect(10, 10, 80, 70, [0, 10, 25, 40])),
  'roundRect with radii that are too large': filled((c) => c.roundRect(10, 30, 80, 40, 500)),
  lineCap: (c) =>
    ['butt', 'round', 'square'].forEach((cap, i) => ((c.lineWidth = 12), (c.lineCap = cap), zigzag(c, 10 + 30 * i))),
  lineJoin: (c) =>
    ['miter', 'round', 'bevel'].forEach((join, i) => ((c.lineWidth = 14), (c.lineJoin = join), zigzag(c, 10 + 30 * i))),
  miterLimit: (c) =>
    [1.1, 3].forEach((limit, i) => ((c.lineWidth = 20), (c.miterLimit = limit), zigzag(c, 15 + 50 * i))),
  'thin lines': (c) => [0.3, 1, 1.5].forEach((width, i) => ((c.lineWidth = width), zigzag(c, 10 + 30 * i))),
  dashes: (c) => ((c.lineWidth = 5), c.setLineDash([12, 4, 2]), c.strokeRect(10, 10, 80, 80), c.getLineDash()),
  lineDashOffset: (c) => ((c.lineWidth = 5), c.setLineDash([10, 10]), (c.lineDashOffset = 7), zigzag(c, 40)),
  'translate, rotate and scale': (c) => (c.translate(50, 20), c.rotate(0.7), c.scale(2, 0.5), c.fillRect(0, 0, 25, 60)),
  'transform and getTransform': (c) => (
    c.transform(1, 0.3, -0.4, 1, 30, 5),
    c.fillRect(0, 0, 50, 50),
    members(c.getTransform())
  ),
  'setTransform and resetTransform'(c, { DOMMatrix }) {
    c.setTransform(2, 0, 0, 2, 5, 5);
    c.fillRect(0, 0, 10, 10);
    c.setTransform(new DOMMatrix().translate(60, 20).rotate(30).scale(2, 3));
    c.fillRect(0, 0, 10, 10);
    c.resetTransform();
    c.fillRect(0, 80, 10, 10);
  },
  'a path keeps the transform it was built in': stroked(
    (c) => (c.save(), c.scale(2, 1), c.arc(25, 50, 20, 0, 7), c.restore()),
  ),
  'a pen follows the transform': stroked((c) => (c.scale(4, 1), c.arc(12, 50, 8, 0, 7))),
  'save and restore'(c) {
    c.fillStyle = 'red';
    c.save();
    c.fillStyle = 'blue';
    c.translate(50, 50);
    c.fillRect(0, 0, 30, 30);
    c.restore();
    c.restore();
    c.fillRect(0, 0, 30, 30);
  },
  reset: (c) => ((c.fillStyle = 'red'), c.fillRect(0, 0, 90, 90), c.scale(2, 2), c.reset(), c.fillRect(5, 5, 30, 30)),
  clip: (c) => (star(c), c.clip('evenodd'), c.fillRect(0, 0, 100, 70)),
  'nested clips'(c, { Path2D }) {
    c.save();
    c.arc(40, 50, 35, 0, 7);
    c.clip();
    c.clip(new Path2D('M40 0H100V100H40Z'));
    c.fillRect(0, 0, 100, 100);
    c.restore();
    c.fillRect(0, 0, 20, 20);
  },
  'linear gradient': painted((c) => rainbow(c.createLinearGradient(10, 20, 90, 70))),
  'radial gradient': painted((c) => rainbow(c.createRadialGradient(40, 40, 5, 55, 55, 45))),
  'conic gradient': painted((c) => rainbow(c.createConicGradient(0, 50, 40))),
  'a turned gradient on a stroke'(c) {
    c.rotate(0.2);
    c.strokeStyle = rainbow(c.createLinearGradient(0, 0, 100, 0));
    c.lineWidth = 15;
    zigzag(c, 30);
  },
  ...each(['repeat', 'repeat-x', 'repeat-y', 'no-repeat'], 'pattern', (how) =>
    painted((c, { image }) => c.createPattern(image, how)),
  ),
  'pattern with a transform': painted((c, { image, DOMMatrix }) => {
    const pattern = c.createPattern(image, 'repeat');
    pattern.setTransform(new DOMMatrix().rotate(20).scale(2));
    return pattern;
  }),
  'a hard shadow': (c) => (
    (c.shadowColor = 'red'),
    (c.shadowOffsetX = 12),
    (c.shadowOffsetY = -8),
    c.fillRect(20, 30, 40, 40)
  ),
  'a soft shadow': filled(
    (c) => ((c.shadowColor = '#00f8'), (c.shadowBlur = 12), (c.fillStyle = 'gold'), c.arc(50, 50, 25, 0, 7)),
  ),
  'a shadow ignores the transform': (c) => (
    c.scale(3, 3),
    (c.shadowColor = 'red'),
    (c.shadowOffsetX = 9),
    c.fillRect(5, 5, 15, 15)
  ),
  ...each(MODES, 'mode', (mode) => (c) => {
    c.fillStyle = 'rgba(30, 120, 220, 0.9)';
    c.fillRect(10, 10, 55, 55);
    c.globalCompositeOperation = mode;
    c.fillStyle = 'rgba(240, 160, 40, 0.8)';
    c.arc(60, 60, 30, 0, 7);
    c.fill();
  }),
  ...each(FILTERS, 'filter', (filter) => (c) => {
    c.filter = filter;
    c.fillStyle = '#c06030';
    c.fillRect(20, 20, 55, 55);
  }),
  drawImage: (c, { image }) => (c.drawImage(image, 10, 10), c.drawImage(image, 30, 30, 60, 50)),
  'drawImage of a part': (c, { image }) => c.drawImage(image, 4, 4, 10, 8, 10, 10, 80, 80),
  'drawImage, turned and faint': (c, { image }) => (
    c.rotate(0.3),
    (c.globalAlpha = 0.5),
    c.drawImage(image, 30, 0, 60, 60)
  ),
  imageSmoothingEnabled: (c, { image }) => ((c.imageSmoothingEnabled = false), c.drawImage(image, 2, 2, 96, 96)),
  imageSmoothingQuality: (c, { image }) => ((c.imageSmoothingQuality = 'high'), c.drawImage(image, 2, 2, 96, 96)),
  'getImageData and putImageData'(c) {
    swatches(c, ['red', 'blue']);
    const data = c.getImageData(15, -5, 20, 20);
    c.globalAlpha = 0.1;
    c.putImageData(data, 50, 50);
    c.putImageData(data, 10, 50, 5, 5, 10, 15);
    return [data.width, data.height, ...data.data];
  },
  'createImageData and ImageData'(c, { ImageData }) {
    const data = c.createImageData(40, 30);
    data.data.forEach((_, i) => (data.data[i] = i % 4 === 3 ? 255 : (i * 7) % 256));
    c.putImageData(data, 5, 5);
    c.putImageData(new ImageData(new Uint8ClampedArray(1600).fill(200), 20), 60, 60);
  },
  'Path2D, copied and added'(c, { Path2D, DOMMatrix }) {
    const path = new Path2D();
    path.rect(5, 5, 20, 20);
    path.moveTo(45, 15);
    path.arc(35, 15, 10, 0, 7);
    const both = new Path2D(path);
    both.addPath(path, new DOMMatrix([2, 0, 0, 2, 0, 40]));
    c.fill(both);
    c.strokeStyle = 'red';
    c.stroke(path);
  },
  ...each(
    [
      'M10 10h30v30H10zm40 40 40 0-20 40Z',
      'M5,50C20,0 35,0 50,50S80,100 95,50',
      'm5 50q15-60 30 0t30 0 30 0',
      'M20 50A30 20 30 1 0 70 60a5 5 0 0120-30',
      'M1e1 1E1L90.5.5 50+90z',
    ],
    'SVG path',
    (data) =>
      (c, { Path2D }) => ((c.lineWidth = 4), c.stroke(new Path2D(data))),
  ),
  isPointInPath: (c) => (
    star(c),
    c.fill(),
    [grid((x, y) => c.isPointInPath(x, y)), grid((x, y) => c.isPointInPath(x, y, 'evenodd'))]
  ),
  isPointInStroke: (c) => ((c.lineWidth = 12), zigzag(c, 40), grid((x, y) => c.isPointInStroke(x, y))),
  'attributes, read back'(c) {
    c.fillRect(0, 0, 50, 50);
    const { globalAlpha, lineWidth, lineCap, lineJoin, miterLimit, shadowBlur, textAlign, textBaseline, filter } = c;
    return [globalAlpha, lineWidth, lineCap, lineJoin, miterLimit, shadowBlur, textAlign, textBaseline, filter];
  },
  'the canvas': (c) => (c.fillRect(0, 0, c.canvas.width / 2, c.canvas.height / 4), c.getContextAttributes().alpha),

  'text: fillText': (c) => ((c.font = `22px ${INTER}`), c.fillText('Wave 42', 4, 50)),
  'text: strokeText': (c) => ((c.font = `50px ${INTER}`), (c.lineWidth = 2), c.strokeText('Ag', 10, 60)),
  'text: bold, in points, after a missing family': (c) => (
    (c.font = `bold 18pt "No Such", ${BOLD}`),
    c.fillText('Bold', 5, 50)
  ),
  'text: maxWidth': (c) => ((c.font = `30px ${INTER}`), c.fillText('Squeezed', 10, 50, 80)),
  'text: textAlign'(c) {
    c.font = `18px ${INTER}`;
    ['left', 'center', 'right', 'start', 'end'].forEach(
      (align, i) => ((c.textAlign = align), c.fillText('Hill', 50, 18 + 19 * i)),
    );
  },
  ...each(['top', 'hanging', 'middle', 'ideographic', 'bottom'], 'text: textBaseline', (baseline) => (c) => {
    c.font = `20px ${INTER}`;
    c.textBaseline = baseline;
    c.fillText('Hill', 10, 50);
  }),
  'text: direction': (c) => ((c.font = `24px ${INTER}`), (c.direction = 'rtl'), c.fillText('Stop!', 90, 50)),
  'text: letterSpacing': (c) => ((c.font = `20px ${INTER}`), (c.letterSpacing = '6px'), c.fillText('open', 5, 50)),
  'text: wordSpacing': (c) => ((c.font = `20px ${INTER}`), (c.wordSpacing = '18px'), c.fillText('a b c', 5, 50)),
  'text: fontKerning': (c) => ((c.font = `28px ${INTER}`), (c.fontKerning = 'none'), c.fillText('AVAT', 5, 50)),
  'text: hints that Inter has no use for'(c) {
    Object.assign(c, {
      font: `24px ${INTER}`,
      fontStretch: 'condensed',
      textRendering: 'optimizeLegibility',
      lang: 'en',
    });
    c.fontVariantCaps = 'titling-caps';
    c.fillText('Hint', 5, 50);
  },
  'text: turned, with a gradient and a shadow'(c) {
    Object.assign(c, { font: `bold 36px ${BOLD}`, shadowColor: 'black', shadowBlur: 4 });
    c.fillStyle = rainbow(c.createLinearGradient(0, 0, 100, 0));
    c.rotate(0.4);
    c.fillText('Turn', 20, 35);
  },
  'text: measureText'(c) {
    c.font = `40px ${INTER}`;
    c.fillText('jay', 10, 50);
    const m = c.measureText('jay Wave');
    const ink = [
      m.actualBoundingBoxLeft,
      m.actualBoundingBoxRight,
      m.actualBoundingBoxAscent,
      m.actualBoundingBoxDescent,
    ];
    return [m.width, ...ink, m.fontBoundingBoxAscent, m.fontBoundingBoxDescent];
  },
};
