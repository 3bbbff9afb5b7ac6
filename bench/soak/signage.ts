/** The part of the screen that has a chart and a slideshow. */
import { Chart } from 'chart.js/auto';
import * as wx from 'wayframe';

const PHOTO = new URL('../../examples/dashboard/assets/hills.jpg', import.meta.url);

/** A Chart.js chart that is given new figures. */
export class SalesChart extends wx.Canvas2D {
  readonly #figures = [0, 0, 0, 0, 0, 0];
  readonly #chart = new Chart(this, {
    type: 'bar',
    data: { labels: [...'abcdef'], datasets: [{ data: this.#figures, borderRadius: 3 }] },
    options: { animation: false, plugins: { legend: { display: false } } },
  });

  /** Changes one bar. */
  change(step: number): void {
    this.#figures[step % this.#figures.length] = step % 97;
    this.#chart.update();
  }
}

/** Round photos that slide in. Each is decoded afresh, and none is disposed of. */
export class Slideshow extends wx.Simplebook {
  /** Resolves once the latest photo has been decoded. */
  loaded: Promise<void> = Promise.resolve();

  constructor(parent: wx.Window) {
    super(parent);
    this.setBoxStyle({ radius: 12, shadow: { y: 1, blur: 4 } });
    for (const colour of ['white', 'black']) {
      const page = new wx.StaticBitmap(this, { scaleMode: wx.StaticBitmap.Scale_AspectFill });
      page.setBackgroundColour(colour);
      this.addPage(page);
    }
    this.setEffect(wx.SHOW_EFFECT_SLIDE_TO_LEFT);
    this.setEffectTimeout(60);
  }

  /** Goes on to the next photo. */
  advance(step: number): void {
    this.loaded = this.loaded.then(async () => {
      const photo = await wx.Bitmap.load(PHOTO, { fit: { width: 300 + (step % 101), height: 300 } });
      (this.getPage(1 - this.getSelection()) as wx.StaticBitmap).setBitmap(photo);
      this.advanceSelection();
    });
  }
}
