import { ActivityIndicator } from '../../controls/statics/activity-indicator.js';
import * as animationCtrl from '../../controls/statics/animation-ctrl.js';
import { StaticBitmap } from '../../controls/statics/static-bitmap.js';
import { StaticBox } from '../../controls/statics/static-box.js';
import * as staticLine from '../../controls/statics/static-line.js';
import * as staticText from '../../controls/statics/static-text.js';
import { ART_OTHER } from '../../theme/art-ids.js';
import type { XrcContext } from '../context.js';
import type { XrcHandler } from '../handler.js';
import { stylesOf } from '../styles.js';
import { ALIGNMENTS, keepBestSize, keepHeight, withMarkup } from './controls-shared.js';

const ELLIPSIZE = staticText.ST_ELLIPSIZE_START | staticText.ST_ELLIPSIZE_MIDDLE | staticText.ST_ELLIPSIZE_END;

/** A text that overflows its stated width by more than this factor was meant to wrap, as it does in wxGTK. */
const MOST_WIDENING = 1.5;

function createStaticText(context: XrcContext): staticText.StaticText {
  const text = withMarkup(context, context.createWindow(staticText.StaticText, { label: context.text('label') }));
  const wrap = context.dimension('wrap', -1);
  if (wrap > 0) text.wrap(wrap);
  if (text.getWindowStyleFlag() & ELLIPSIZE) return keepHeight(context, text);
  const { width } = text.getMinSize();
  if (width > 0 && text.getBestSize().width > width * MOST_WIDENING) {
    text.setWindowStyleFlag(text.getWindowStyleFlag() | staticText.ST_WRAP);
    return text;
  }
  return keepBestSize(context, text);
}

function createStaticBitmap(context: XrcContext): StaticBitmap {
  const size = context.size();
  const bitmap = context.bitmap('bitmap', ART_OTHER, size.width > 0 && size.height > 0 ? size : undefined);
  return context.createWindow(StaticBitmap, { bitmap });
}

function createAnimationCtrl(context: XrcContext): animationCtrl.AnimationCtrl {
  const control = context.createWindow(animationCtrl.AnimationCtrl, { animation: context.animation() });
  control.setInactiveBitmap(context.bitmap('inactive-bitmap'));
  return control;
}

function createActivityIndicator(context: XrcContext): ActivityIndicator {
  const indicator = context.createWindow(ActivityIndicator);
  if (context.bool('running')) indicator.start();
  return indicator;
}

function createStaticBox(context: XrcContext): StaticBox {
  const box = context.createWindow(StaticBox, { label: context.text('label') });
  context.createChildren(box);
  return box;
}

/** Labels, pictures, lines and boxes. */
export const staticHandlers: readonly XrcHandler[] = [
  { className: 'wxStaticText', styles: { ...stylesOf(staticText, /^ST_/), ...ALIGNMENTS }, create: createStaticText },
  { className: 'wxStaticBitmap', create: createStaticBitmap },
  { className: 'wxAnimationCtrl', styles: stylesOf(animationCtrl, /^AC_/), create: createAnimationCtrl },
  { className: 'wxGenericAnimationCtrl', styles: stylesOf(animationCtrl, /^AC_/), create: createAnimationCtrl },
  { className: 'wxActivityIndicator', create: createActivityIndicator },
  { className: 'wxStaticBox', styles: ALIGNMENTS, create: createStaticBox },
  {
    className: 'wxStaticLine',
    styles: stylesOf(staticLine, /^LI_/),
    create: (context) => context.createWindow(staticLine.StaticLine),
  },
];
