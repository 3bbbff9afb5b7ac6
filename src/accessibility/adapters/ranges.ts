import { Gauge } from '../../controls/ranges/gauge.js';
import { RangeControl } from '../../controls/ranges/range-control.js';
import { ScrollBar } from '../../controls/ranges/scroll-bar.js';
import { EVT_SCROLL_THUMBTRACK } from '../../controls/ranges/scroll-event.js';
import { SpinButton } from '../../controls/spin/spin-button.js';
import { SpinField } from '../../controls/spin/spin-field.js';
import { ActivityIndicator } from '../../controls/statics/activity-indicator.js';
import { NODE } from '../../tree/node.js';
import { adapt, orientation, type Adapter } from '../traits.js';
import { fieldStates, fieldText } from './texts.js';

const builtInScrollbar: Adapter = (window) => {
  const node = window[NODE];
  const bars = node.isPart && node.name === 'scrollbar' ? node.parent?.window.builtInBars : null;
  if (!bars) return null;
  const axis = (): typeof bars.x => bars.axisOf(node);
  return {
    role: () => 'scroll bar',
    states: () => orientation(axis() === bars.y),
    value: () => ({
      current: axis().position,
      min: 0,
      max: axis().limit,
      step: axis().line,
      set: (to) => bars.dragTo(axis(), to),
    }),
  };
};

/** Controls that hold a number. */
export const RANGES: readonly Adapter[] = [
  adapt(RangeControl, (control) => ({
    role: () => (control instanceof ScrollBar ? 'scroll bar' : 'slider'),
    states: () => orientation(control.isVertical()),
    value: () => {
      const { value, min, max, line } = control['rangeState'];
      const set = (to: number): void => {
        control['moveByUser'](to, EVT_SCROLL_THUMBTRACK);
        if (!control[NODE].isDying) control['releaseThumb']();
      };
      return { current: value, min, max, step: line, set };
    },
  })),
  adapt(Gauge, (gauge) => ({
    role: () => 'progress bar',
    states: () => ({ ...orientation(gauge.isVertical()), indeterminate: gauge.isPulsing }),
    value: () => ({ current: gauge.getValue(), min: 0, max: gauge.getRange(), step: 0 }),
  })),
  adapt(ActivityIndicator, (indicator) => ({
    role: () => 'progress bar',
    states: () => ({ busy: indicator.isRunning(), indeterminate: indicator.isRunning() }),
  })),
  adapt(SpinButton, (spin) => ({
    role: () => 'spin button',
    states: () => orientation(spin.isVertical()),
    value: () => ({
      current: spin.getValue(),
      min: spin.getMin(),
      max: spin.getMax(),
      step: spin.getIncrement(),
      set: (to) => spin.moveAsUser(Math.round(to)),
    }),
  })),
  adapt(SpinField, (spin) => ({
    role: () => 'spin button',
    states: () => ({ ...fieldStates(spin.textField), focusable: true }),
    children: () => [],
    focus: () => spin.setFocus(),
    text: () => fieldText(spin.textField),
    value: () => ({
      current: spin.getValue(),
      min: spin.getMin(),
      max: spin.getMax(),
      step: spin.getIncrement(),
      set: (to) => spin.moveAsUser(to),
    }),
  })),
  builtInScrollbar,
];
