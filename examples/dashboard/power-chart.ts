import * as chartJs from 'chart.js/auto';
import * as wx from 'wayframe';
import { followTheme } from './cards.js';

/** How many readings show. */
export const HISTORY = 40;

/** A Chart.js line of the latest readings. */
export class PowerChart extends wx.Canvas2D {
  readonly #readings: { x: number; y: number }[] = [];
  readonly #chart = new chartJs.Chart(this, {
    type: 'line',
    platform: wx.chartPlatform(chartJs),
    data: { datasets: [{ data: this.#readings, fill: true, tension: 0.35, pointRadius: 0 }] },
    options: {
      animation: false,
      interaction: { mode: 'index', intersect: false },
      plugins: { colors: { enabled: false }, legend: { display: false } },
      scales: { x: { type: 'linear', bounds: 'data', display: false }, y: { min: 0, max: 1000 } },
    },
  });

  constructor(parent: wx.Window) {
    super(parent, { label: 'Power over the last minute' });
    followTheme(this, ({ colours: { accent, dimText, separator } }) => {
      const { options } = this.#chart;
      options.elements = { line: { borderColor: `${accent}`, backgroundColor: `${accent.withAlpha(48)}` } };
      Object.assign(options.scales?.y ?? {}, { ticks: { color: `${dimText}` }, grid: { color: `${separator}` } });
      this.#chart.update();
    });
  }

  /** Adds readings, and drops the oldest. */
  add(...readings: { x: number; y: number }[]): void {
    this.#readings.push(...readings);
    this.#readings.splice(0, this.#readings.length - HISTORY);
    this.#chart.update();
  }
}
