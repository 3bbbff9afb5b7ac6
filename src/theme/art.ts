import { rectOfSize, type Size } from '../../render/geometry.js';
import { Bitmap, MemoryDC } from '../../render/index.js';
import { toInstance, toSize, toText } from '../base/arguments.js';
import { drawShape, rememberShape } from './art-drawing.js';
import { gtkShape } from './art-gtk.js';
import { ART_CMN_DIALOG, ART_MESSAGE_BOX, ART_OTHER } from './art-ids.js';
import { ART_SHAPES } from './art-shapes.js';
import { theme } from './theme.js';

const PREFIX = 'wxART_';
const CLIENT_SCALES = new Map([
  [ART_MESSAGE_BOX, 3],
  [ART_CMN_DIALOG, 2],
]);

/** The source of stock icons. To replace or add some, override `createBitmap` and `push` an instance. */
export class ArtProvider {
  /** The one to ask first comes first. */
  static readonly #providers: ArtProvider[] = [];

  /**
   * A new bitmap for an `ART_*` id, at the client's usual size unless given one. For an unknown id it is not OK. The
   * ids are the names that XRC uses. GTK's stock ids such as `gtk-zoom-in` are ids too, and so are the icon names that
   * replaced them, such as `document-open`.
   */
  static getBitmap(id: string, client: string = ART_OTHER, size: Size = { width: -1, height: -1 }): Bitmap {
    toText('ArtProvider.getBitmap', 'the id', id);
    const hint = ArtProvider.getSizeHint(client);
    const { width, height } = toSize('ArtProvider.getBitmap', size);
    const side = Math.max(width, height);
    const wanted = side < 0 ? hint : { width: width < 0 ? side : width, height: height < 0 ? side : height };
    for (const provider of [...ArtProvider.#providers]) {
      const bitmap = provider.createBitmap(id, client, wanted);
      if (!bitmap?.isOk()) continue;
      if (side < 0 || (bitmap.getLogicalWidth() === wanted.width && bitmap.getLogicalHeight() === wanted.height)) {
        return bitmap;
      }
      const fitted = Bitmap.withLogicalSize(wanted, bitmap.getScaleFactor());
      new MemoryDC(fitted).drawStretchedBitmap(bitmap, rectOfSize(wanted));
      return fitted;
    }
    return stockBitmap(id, wanted);
  }

  /** A client's usual size: the theme's icon size, doubled for `ART_CMN_DIALOG` and tripled for `ART_MESSAGE_BOX`. */
  static getSizeHint(client: string): Size {
    const scale = CLIENT_SCALES.get(toText('ArtProvider', 'the client', client)) ?? 1;
    const side = theme().metrics.iconSize * scale;
    return { width: side, height: side };
  }

  /** Has a provider asked before all others. */
  static push(provider: ArtProvider): void {
    ArtProvider.#providers.unshift(toInstance('ArtProvider.push', provider, ArtProvider));
  }

  /** Removes the provider pushed last. Returns false if there is none. */
  static pop(): boolean {
    return ArtProvider.#providers.shift() !== undefined;
  }

  /** Removes a provider. Returns false if it was not pushed. */
  static remove(provider: ArtProvider): boolean {
    const index = ArtProvider.#providers.indexOf(provider);
    if (index >= 0) ArtProvider.#providers.splice(index, 1);
    return index >= 0;
  }

  /** Override it to return a bitmap for the ids that you have art for, and null for the rest. */
  createBitmap(_id: string, _client: string, _size: Size): Bitmap | null {
    return null;
  }
}

function stockBitmap(id: string, size: Size): Bitmap {
  const name = id.slice(PREFIX.length);
  const shape = id.startsWith(PREFIX) && Object.hasOwn(ART_SHAPES, name) ? ART_SHAPES[name] : gtkShape(id);
  if (!shape) return new Bitmap();
  const bitmap = new Bitmap(size);
  drawShape(new MemoryDC(bitmap), shape, rectOfSize(size), theme().colours.text);
  rememberShape(bitmap, shape);
  return bitmap;
}
