import type { Paragraph, ParagraphBuilder, TextStyle, Typeface, TypefaceFontProvider } from 'canvaskit-wasm';
import { skia, skiaHeap } from '../skia.js';

/** The size at which faces are measured and shaped: so large that rounding to pixels changes nothing. */
export const DESIGN_SIZE = 2048;

/** The call under `registerFont`, which takes a typeface instead of copying a file. */
interface Provider extends TypefaceFontProvider {
  _registerFont(typeface: Typeface, name: number): void;
}

/** One builder serves all faces, since each builder has a cache of paragraphs. */
let shared: { readonly provider: Provider; readonly builder: ParagraphBuilder } | undefined;
const names = new Map<Typeface, string>();

function start(): NonNullable<typeof shared> {
  const kit = skia();
  const provider = kit.TypefaceFontProvider.Make() as Provider;
  const style = new kit.ParagraphStyle({ applyRoundingHack: false, textStyle: { fontSize: DESIGN_SIZE } });
  return { provider, builder: kit.ParagraphBuilder.MakeFromFontProvider(style, provider) };
}

function nameOf(typeface: Typeface, provider: Provider): string {
  let name = names.get(typeface);
  if (name !== undefined) return name;
  name = `face${names.size}`;
  const heap = skiaHeap();
  const pointer = heap._malloc(name.length + 1);
  heap.HEAPU8.set(Buffer.from(`${name}\0`), pointer);
  provider._registerFont(typeface, pointer);
  heap._free(pointer);
  names.set(typeface, name);
  return name;
}

/** Lays text out on one line, which is CanvasKit's only way to HarfBuzz, and hands the result to `read`. */
export function withParagraph<T>(text: string, typeface: Typeface, style: TextStyle, read: (laid: Paragraph) => T): T {
  const { provider, builder } = (shared ??= start());
  builder.reset();
  // The spread comes last: V8 makes a new hidden class whenever a property is added to an object that began as a copy.
  builder.pushStyle(
    new (skia().TextStyle)({ fontFamilies: [nameOf(typeface, provider)], fontSize: DESIGN_SIZE, ...style }),
  );
  builder.addText(text);
  const paragraph = builder.build();
  try {
    paragraph.layout(1e12);
    return read(paragraph);
  } finally {
    paragraph.delete();
  }
}

/** A variable typeface at given values of its axes, on the same bytes; null if Skia cannot make it. */
export function varyTypeface(typeface: Typeface, values: Readonly<Record<string, number>>): Typeface | null {
  const fontVariations = Object.entries(values).map(([axis, value]) => ({ axis, value }));
  return withParagraph(
    'x',
    typeface,
    { fontVariations },
    (laid) => laid.getShapedLines()[0]?.runs[0]?.typeface ?? null,
  );
}
