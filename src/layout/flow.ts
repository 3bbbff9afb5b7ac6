import type { Size } from '../../render/geometry.js';

/**
 * What layout wants to know of wrapping content. With `side` 'width': how much of `width` it would use. With 'height':
 * how tall it is at exactly `width`. Only that side of the answer counts.
 */
export interface Question {
  readonly side: keyof Size;
  readonly width: number;
}

/** Asks for the width that suits the content. The height of the answer is a first guess. */
export const NATURAL: Question = { side: 'width', width: -1 };

/** Asks for the width below which the content should not be squeezed. */
export const NARROWEST: Question = { side: 'width', width: 0 };

/** The question for content that has `margin` less room. */
export function inset(question: Question, margin: number): Question {
  if (question.width <= 0 || margin === 0) return question;
  return { side: question.side, width: Math.max(0, question.width - margin) };
}

/** Enough for a layout with and without a scrollbar, and for a `fit`. */
const ANSWERS_KEPT = 8;

interface Answer extends Question {
  /** The answer holds for every width from here up to `width`. */
  readonly from: number;
  readonly value: number;
}

/**
 * The sizes of something whose height depends on its width, for as long as its content stays the same. They never depend
 * on an earlier layout. Widths are settled before any height is asked for, and answers are kept, so that one layout
 * measures each window a few times at any depth.
 */
export class Flow {
  /** The answer to `NATURAL`. */
  readonly natural: Size;
  readonly #ask: (question: Question) => Size;
  readonly #answers: Answer[] = [];
  #narrowest: number | null = null;

  constructor(natural: Size, ask: (question: Question) => Size) {
    this.natural = natural;
    this.#ask = ask;
  }

  /** The answer to `NARROWEST`. */
  get narrowest(): number {
    return (this.#narrowest ??= Math.min(this.natural.width, this.#ask(NARROWEST).width));
  }

  /** How much of `room` it uses; more than that only if it cannot be so narrow. */
  widthWithin(room: number): number {
    const { narrowest } = this;
    if (room <= narrowest) return narrowest;
    const known = this.#recall('width', room);
    if (known !== undefined) return known;
    const value = Math.max(narrowest, Math.min(room, this.#ask({ side: 'width', width: room }).width));
    return this.#keep({ side: 'width', from: value, width: room, value });
  }

  /** Its height when it is this wide. */
  heightAt(width: number): number {
    return (
      this.#recall('height', width) ??
      this.#keep({ side: 'height', from: width, width, value: this.#ask({ side: 'height', width }).height })
    );
  }

  /** Answers any question. */
  answer({ side, width }: Question): Size {
    if (side === 'height') return { width: this.natural.width, height: this.heightAt(width) };
    return width < 0 ? this.natural : { width: this.widthWithin(width), height: this.natural.height };
  }

  /** A size that holds the content as it is when given `width`; if that is 0, at its natural width. */
  sizeGiven(width: number): Size {
    const used = width > 0 ? this.widthWithin(width) : this.natural.width;
    const usedHeight = this.heightAt(used);
    const height = width > 0 ? this.heightAt(width) : usedHeight;
    return { width: usedHeight > height ? width : used, height };
  }

  #recall(side: keyof Size, width: number): number | undefined {
    return this.#answers.find((known) => known.side === side && known.from <= width && width <= known.width)?.value;
  }

  #keep(answer: Answer): number {
    if (this.#answers.push(answer) > ANSWERS_KEPT) this.#answers.shift();
    return answer.value;
  }
}

/** Takes up to `excess` from `widths` in all, each going the same part of the way to its entry in `narrowest`. */
export function squeeze(widths: number[], narrowest: readonly number[], excess: number): void {
  const gives = widths.map((width, index) => width - (narrowest[index] ?? width));
  const total = gives.reduce((sum, give) => sum + give, 0);
  if (total <= 0) return;
  let given = 0;
  let taken = 0;
  gives.forEach((give, index) => {
    const due = Math.floor(((given += give) * Math.min(excess, total)) / total);
    widths[index] = (widths[index] ?? 0) - (due - taken);
    taken = due;
  });
}
