import * as gauge from '../../controls/ranges/gauge.js';
import * as scrollBar from '../../controls/ranges/scroll-bar.js';
import * as sliderStyles from '../../controls/ranges/slider-styles.js';
import { Slider } from '../../controls/ranges/slider.js';
import * as spinButton from '../../controls/spin/spin-button.js';
import { SpinCtrlDouble } from '../../controls/spin/spin-ctrl-double.js';
import { SpinCtrl } from '../../controls/spin/spin-ctrl.js';
import * as spinStyles from '../../controls/spin/spin-event.js';
import { TE_PROCESS_ENTER } from '../../controls/text-ctrl/styles.js';
import type { XrcContext } from '../context.js';
import type { XrcHandler } from '../handler.js';
import { inertStyles, stylesOf } from '../styles.js';
import { ALIGNMENTS, keepBestSize, keepLegible } from './controls-shared.js';

const SPIN_STYLES = stylesOf(spinStyles, /^SP_/);
const SPIN_CTRL_STYLES = { ...SPIN_STYLES, ...ALIGNMENTS, wxTE_PROCESS_ENTER: TE_PROCESS_ENTER };
const MOST_DIGITS = 20;

/** `min`, `max`, and a `value` between them. */
function readRange(context: XrcContext, type: 'integer' | 'float'): { min: number; max: number; value: number } {
  const min = context[type]('min', 0);
  const stated = context[type]('max', 100);
  if (stated < min) context.warn(`the maximum ${stated} is below the minimum, and is raised to ${min}`, 'max');
  const max = Math.max(min, stated);
  return { min, max, value: Math.min(max, Math.max(min, context[type]('value', 0))) };
}

function createSlider(context: XrcContext): Slider {
  const slider = context.createWindow(Slider, readRange(context, 'integer'));
  const [page = 0, line = 0, frequency = 0] = ['pagesize', 'linesize', 'tickfreq'].map((name) => context.integer(name));
  if (page > 0) slider.setPageSize(page);
  if (line > 0) slider.setLineSize(line);
  if (frequency > 0) slider.setTickFreq(frequency);
  if (context.has('tick')) slider.setTick(context.integer('tick'));
  const across = slider.hasFlag(sliderStyles.SL_VERTICAL) ? 'width' : 'height';
  return keepLegible(context, slider, () => ({ [across]: slider.getBestSize()[across] }));
}

function createGauge(context: XrcContext): gauge.Gauge {
  const range = context.integer('range', 100, 0);
  return context.createWindow(gauge.Gauge, { range, value: Math.min(range, context.integer('value', 0, 0)) });
}

function createScrollBar(context: XrcContext): scrollBar.ScrollBar {
  const bar = context.createWindow(scrollBar.ScrollBar);
  const read = (name: string, fallback: number): number => context.integer(name, fallback, 0);
  bar.setScrollbar(read('value', 0), read('thumbsize', 1), read('range', 10), read('pagesize', 1));
  return bar;
}

function createSpinButton(context: XrcContext): spinButton.SpinButton {
  const button = context.createWindow(spinButton.SpinButton, readRange(context, 'integer'));
  button.setIncrement(context.integer('inc', 1, 1));
  return keepBestSize(context, button);
}

function createSpinCtrl(context: XrcContext): SpinCtrl {
  const increment = context.integer('inc', 1, 1);
  const spin = context.createWindow(SpinCtrl, { ...readRange(context, 'integer'), increment });
  const base = context.integer('base', 10);
  if (base !== 10 && !spin.setBase(base)) {
    context.warn(`the base ${base} is ignored; write 10, or 16 for a range without negative numbers`, 'base');
  }
  return keepBestSize(context, spin);
}

function createSpinCtrlDouble(context: XrcContext): SpinCtrlDouble {
  const increment = context.float(context.either('inc', 'increment'), 1);
  if (increment <= 0) context.warn(`the increment ${increment} is ignored; write one above 0`, 'inc');
  const spin = context.createWindow(SpinCtrlDouble, {
    ...readRange(context, 'float'),
    increment: increment > 0 ? increment : 1,
    ...(context.has('digits') ? { digits: context.integer('digits', 0, 0, MOST_DIGITS) } : {}),
  });
  return keepBestSize(context, spin);
}

/** The controls that hold a number. */
export const rangeHandlers: readonly XrcHandler[] = [
  {
    className: 'wxSlider',
    styles: { ...stylesOf(sliderStyles, /^SL_/), ...inertStyles('wxSL_SELRANGE') },
    // These have an effect on Windows only.
    ignored: ['thumb', 'selmin', 'selmax'],
    create: createSlider,
  },
  {
    className: 'wxGauge',
    styles: { ...stylesOf(gauge, /^GA_/), ...inertStyles('wxGA_PROGRESSBAR wxGA_PROGRESS wxGA_TEXT') },
    ignored: ['shadow', 'bezel'],
    create: createGauge,
  },
  { className: 'wxScrollBar', styles: stylesOf(scrollBar, /^SB_/), create: createScrollBar },
  { className: 'wxSpinButton', styles: SPIN_STYLES, create: createSpinButton },
  { className: 'wxSpinCtrl', styles: SPIN_CTRL_STYLES, create: createSpinCtrl },
  { className: 'wxSpinCtrlDouble', styles: SPIN_CTRL_STYLES, create: createSpinCtrlDouble },
];
