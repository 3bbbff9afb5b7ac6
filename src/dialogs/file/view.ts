import { ALL, HORIZONTAL, LEFT, RIGHT, TOP, VERTICAL } from '../../base/directions.js';
import { ID_CANCEL, ID_OK, ID_OPEN, ID_SAVE } from '../../base/ids.js';
import { BitmapButton, Button, CheckBox, Choice, StaticText, TextCtrl } from '../../controls/index.js';
import { ST_ELLIPSIZE_MIDDLE, ST_NO_AUTORESIZE, TE_PROCESS_ENTER } from '../../controls/index.js';
import { EVT_SYS_COLOUR_CHANGED } from '../../events/index.js';
import { ALIGN_CENTRE_VERTICAL, BoxSizer, EXPAND } from '../../layout/index.js';
import { localeTag, say, type Words } from '../../locale/current.js';
import { translateShortcut } from '../../locale/key-names.js';
import { stockWords } from '../../locale/stock-labels.js';
import { ART_BUTTON, ART_GO_UP, ART_NEW_DIR } from '../../theme/art-ids.js';
import { ArtProvider } from '../../theme/art.js';
import { escapeMnemonics } from '../../theme/mnemonics.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import type { Window } from '../../window/window.js';
import { followLocale, keepWorded, setOwnLabel } from '../../window/wording.js';
import { FD_MULTIPLE, FD_SAVE, FD_SHOW_HIDDEN } from '../standard/styles.js';
import { FileList } from './file-list.js';
import { CHOOSES_FOLDERS, MAKES_FOLDERS } from './modes.js';
import { PlaceList } from './place-list.js';
import { selectLabel } from './wording.js';

/** The controls of a file dialog and their layout. They are made in the order that Tab visits them. */
export class FileView {
  readonly up: Button;
  readonly location: TextCtrl;
  readonly newFolder: Button;
  readonly places: PlaceList;
  readonly files: FileList;
  readonly status: StaticText;
  readonly name: TextCtrl;
  readonly filter: Choice;
  readonly hidden: CheckBox;
  #tone: 'dimText' | 'error' = 'dimText';

  constructor(dialog: Window, style: number, onPlace: (path: string) => void) {
    const tool = (name: string, art: string, tip: 'file.parent' | 'file.newFolder', shortcut: string): Button => {
      const button = new BitmapButton(dialog, { name, bitmap: ArtProvider.getBitmap(art, ART_BUTTON) });
      keepWorded(button, () => button.setToolTip(say(tip, { shortcut: translateShortcut(shortcut) })));
      return button;
    };
    this.up = tool('up', ART_GO_UP, 'file.parent', 'Alt+Up');
    this.location = new TextCtrl(dialog, { name: 'location', style: TE_PROCESS_ENTER });
    this.newFolder = tool('newFolder', ART_NEW_DIR, 'file.newFolder', 'Ctrl+Shift+N');
    this.newFolder.show((style & (FD_SAVE | MAKES_FOLDERS)) !== 0);
    this.places = new PlaceList(dialog, onPlace);
    this.files = new FileList(dialog, (style & FD_MULTIPLE) !== 0);
    const nameLabel = new StaticText(dialog);
    setOwnLabel(nameLabel, () => say('file.nameLabel'));
    this.name = new TextCtrl(dialog, { name: 'name' });
    this.filter = new Choice(dialog, { name: 'filter' });
    this.filter.show(!(style & CHOOSES_FOLDERS));
    this.hidden = new CheckBox(dialog, { name: 'hidden' });
    setOwnLabel(this.hidden, () => say('file.showHidden'));
    this.hidden.setValue((style & FD_SHOW_HIDDEN) !== 0);
    this.status = new StaticText(dialog, { name: 'status', style: ST_NO_AUTORESIZE | ST_ELLIPSIZE_MIDDLE });
    const cancel = new Button(dialog, { id: ID_CANCEL });
    const accept = new Button(dialog, { id: ID_OK });
    setOwnLabel(accept, style & CHOOSES_FOLDERS ? selectLabel : stockWords(style & FD_SAVE ? ID_SAVE : ID_OPEN));
    accept.setDefault();
    for (const [window, name] of [
      [this.location, 'file.location'],
      [this.places, 'file.places'],
      [this.files, 'file.files'],
      [this.filter, 'file.type'],
    ] as const) {
      keepWorded(window, () => window.setAccessible({ name: say(name) }));
    }

    const { margin, spacing, rowHeight } = theme().metrics;
    const line = dialog.getCharHeight();
    keepWorded(this.places, () => {
      const home = localeTag() ? dialog.getTextExtent(say('file.home')).width + 3 * line : 0;
      this.places.setMinSize({ width: Math.max(9 * line, home), height: 3 * rowHeight });
    });
    this.files.setMinSize({ width: 14 * line, height: 3 * rowHeight });
    this.status.setMinSize({ width: line, height: line });
    const row = (flag: number, stretched: Window | null, ...windows: (Window | null)[]): BoxSizer => {
      const sizer = new BoxSizer(HORIZONTAL);
      for (const [at, window] of windows.entries()) {
        const proportion = window === stretched ? 1 : 0;
        if (window) sizer.add(window, { proportion, flag: flag | (at > 0 ? LEFT : 0), border: spacing });
        else sizer.addStretchSpacer();
      }
      return sizer;
    };
    const top = row(EXPAND, this.location, this.up, this.location, this.newFolder);
    const middle = new BoxSizer(HORIZONTAL);
    middle.add(this.places, { flag: EXPAND | RIGHT, border: spacing });
    middle.add(this.files, { proportion: 1, flag: EXPAND });
    const content = new BoxSizer(VERTICAL);
    const below = { flag: EXPAND | TOP, border: spacing };
    content.add(top, { flag: EXPAND });
    content.add(middle, { ...below, proportion: 1 });
    content.add(this.status, below);
    content.add(row(ALIGN_CENTRE_VERTICAL, this.name, nameLabel, this.name, this.filter), below);
    content.add(row(ALIGN_CENTRE_VERTICAL, null, this.hidden, null, cancel, accept), { ...below, border: margin });
    const outer = new BoxSizer(VERTICAL);
    outer.add(content, { proportion: 1, flag: EXPAND | ALL, border: margin });
    dialog.setSizer(outer);
    // What went wrong was said in the old language.
    followLocale(this.status[NODE], () => (this.#tone === 'error' ? () => this.showCount() : undefined));
    this.status.bind(EVT_SYS_COLOUR_CHANGED, (event) => {
      event.skip();
      this.#tint(this.#tone);
    });
  }

  /** Says under the list how much it holds. */
  showCount(): void {
    const count = this.files.getItemCount();
    this.showNote(() => (count === 0 ? say('file.nothing') : say('file.items', { count })));
  }

  /** Puts a quiet remark under the list. */
  showNote(words: Words): void {
    this.#tint('dimText');
    setOwnLabel(this.status, () => escapeMnemonics(words()));
  }

  /** Says under the list what went wrong. */
  showProblem(text: string): void {
    this.#tint('error');
    this.status.setLabelText(text);
  }

  #tint(tone: 'dimText' | 'error'): void {
    this.status.setForegroundColour(theme().colours[(this.#tone = tone)]);
  }
}
