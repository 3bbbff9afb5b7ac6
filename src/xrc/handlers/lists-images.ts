import { ImageList, type Bitmap } from '../../../render/index.js';
import { ART_OTHER } from '../../theme/art-ids.js';
import type { XrcProperties } from '../properties.js';

function listFor(bitmap: Bitmap): ImageList {
  return new ImageList(bitmap.getLogicalWidth(), bitmap.getLogicalHeight());
}

/** A control's image list: the one that a property states, or one made of its items' bitmaps. */
export class Images {
  /** Null while there are no images. */
  list: ImageList | null = null;
  /** For each bitmap of the property, its index in `list`, or -1 if it could not be read. */
  readonly #indices: number[] = [];

  /** Reads the property. `attach` hears of the list, once there is one. */
  constructor(
    owner: XrcProperties,
    property: string,
    private readonly attach: (list: ImageList) => void,
  ) {
    const parts = owner.child(property);
    if (!parts) return;
    const stated = parts.size();
    const size = stated.width > 0 && stated.height > 0 ? stated : undefined;
    if (size) attach((this.list = new ImageList(size.width, size.height)));
    for (const each of parts.all('bitmap')) {
      const bitmap = each.bitmap('.', ART_OTHER, size);
      const first = bitmap ? this.#add(bitmap) : -1;
      const count = first < 0 ? 1 : this.list!.getImageCount() - first;
      for (let i = 0; i < count; i++) this.#indices.push(first + i);
    }
    parts.ignore('mask');
    parts.warnOfUnread('an image list');
  }

  /** The index of an item's own bitmap, or of the image that it names; -1 for none. */
  indexFor(item: XrcProperties, suffix = ''): number {
    const bitmap = item.bitmap(`bitmap${suffix}`);
    const index = item.integer(`image${suffix}`, -1);
    if (bitmap) return this.#add(bitmap);
    if (index >= this.#indices.length) item.warn(`the image list has no image ${index}`, `image${suffix}`);
    return this.#indices[index] ?? -1;
  }

  #add(bitmap: Bitmap): number {
    if (!this.list) this.attach((this.list = listFor(bitmap)));
    return this.list.add(bitmap);
  }
}
