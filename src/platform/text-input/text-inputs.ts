import { ZwpTextInputManagerV1 } from '../../../protocols/generated/text-input-unstable-v1.js';
import { ZwpTextInputManagerV3 } from '../../../protocols/generated/text-input-unstable-v3.js';
import type { Platform } from '../platform.js';
import type { Seat } from '../seat/seat.js';
import type { TextInput, TextInputSink } from './text-input.js';
import { TextInputV1 } from './v1.js';
import { TextInputV3 } from './v3.js';

/** Keeps a text input for each seat, in the newest protocol that the compositor has. With neither, it stays empty. */
export function trackTextInputs(platform: Platform, sink: TextInputSink): ReadonlyMap<Seat, TextInput> {
  const { connection, seats } = platform;
  const inputs = new Map<Seat, TextInput>();
  const v3 = connection.tryBind(ZwpTextInputManagerV3);
  const v1 = v3 ? null : connection.tryBind(ZwpTextInputManagerV1);
  const add = (seat: Seat): void => {
    if (v3) inputs.set(seat, new TextInputV3(platform, v3.getTextInput(seat.wlSeat), sink));
    else if (v1) inputs.set(seat, new TextInputV1(v1.createTextInput(), seat.wlSeat, sink));
    sink.changed();
  };
  for (const seat of seats) add(seat);
  seats.added.on(add);
  seats.removed.on((seat) => {
    inputs.get(seat)?.dispose();
    inputs.delete(seat);
    sink.interrupted();
    sink.changed();
  });
  return inputs;
}
