import { sameRect, type Rect } from '../../render/geometry.js';
import { isShortcut, modifierOf } from '../events/keys/key-traits.js';
import { holdsFocus } from '../input/focus/focus.js';
import { localeChanged } from '../locale/current.js';
import type { KeyStroke } from '../platform/seat/keyboard-sink.js';
import type { Runtime } from '../runtime/runtime.js';
import { TipPopup } from '../shell/help/tip-popup.js';
import { originOnScreen } from '../tree/coordinates.js';
import { isOnShow } from '../tree/modality.js';
import { NODE, type WindowNode } from '../tree/node.js';
import { currentRefusal, endRefusal, entryRefused, failureChanged } from './failure.js';

/** Between the field and its tip. */
const GAP = 4;

/** Shows why a field failed, or refused an entry, in a tip below it, until the user goes on. Returns the function that stops this. */
export function startFailureTips({ input, scheduler }: Runtime): () => void {
  let failure: { readonly field: WindowNode; readonly message: string; readonly hadFocus: boolean } | null = null;
  let shown: { readonly popup: TipPopup; readonly node: WindowNode; anchor: Rect } | null = null;

  const dismiss = (): false => {
    const node = shown?.node ?? null;
    failure = shown = null;
    endRefusal();
    TipPopup.discard(node);
    return false;
  };

  const follow = (): void => {
    if (!failure) return;
    const { field, message, hadFocus } = failure;
    const isLeft = field.isDying || !isOnShow(field.root) || (hadFocus && !holdsFocus(field));
    if (isLeft || shown?.node.isDying) return void dismiss();
    // A hidden field has no place on screen, but the user must still learn why nothing happens.
    let place = field;
    while (!place.isShownOnScreen && place.visualParent) place = place.visualParent;
    const height = place === field ? field.rect.height + GAP : 1;
    const anchor = { ...originOnScreen(place), width: place.rect.width, height };
    if (shown && sameRect(shown.anchor, anchor)) return;
    const popup = shown?.popup ?? new TipPopup(field);
    shown = { popup, node: popup[NODE], anchor };
    popup.onDismissed = (): void => void dismiss();
    popup.showText(message, anchor);
  };

  const stops = [
    failureChanged.on((field, message) => {
      if (message || field === failure?.field) dismiss();
      if (!message) return;
      failure = { field, message, hadFocus: holdsFocus(field) };
      scheduler.requestIdle();
    }),
    entryRefused.on(({ field, message }) => {
      // A held key is refused many times a second.
      if (field !== failure?.field || message !== failure.message) dismiss();
      failure = { field, message, hadFocus: false };
      scheduler.requestIdle();
    }),
    scheduler.laidOut.on(follow),
    localeChanged.on(dismiss),
    input.interceptors.add({ intercept: ({ kind }) => kind === 'down' && dismiss() }),
    input.keyboard.intercept((stroke, phase) => phase !== 'up' && !stroke.isRepeat && !typesOn(stroke) && dismiss()),
  ];
  return () => {
    for (const stop of stops) stop();
    dismiss();
  };
}

/** Someone who types a number in one go must still see that a part of it was left out. */
function typesOn({ text, keyCode, modifiers }: KeyStroke): boolean {
  return currentRefusal()?.lingers === true && (modifierOf(keyCode) !== 0 || (Boolean(text) && !isShortcut(modifiers)));
}
