import { EVT_LIST_COL_CLICK, LC_REPORT, LC_SINGLE_SEL, LC_VIRTUAL, LIST_FORMAT_RIGHT } from '../../controls/index.js';
import { EVT_SIZE } from '../../events/index.js';
import { localeTag, say } from '../../locale/current.js';
import { ART_CROSS_MARK, ART_FOLDER, ART_NORMAL_FILE } from '../../theme/art-ids.js';
import { theme } from '../../theme/theme.js';
import type { Window } from '../../window/window.js';
import { keepWorded } from '../../window/wording.js';
import { IconList } from './icon-list.js';
import { orderEntries, readDetails, readFolder, type FolderEntry, type SortKey } from './listing.js';
import { showName, showSize, showTime } from './wording.js';

const COLUMNS: readonly SortKey[] = ['name', 'size', 'modified'];
const ICONS = { folder: ART_FOLDER, file: ART_NORMAL_FILE, broken: ART_CROSS_MARK };
const KINDS = Object.keys(ICONS);

/** The contents of one folder, filtered and sorted. */
export class FileList extends IconList {
  #entries: readonly FolderEntry[] = [];
  #rows: readonly FolderEntry[] = [];
  #accepts: (entry: FolderEntry) => boolean = () => true;
  #key: SortKey = 'name';
  #isAscending = true;
  #reading = new AbortController();
  #detailing = new AbortController();

  constructor(parent: Window, isMultiple: boolean) {
    const style = LC_REPORT | LC_VIRTUAL | (isMultiple ? 0 : LC_SINGLE_SEL);
    super(parent, { name: 'files', style }, Object.values(ICONS));
    this.appendColumn('');
    this.appendColumn('', LIST_FORMAT_RIGHT);
    this.appendColumn('');
    keepWorded(this, () => {
      COLUMNS.forEach((key, column) => this.setHeading(column, say(`file.${key}`)));
      this.#fitColumns();
    });
    this.showSortIndicator(0, true);
    this.bind(EVT_LIST_COL_CLICK, (event) => this.#sortBy(event.getColumn()));
    this.bind(EVT_SIZE, (event) => {
      event.skip();
      this.#fitColumns();
    });
  }

  /** The selected entries, from the top. */
  get selectedEntries(): FolderEntry[] {
    return this.selectedRows.flatMap((row) => this.#rows[row] ?? []);
  }

  /** Shows a folder. Gives false if a later call overtook it; on a rejection the old contents stay. */
  async load(folder: string): Promise<boolean> {
    this.#reading.abort();
    const { signal } = (this.#reading = new AbortController());
    try {
      this.#entries = await readFolder(folder, signal);
    } catch (error) {
      if (signal.aborted) return false;
      throw error;
    }
    this.#arrange();
    if (this.#rows.length > 0) this.ensureVisible(0);
    void this.#fillIn(folder);
    return true;
  }

  /** Stops reading from the disk. */
  stop(): void {
    this.#reading.abort();
    this.#detailing.abort();
  }

  /** Sets which entries show. */
  setFilter(accepts: (entry: FolderEntry) => boolean): void {
    this.#accepts = accepts;
    this.#arrange();
  }

  /** Selects the entry of this name and scrolls to it, if it shows. */
  selectName(name: string): void {
    const row = this.#rows.findIndex((entry) => entry.name === name);
    if (row >= 0) this.selectRows([row]);
  }

  /** Selects nothing. */
  selectNone(): void {
    this.selectRows([]);
  }

  override onGetItemText(row: number, column: number): string {
    const entry = this.#rows[row];
    if (!entry) return '';
    if (column === 0) return showName(entry.name);
    if (column === 1) return showSize(entry.size);
    return entry.kind === 'broken' ? say('file.brokenLink') : showTime(entry.modified);
  }

  override onGetItemImage(row: number): number {
    return KINDS.indexOf(this.#rows[row]?.kind ?? 'file');
  }

  /** Reads sizes and times behind the user's back, those of the rows on show first. */
  async #fillIn(folder: string): Promise<void> {
    this.#detailing.abort();
    const { signal } = (this.#detailing = new AbortController());
    const entries = [...new Set([...this.#rows, ...this.#entries])];
    await readDetails(folder, entries, signal, (batches) => batches % 64 === 1 && this.refresh());
    if (signal.aborted) return;
    if (this.#key === 'name') this.refresh();
    else this.#arrange();
  }

  #sortBy(column: number): void {
    const key = COLUMNS[column];
    if (!key) return;
    this.#isAscending = key !== this.#key || !this.#isAscending;
    this.#key = key;
    this.showSortIndicator(column, this.#isAscending);
    this.#arrange();
  }

  #arrange(): void {
    const selected = new Set(this.selectedEntries);
    this.selectRows([]);
    this.#rows = orderEntries(this.#entries.filter(this.#accepts), this.#key, this.#isAscending);
    this.setItemCount(this.#rows.length);
    if (selected.size > 0) this.selectRows(this.#rows.flatMap((entry, row) => (selected.has(entry) ? row : [])));
    this.#fitColumns();
  }

  #fitColumns(): void {
    const widthOf = (text: string): number => this.getTextExtent(text).width + 3 * theme().metrics.padding;
    const widest = (first: string, ...others: string[]): number =>
      Math.max(...[first, ...(localeTag() ? others : [])].map(widthOf));
    // Another language may have its longest text elsewhere.
    const size = widest(showSize(999), showSize(888_800_000), say('file.size'));
    const modified = widest(
      showTime(Date.UTC(2000, 4, 28)),
      showTime(Date.UTC(2000, 8, 28)),
      say('file.modified'),
      say('file.brokenLink'),
    );
    this.setColumnWidth(0, Math.max(size, this.getClientSize().width - size - modified));
    this.setColumnWidth(1, size);
    this.setColumnWidth(2, modified);
  }
}
