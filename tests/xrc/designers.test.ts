import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';
import { dialogOf, item, object, parse } from './reader-support.js';

const tags = (values: Record<string, string | number>) =>
  Object.entries(values)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join('');
const PANEL = object('wxPanel', '');

/** All of GTK 3's stock ids. */
const GTK_IDS = `about add apply bold cancel caps-lock-warning cdrom clear close color-picker connect convert copy cut
  delete dialog-authentication dialog-error dialog-info dialog-question dialog-warning directory discard disconnect dnd
  dnd-multiple edit execute file find find-and-replace floppy fullscreen go-back go-down go-forward go-up goto-bottom
  goto-first goto-last goto-top harddisk help home indent index info italic jump-to justify-center justify-fill
  justify-left justify-right leave-fullscreen media-forward media-next media-pause media-play media-previous
  media-record media-rewind media-stop missing-image network new no ok open orientation-landscape orientation-portrait
  orientation-reverse-landscape orientation-reverse-portrait page-setup paste preferences print print-error
  print-paused print-preview print-report print-warning properties quit redo refresh remove revert-to-saved save save-as
  select-all select-color select-font sort-ascending sort-descending spell-check stop strikethrough undelete underline
  undo unindent yes zoom-100 zoom-fit zoom-in zoom-out`.split(/\s+/);

describe('XRC as designers write it', () => {
  useApp();

  it("takes wxGlade's own names for properties", async () => {
    const items = [
      object('wxRadioButton', ''),
      object('wxRadioButton', 'radio', tags({ clicked: 1 })),
      object('wxToggleButton', 'toggle', tags({ value: 1 })),
      object('wxSpinCtrlDouble', 'spin', tags({ increment: 0.25 })),
      object('wxSplitterWindow', 'splitter', tags({ sash_gravity: 0.5, min_pane_size: 20 }) + PANEL + PANEL),
      object('wxScrolledWindow', 'scrolled', tags({ scrollable: 1, scroll_rate: '3, 7' })),
      object('wxButton', 'go', tags({ bitmap_dir: 'wxTOP', bitmap: 'code:wxNullBitmap' })),
      object('wxButton', 'back'),
    ].map((each) => item(each));
    const grid = object(
      'wxFlexGridSizer',
      '',
      tags({ cols: 2, growable_cols: 1, growable_rows: '0,2' }) + items.join(''),
    );
    const { dialog, find, warnings } = await dialogOf(tags({ affirmative: 'go', escape: 'back' }) + grid);
    assert.deepEqual(warnings, []);
    const [radio, toggle, spin, splitter, scrolled] = ['radio', 'toggle', 'spin', 'splitter', 'scrolled'].map(find) as [
      wx.RadioButton,
      wx.ToggleButton,
      wx.SpinCtrlDouble,
      wx.SplitterWindow,
      wx.ScrolledWindow,
    ];
    assert.deepEqual([radio.getValue(), toggle.getValue(), spin.getIncrement()], [true, true, 0.25]);
    assert.deepEqual([splitter.getSashGravity(), splitter.getMinimumPaneSize()], [0.5, 20]);
    assert.deepEqual(Object.values(scrolled.getScrollPixelsPerUnit()), [3, 7]);
    assert.deepEqual([dialog.getAffirmativeId(), dialog.getEscapeId()], [wx.xrcId('go'), wx.xrcId('back')]);
    const sizer = dialog.getSizer() as wx.FlexGridSizer;
    assert.deepEqual([sizer.isColGrowable(1), sizer.isRowGrowable(1), sizer.isRowGrowable(2)], [true, false, true]);
  });

  it('passes over their notes, and still reports a misspelt property', async () => {
    const items = [
      object('wxButton', '', tags({ markup: 0, auth_needed: 0, extracode_pre: 'x = 1', instance_class: 'Mine' })),
      object('wxListCtrl', '', tags({ rows_number: 10, columns: 'A' })),
      object('wxPanel', '', tags({ no_custom_class: 1, custom_base: 'Base', scrollable: 0 })),
      object('wxWrapSizer', '', tags({ flags: 'wxWRAPSIZER_DEFAULT_FLAGS', class_orient: 'wxWrapSizer' })),
      object('wxStaticText', '', tags({ lable: 'x' })),
    ].map((each) => item(each));
    const notes = tags({ class: 'MyDialog', sizehints: 1, affirmative: 'button_OK', extracode: 'import os' });
    const { warnings } = await dialogOf(notes + object('wxBoxSizer', '', tags({ fit: 1 }) + items.join('')));
    assert.deepEqual(warnings, ['1: the unknown property <lable> of wxStaticText is ignored']);
  });

  it('shows the text of a label with markup', async () => {
    const label = '&lt;b&gt;_Save&lt;/b&gt; &amp;amp; go &amp;lt;3';
    for (const kind of ['wxButton', 'wxToggleButton', 'wxStaticText']) {
      const { find, warnings } = await dialogOf(object(kind, 'it', tags({ markup: 1, label })));
      assert.deepEqual([find('it').getLabel(), warnings], ['&Save && go <3', []]);
      const { width } = find('it').getBestSize();
      find('it').setLabel('&Save && go <3');
      assert.ok(find('it').getBestSize().width < width, 'it was bold');
    }
  });

  it("draws GTK's stock ids and icon names", async () => {
    const ids = [...GTK_IDS.map((id) => `gtk-${id}`), 'document-open', 'zoom-in', 'gtk-nothing'];
    const resource = await parse(
      ids.map((id) => `<object class="wxBitmap" name="${id}" stock_id="${id}">undefined.png</object>`).join(''),
    );
    const pixels = (id: string) => resource.loadBitmap(id).toRGBA();
    for (const id of ids.slice(0, -1))
      assert.ok(pixels(id).filter((byte, at) => at % 4 === 3 && byte > 128).length > 15, id);
    assert.deepEqual(pixels('gtk-open'), wx.ArtProvider.getBitmap(wx.ART_FILE_OPEN).toRGBA());
    assert.deepEqual(pixels('document-open'), pixels('gtk-open'));
    assert.notDeepEqual(pixels('gtk-zoom-in'), pixels('gtk-zoom-out'));
    assert.equal(resource.loadBitmap('gtk-nothing').isOk(), false);
    assert.deepEqual(
      resource.warnings.map(({ message }) => message.split(';')[0]),
      ['there is no stock art "gtk-nothing"'],
    );
  });
});
