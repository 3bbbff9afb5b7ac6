import { BoxSizer } from '../../layout/box-sizer.js';
import * as flags from '../../layout/flags.js';
import type { Sizer } from '../../layout/sizer.js';
import type { XrcProperties } from '../properties.js';
import { ITEM_FLAGS } from '../styles.js';

const HORIZONTAL = { words: /^wxALIGN_(LEFT|RIGHT|CENT(RE|ER)_HORIZONTAL)$/, centre: flags.ALIGN_CENTRE_HORIZONTAL };
const VERTICAL = { words: /^wxALIGN_(TOP|BOTTOM|CENT(RE|ER)_VERTICAL)$/, centre: flags.ALIGN_CENTRE_VERTICAL };
const CENTRED = /^wxALIGN_CENT(RE|ER)$/;
const ALIGNMENTS = flags.ALIGN_CENTRE | flags.ALIGN_RIGHT | flags.ALIGN_BOTTOM;

/**
 * An item's flags, with contradictions settled as wxWidgets' loader settles them, which is not as its sizers do. It goes
 * by the words: their order counts, and so do `wxALIGN_LEFT` and `wxALIGN_TOP`, which have no bit.
 */
export function itemFlags(item: XrcProperties, sizer: Sizer): number {
  const words = item.words('flag');
  const others = item.flags('flag', ITEM_FLAGS) & ~ALIGNMENTS;
  const bitOf = (word: string | undefined, centre: number): number =>
    word === undefined ? 0 : CENTRED.test(word) ? centre : (ITEM_FLAGS[word] ?? 0);
  if (sizer instanceof BoxSizer) {
    const across = sizer.isVertical() ? HORIZONTAL : VERTICAL;
    const word = words.find((each) => across.words.test(each) || CENTRED.test(each));
    return word ? (others & ~flags.EXPAND) | bitOf(word, across.centre) : others;
  }
  const centred = others & flags.EXPAND ? undefined : words.find((each) => CENTRED.test(each));
  const [first, second] = [HORIZONTAL, VERTICAL].map((axis) => words.find((each) => axis.words.test(each)));
  const aligned = bitOf(first ?? centred, HORIZONTAL.centre) | bitOf(second ?? centred, VERTICAL.centre);
  return aligned | (first && second ? others & ~flags.EXPAND : others);
}
