import { EVT_LIST_ITEM_SELECTED, LC_NO_HEADER, LC_REPORT, LC_SINGLE_SEL, LC_VIRTUAL } from '../../controls/index.js';
import { EVT_SIZE } from '../../events/index.js';
import { say } from '../../locale/current.js';
import { ART_FOLDER, ART_GO_HOME, ART_HARDDISK } from '../../theme/art-ids.js';
import type { Window } from '../../window/window.js';
import { keepWorded } from '../../window/wording.js';
import { IconList } from './icon-list.js';
import { findPlaces, type Place } from './places.js';
import { showName } from './wording.js';

const ICONS = { home: ART_GO_HOME, folder: ART_FOLDER, disk: ART_HARDDISK };
const KINDS = Object.keys(ICONS);

/** The side bar of a file dialog. */
export class PlaceList extends IconList {
  #places: readonly Place[] = [];
  #current = '';

  constructor(parent: Window, onChoose: (path: string) => void) {
    const style = LC_REPORT | LC_VIRTUAL | LC_NO_HEADER | LC_SINGLE_SEL;
    super(parent, { name: 'places', style }, Object.values(ICONS));
    this.appendColumn('');
    keepWorded(this, () => this.setHeading(0, say('file.place')));
    this.bind(EVT_SIZE, (event) => {
      event.skip();
      this.setColumnWidth(0, this.getClientSize().width);
    });
    this.bind(EVT_LIST_ITEM_SELECTED, (event) => {
      const path = this.#places[event.getIndex()]?.path;
      if (path && path !== this.#current) onChoose(path);
    });
  }

  /** Looks for the places anew. */
  async load(): Promise<void> {
    const places = await findPlaces();
    if (this.isDestroyed()) return;
    this.#places = places;
    this.setItemCount(places.length);
    this.mark(this.#current);
  }

  /** Highlights the place that is this folder, or none. */
  mark(folder: string): void {
    this.#current = folder;
    if (this.#places[this.getFirstSelected()]?.path === folder) return;
    const row = this.#places.findIndex((place) => place.path === folder);
    this.selectRows(row < 0 ? [] : [row]);
  }

  override onGetItemText(row: number): string {
    return showName(this.#places[row]?.label() ?? '');
  }

  override onGetItemImage(row: number): number {
    return KINDS.indexOf(this.#places[row]?.kind ?? 'folder');
  }
}
