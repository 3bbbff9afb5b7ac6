import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { localeTag, say } from '../../src/locale/current.js';
import { hanLanguageOf } from '../../src/locale/tags.js';
import { applicationDirection } from '../../src/tree/direction.js';
import { resetLocale } from '../../src/window/locale-switching.js';
import { showPanel, useApp } from '../support/app.js';

const cancel = () => wx.getStockLabel(wx.ID_CANCEL, wx.STOCK_NOFLAGS);
const VARIABLES = ['LANGUAGE', 'LC_ALL', 'LC_MESSAGES', 'LC_NUMERIC', 'LC_TIME', 'LC_COLLATE', 'LANG'];

/** Calls a function with only these of the locale's variables set. */
function withEnvironment<T>(variables: Record<string, string>, call: () => T) {
  const saved = { ...process.env };
  const use = (values: NodeJS.ProcessEnv) => {
    for (const name of VARIABLES) {
      if (values[name] === undefined) delete process.env[name];
      else process.env[name] = values[name];
    }
  };
  use(variables);
  try {
    return call();
  } finally {
    use(saved);
  }
}

describe('choosing a locale', () => {
  afterEach(resetLocale);

  it('speaks English until asked, whatever the environment', () => {
    assert.deepEqual(
      withEnvironment({ LANG: 'de_DE.UTF-8' }, () => [wx.getLocale(), cancel()]),
      ['en', 'Cancel'],
    );
  });

  it('falls back message by message', async () => {
    wx.addMessages('de-AT', { 'stock.yes': '&Jo' });
    wx.addMessages('sv', { 'stock.no': '&Nej', 'file.items': { one: 'en sak', other: '{count} saker' } });
    await wx.setLocale('DE-at');
    assert.deepEqual([wx.getLocale(), wx.getStockLabel(wx.ID_YES), cancel()], ['de-AT', '&Jo', 'Abbrechen']);
    await wx.setLocale('sv-SE');
    assert.deepEqual(
      [wx.getStockLabel(wx.ID_NO), cancel(), say('file.items', { count: 1 })],
      ['&Nej', 'Cancel', 'en sak'],
    );
  });

  it('takes plural forms by the language of the message', async () => {
    await wx.setLocale('ru');
    const items = [1, 2, 5, 21].map((count) => say('file.items', { count }));
    assert.deepEqual(items, ['1 объект', '2 объекта', '5 объектов', '21 объект']);
    await wx.setLocale('uk');
    assert.equal(say('file.items', { count: 21 }), '21 items');
  });

  it('leaves a bracketed mnemonic out of the bare label, and shortcuts in English', async () => {
    await wx.setLocale('ja');
    assert.equal(wx.getStockLabel(wx.ID_OPEN, wx.STOCK_WITHOUT_ELLIPSIS), '開く');
    assert.equal(
      wx.getStockLabel(wx.ID_OPEN, wx.STOCK_WITH_MNEMONIC | wx.STOCK_WITH_ACCELERATOR),
      '開く(&O)...\tCtrl+O',
    );
  });

  const SYSTEMS: [Record<string, string>, string, string][] = [
    [{}, 'en', 'Cancel'],
    [{ LANG: 'de_DE.UTF-8@euro' }, 'de-DE', 'Abbrechen'],
    [{ LANG: 'de_DE', LC_MESSAGES: 'fr_FR' }, 'fr-FR', 'Annuler'],
    [{ LC_ALL: 'it_IT', LC_MESSAGES: 'fr_FR' }, 'it-IT', 'Annulla'],
    [{ LC_ALL: '', LANG: 'es_419' }, 'es-419', 'Cancelar'],
    [{ LANG: 'en_US', LANGUAGE: 'sv::fr:de' }, 'fr', 'Annuler'],
    [{ LANG: 'de_DE', LANGUAGE: 'en_GB:de' }, 'en-GB', 'Cancel'],
    [{ LANG: 'C', LANGUAGE: 'de' }, 'en', 'Cancel'],
    [{ LC_ALL: 'POSIX', LANG: 'de_DE', LANGUAGE: 'de' }, 'en', 'Cancel'],
    [{ LANG: 'sr_RS@latin' }, 'sr-Latn-RS', 'Cancel'],
    [{ LANG: '../nonsense' }, 'en', 'Cancel'],
  ];
  it('reads the environment as gettext does', async () => {
    for (const [variables, ...expected] of SYSTEMS) {
      await withEnvironment(variables, () => wx.setLocale('system'));
      assert.deepEqual([wx.getLocale(), cancel()], expected, JSON.stringify(variables));
    }
    await withEnvironment({ LANG: 'en_US', LC_NUMERIC: 'de_CH' }, () => wx.setLocale('system'));
    assert.deepEqual([localeTag('numbers'), localeTag('times')], ['de-CH', 'en-US']);
  });

  it('sets the direction and the forms of Han characters by the script', async () => {
    for (const [tag, isMirrored] of Object.entries({ ar: true, de: false, he: true, 'ar-Latn': false, fa: true })) {
      await wx.setLocale(tag);
      assert.equal(applicationDirection() === wx.Layout_RightToLeft, isMirrored, tag);
    }
    assert.deepEqual(['zh', 'zh-TW', 'zh-HK', 'ja', 'de'].map(hanLanguageOf), ['zh-cn', 'zh-tw', 'zh-hk', 'ja', '']);
  });

  it('refuses a bad tag, and goes on with the good one before it', async () => {
    const good = wx.setLocale('fr');
    for (const bad of ['', 'de_DE', 'german', 'de-', '../de', 'C', 7, null, undefined]) {
      await assert.rejects(wx.setLocale(bad as never), /setLocale: expected 'system' or a language tag/);
    }
    await assert.rejects(wx.App.start({ locale: 'x y' }), /App.start: expected 'system' or a language tag/);
    await good;
    assert.equal(wx.getLocale(), 'fr');
  });

  it('refuses bad messages whole', () => {
    const refuses = (messages: unknown, pattern: RegExp) =>
      assert.throws(() => wx.addMessages('en', messages as never), pattern);
    refuses({ 'stock.cancel': 'Stop', 'stock.nope': 'x' }, /id of a message.*stock.nope/);
    refuses({ 'stock.cancel': 5 }, /text for 'stock.cancel'/);
    refuses({ 'number.atLeast': 'From {minimum}' }, /only {min} in 'number.atLeast'.*{minimum}/);
    refuses({ 'file.items': { one: 'x' } }, /plural forms/);
    refuses(null, /messages by id/);
    wx.addMessages('en', {});
    assert.equal(cancel(), 'Cancel');
  });

  it('ends overlapping calls in the last', async () => {
    const first = wx.setLocale('hi').then(wx.getLocale);
    await wx.setLocale('en-GB');
    assert.deepEqual([await first, cancel()], ['en-GB', 'Cancel']);
  });
});

describe('switching the locale while running', () => {
  const t = useApp();
  afterEach(resetLocale);

  it('starts in the locale that is given', async () => {
    t.app = await wx.App.start({ display: t.compositor.socketPath, locale: 'es' });
    assert.equal(new wx.Button(showPanel().panel, { id: wx.ID_YES }).getLabelText(), 'Sí');
  });

  it('tells each window and the application once, and not of a locale in use', async () => {
    const { frame, panel } = showPanel();
    const hidden = new wx.Dialog(frame);
    const heard: string[] = [];
    for (const [name, handler] of Object.entries({ frame, panel, hidden, app: t.app })) {
      handler.bind(wx.EVT_LOCALE_CHANGED, (event) => {
        heard.push(`${name} ${event.getLocale()}`);
        event.skip();
      });
    }
    await Promise.all([wx.setLocale('fr'), wx.setLocale('de')]);
    await wx.setLocale('de');
    assert.deepEqual(heard, ['panel de', 'frame de', 'hidden de', 'app de']);
  });

  it('survives handlers that throw, destroy and add messages', async () => {
    const { frame, panel } = showPanel();
    const [first, second] = [wx.ID_OK, wx.ID_NO].map((id) => new wx.Button(panel, { id }));
    first!.bind(wx.EVT_LOCALE_CHANGED, () => {
      second!.destroy();
      throw new Error('oops');
    });
    frame.bind(wx.EVT_LOCALE_CHANGED, () => wx.addMessages('de', { 'stock.ok': 'Gut' }));
    await wx.setLocale('de');
    assert.deepEqual([first!.getLabel(), t.errors.splice(0).length], ['Gut', 1]);
  });

  it('relabels and resizes stock buttons, and keeps the labels that the program set', async () => {
    const { panel } = showPanel(600, 200);
    const [placed, given, set] = [{}, { label: '&Cancel' }, {}].map(
      (options) => new wx.Button(panel, { id: wx.ID_CANCEL, ...options }),
    );
    set!.setLabel('&Cancel');
    const book = new wx.Notebook(panel, { position: { x: 0, y: 60 }, size: { width: 500, height: 120 } });
    const page = new wx.Panel(book);
    const nested = new wx.Button(page, { id: wx.ID_SPELL_CHECK });
    const sizer = new wx.BoxSizer(wx.HORIZONTAL);
    sizer.add(nested);
    page.setSizer(sizer);
    book.addPage(page, 'One');
    await t.app.whenIdle();
    await wx.setLocale('de');
    const labels = [placed!, given!, set!, nested].map((button) => button.getLabelText());
    assert.deepEqual(labels, ['Abbrechen', 'Cancel', 'Cancel', 'Rechtschreibprüfung']);
    for (const button of [placed!, nested]) assert.deepEqual(button.getSize(), button.getBestSize());
  });

  it('relabels stock menu items, and translates only how shortcuts show', async () => {
    const menu = new wx.Menu();
    const [copy, own] = [menu.append(wx.ID_COPY), menu.append(wx.ID_CUT, 'Snip\tCtrl+Shift+Del')];
    copy.setAccel(new wx.AcceleratorEntry(wx.ACCEL_CTRL, '+'));
    await wx.setLocale('de');
    assert.deepEqual([copy.getItemLabel(), own.getItemLabel()], ['&Kopieren\tCtrl++', 'Snip\tCtrl+Shift+Del']);
    assert.deepEqual([copy.shortcutText, own.shortcutText], ['Strg++', 'Strg+Umschalt+Entf']);
    assert.equal(own.getAccel()?.toString(), 'Ctrl+Shift+Delete');
  });

  it('rewords the standard dialogs that are open', async () => {
    const { frame } = showPanel(700, 500);
    const message = new wx.MessageDialog(frame, { message: 'Well?', style: wx.YES_NO | wx.CANCEL });
    message.setYesNoLabels(wx.ID_SAVE, 'Never');
    const password = new wx.PasswordEntryDialog(frame);
    const named = new wx.TextEntryDialog(frame, { caption: 'Input Text' });
    const progress = new wx.ProgressDialog(frame, { style: wx.PD_CAN_SKIP | wx.PD_REMAINING_TIME });
    progress.update(100);
    message.show();
    await wx.setLocale('de');
    const titles = [message, password, named, progress].map((dialog) => dialog.getTitle());
    assert.deepEqual(titles, ['Meldung', 'Passwort eingeben', 'Input Text', 'Fortschritt']);
    const labels = (dialog: wx.Window) =>
      dialog.getChildren().flatMap((child) => (child instanceof wx.Control && child.getLabelText()) || []);
    assert.deepEqual(labels(message).slice(-3), ['Never', 'Abbrechen', 'Speichern']);
    assert.deepEqual(labels(progress), ['Fertig.', 'noch 0:00', 'Überspringen', 'Schließen']);
    assert.ok(message.getClientSize().width >= message.getSizer()!.getMinSize().width);
  });

  it('rewords an open file dialog, with its sizes and filter', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'wayframe-locale-'));
    try {
      writeFileSync(join(folder, 'a.txt'), 'x'.repeat(1500));
      const dialog = new wx.FileDialog(showPanel(700, 500).frame, { defaultDir: folder, chooser: 'built-in' });
      const part = <T>(name: string) => wx.Window.findWindowByName(name, dialog) as T;
      const files = part<wx.ListCtrl>('files');
      dialog.show();
      await waitFor(() => files.getItemCount() === 1 && files.getItemText(0, 1) === '1.5 kB');
      await wx.setLocale('fr');
      const words = [dialog.getTitle(), part<wx.Window>('status').getLabel(), files.getColumn(1).getText()];
      assert.deepEqual(words, ['Ouvrir un fichier', '1 élément', 'Taille']);
      assert.equal(part<wx.Choice>('filter').getStringSelection(), 'Tous les fichiers');
      assert.match(files.getItemText(0, 1), /^1,5\sko$/);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('rewrites number fields with their values, and sends no event', async () => {
    await wx.setLocale('en');
    const { panel } = showPanel();
    const data = { price: 1234.5, ratio: 1.234 };
    const style = wx.NUM_VAL_THOUSANDS_SEPARATOR;
    const price = new wx.TextCtrl(panel, {
      validator: new wx.FloatingPointValidator(data, 'price', { precision: 2, style }),
    });
    const ratio = new wx.TextCtrl(panel, { validator: new wx.PropertyValidator(data, 'ratio') });
    const junk = new wx.TextCtrl(panel, { value: '1/2', validator: new wx.IntegerValidator() });
    const spin = new wx.SpinCtrlDouble(panel, { value: 1.234, digits: 3, max: 5000 });
    panel.transferDataToWindow();
    price.markDirty();
    panel.bind(wx.EVT_TEXT, () => assert.fail('an event was sent'));
    const texts = () => [price.getValue(), ratio.getValue(), junk.getValue(), spin.getTextValue(), spin.getValue()];
    await wx.setLocale('de');
    assert.deepEqual(texts(), ['1.234,50', '1,234', '1/2', '1,234', 1.234]);
    assert.equal(
      new wx.IntegerValidator({ min: 1, max: 9 }).isValid('0'),
      'Geben Sie eine ganze Zahl von 1 bis 9 ein.',
    );
    await wx.setLocale('ar-EG');
    assert.deepEqual(texts(), ['1,234.50', '1.234', '1/2', '1.234', 1.234]);
    assert.ok(price.isModified());
  });

  it('sorts by the locale, and keeps the order of a list that has items', async () => {
    await wx.setLocale('de');
    const list = new wx.ListBox(showPanel().panel, { style: wx.LB_SORT, choices: ['z', 'ä', 'b'] });
    await wx.setLocale('sv');
    list.append('ö');
    assert.deepEqual(list.getStrings(), ['ä', 'b', 'ö', 'z']);
    list.set(['z', 'ä', 'b']);
    assert.deepEqual(list.getStrings(), ['b', 'z', 'ä']);
  });
});
