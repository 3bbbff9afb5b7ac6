import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';
import { dialogOf, item, object, parse, resourceOf } from './reader-support.js';

const block = (name: string, size = '20,10') => object('wxPanel', name, `<size>${size}</size>`);

describe('XmlResource', () => {
  const t = useApp();
  let folder: string;
  before(() => void (folder = mkdtempSync(join(tmpdir(), 'xrc-'))));
  after(() => rmSync(folder, { recursive: true }));

  describe('properties', () => {
    it('applies those of every window', async () => {
      const { dialog, find, warnings } = await dialogOf(
        `<title>T</title><size>100,50d</size><style>wxCAPTION | wxRESIZE_BORDER|wxNO_3D</style>` +
          object(
            'wxPanel',
            'p',
            `<pos> 3 , 4 </pos><size>20,-1d</size><bg>#ff0000</bg><ownfg>wxSYS_COLOUR_HIGHLIGHT</ownfg>
            <enabled>0</enabled><hidden>1</hidden><tooltip>tip</tooltip><help>help</help><maxsize>300,200</maxsize>
            <exstyle>wxWS_EX_BLOCK_EVENTS</exstyle>
            <font><sysfont>wxSYS_DEFAULT_GUI_FONT</sysfont><relativesize>2</relativesize><weight>bold</weight></font>`,
          ) +
          object('wxPanel', 'q', '<variant>small</variant>'),
      );
      const panel = find('p');
      assert.deepEqual(warnings, []);
      assert.equal(dialog.getWindowStyleFlag(), wx.CAPTION | wx.RESIZE_BORDER);
      assert.deepEqual(dialog.getClientSize(), dialog.convertDialogToPixels({ width: 100, height: 50 }));
      assert.deepEqual(panel.getPosition(), { x: 3, y: 4 });
      assert.deepEqual(panel.getMinSize(), { width: dialog.convertDialogToPixels({ x: 20, y: 0 }).x, height: -1 });
      assert.deepEqual(panel.getMaxSize(), { width: 300, height: 200 });
      assert.ok(panel.getBackgroundColour().equals('red'));
      assert.ok(panel.getForegroundColour().equals(wx.SystemSettings.getColour(wx.SYS_COLOUR_HIGHLIGHT)));
      assert.deepEqual([panel.isEnabled(), panel.isShown()], [false, false]);
      assert.deepEqual([panel.getToolTipText(), panel.getHelpText()], ['tip', 'help']);
      assert.ok(panel.getExtraStyle() & wx.WS_EX_BLOCK_EVENTS);
      assert.equal(panel.getFont().getWeight(), wx.FONTWEIGHT_BOLD);
      assert.equal(panel.getFont().getFractionalPointSize(), 2 * wx.SystemSettings.getFont().getFractionalPointSize());
      assert.equal(find('q').getWindowVariant(), wx.WINDOW_VARIANT_SMALL);
    });

    it('warns with the line, once, and falls back', async () => {
      const { resource, dialog, warnings } = await dialogOf(
        '\n<style>wxCAPTION|wxODD|constructor</style>\n<size>big</size>\n<bg>nope</bg>\n<odd>1</odd>',
      );
      assert.deepEqual(warnings.map((each) => parseInt(each)).sort(), [2, 2, 3, 4, 5]);
      assert.equal(dialog.getWindowStyleFlag(), wx.CAPTION);
      resource.loadDialog(null, 'dialog');
      assert.equal(resource.warnings.length, 5);
    });

    it('reads escapes by version, and translates', async () => {
      const titleIn = async (version: string, translate?: (text: string) => string) => {
        const text = resourceOf(object('wxDialog', 'd', String.raw`<title>_a__$b\t\\\q_</title>`), version);
        return (await wx.XmlResource.parse(text, translate && { translate })).loadDialog(null, 'd').getTitle();
      };
      assert.equal(await titleIn('2.5.3.0'), '&a_$b\t\\\\q_');
      assert.equal(await titleIn('2.3.0.1'), '&a_$b\t\\\\\\q_');
      assert.equal(await titleIn('2.3.0.0'), '_a__&b\t\\\\\\q_');
      assert.equal(await titleIn('2.5.3.0', (text) => text.slice(0, 2)), '&a');
      const { dialog } = await dialogOf('<title translate="0">kept</title>', { translate: () => 'changed' });
      assert.equal(dialog.getTitle(), 'kept');
    });

    it('filters by platform and feature', async () => {
      const titles =
        '<title platform="msw|mac">a</title><title feature="x">b</title><title platform="mac | unix">c</title>';
      assert.equal((await dialogOf(titles)).dialog.getTitle(), 'c');
      assert.equal((await dialogOf(titles, { features: ['x'] })).dialog.getTitle(), 'b');
    });

    it('finds bitmaps beside the file, and goes on without those it cannot read', async () => {
      new wx.Bitmap({ width: 5, height: 6 }).saveFile(join(folder, 'a #.png'));
      writeFileSync(join(folder, 'b.svg'), '<svg/>');
      const path = join(folder, 'bitmaps.xrc');
      const stock = '<object class="wxBitmap" name="stock" stock_id="wxART_NEW" stock_client="wxART_TOOLBAR"/>';
      const files = object('wxBitmap', 'a', 'a %23.png') + object('wxIcon', 'b', 'b.svg; gone.ico');
      writeFileSync(path, resourceOf(files + stock));
      const resource = await wx.XmlResource.load(pathToFileURL(path), { onWarning() {} });
      assert.deepEqual(resource.loadBitmap('a').getSize(), { width: 5, height: 6 });
      assert.deepEqual([resource.loadBitmap('stock').isOk(), resource.loadBitmap('b').isOk()], [true, false]);
      assert.equal(resource.warnings.length, 2);
    });
  });

  describe('ids', () => {
    it('are stock, numeric, stable or from a range', async () => {
      assert.deepEqual(['wxID_OK', '42', '-1', ''].map(wx.xrcId), [wx.ID_OK, 42, -1, -1]);
      const resource = await parse(
        object('wxDialog', 'd', block('r[start]') + block('r[1]') + block('r[end]')) +
          '<ids-range name="r"/><ids-range name="s" size="30" start="10000"/>',
      );
      const first = wx.xrcId('r[0]');
      const ids = resource.loadDialog(null, 'd').getChildren();
      assert.deepEqual(
        ids.map((each) => each.getId() - first),
        [0, 1, 2],
      );
      assert.deepEqual(['s[3]', 's[end]'].map(wx.xrcId), [10003, 10029]);
    });
  });

  describe('references', () => {
    it('merge overrides, across files', async () => {
      const resource = await parse(object('wxDialog', 'base', `<title>a</title>${block('x')}${block('y')}`));
      await resource.parse(
        resourceOf(`<object_ref ref="base" name="copy"><title>b</title><object name="y"><hidden>1</hidden></object>
          <object_ref ref="x" name="z" insert_at="begin"/><object_ref ref="absent"/></object_ref>`),
      );
      const dialog = resource.loadDialog(null, 'copy');
      assert.equal(dialog.getTitle(), 'b');
      assert.deepEqual(
        dialog.getChildren().map((each) => `${each.getName()} ${each.isShown()}`),
        ['z true', 'x true', 'y false'],
      );
      assert.deepEqual(resource.getNames('wxDialog'), ['base', 'copy']);
      assert.match(resource.warnings[0]!.message, /"absent"/);
    });

    it('are refused when cyclic or explosive', async () => {
      const cyclic = await parse(
        object('wxDialog', 'd', '<object_ref ref="d"/>') +
          '<object_ref name="a" ref="b"/><object_ref name="b" ref="a"/>',
      );
      for (const name of ['d', 'a']) assert.throws(() => cyclic.loadDialog(null, name), /<xrc>:1: .*cycle/);
      const levels = Array.from({ length: 30 }, (_, n) =>
        object('wxPanel', `p${n + 1}`, `<object_ref ref="p${n}"/>`.repeat(4)),
      );
      const bomb = await parse(block('p0') + levels.join('') + object('wxDialog', 'd', '<object_ref ref="p30"/>'));
      assert.throws(() => bomb.loadDialog(null, 'd'), /more than 20000 objects/);
      assert.deepEqual(t.app.getTopLevelWindows(), []);
    });
  });

  describe('extension', () => {
    it('fills an existing window, and makes subclasses', async () => {
      class Fancy extends wx.Panel {}
      const resource = await parse(
        object('wxDialog', 'd', '<title>T</title><object class="wxPanel" name="p" subclass="Fancy"/>') +
          object('wxPanel', 'page', block('inner')),
      );
      resource.addSubclass('Fancy', Fancy);
      const dialog = new wx.Dialog(null);
      assert.equal(dialog.loadFromResource(null, 'absent'), false);
      assert.equal(dialog.loadFromResource(null, 'd'), true);
      assert.deepEqual([dialog.getTitle(), dialog.getId()], ['T', wx.xrcId('d')]);
      const panel = wx.xrcCtrl(dialog, 'p', Fancy);
      assert.equal(panel.loadFromResource(dialog, 'page', resource), true);
      assert.equal(wx.xrcCtrl(dialog, 'inner').getParent(), panel);
      assert.throws(() => new wx.Frame(null).loadFromResource(null, 'd'), /load it into a Dialog/);
      assert.throws(() => resource.loadFrame(null, 'd'), /no wxFrame "d".*"d" \(wxDialog\)/);
    });

    it('runs registered handlers, and leaves nothing if one throws', async () => {
      const resource = await parse(
        object('wxDialog', 'd', block('a') + '\n' + object('Dial', 'dial', '<unit>V</unit>')),
      );
      resource.addHandler({ className: 'Dial', create: (c) => c.createWindow(wx.Panel, { label: c.text('unit') }) });
      const dialog = resource.loadDialog(null, 'd');
      assert.equal(wx.xrcCtrl(dialog, 'dial').getLabel(), 'V');
      resource.addHandler({ className: 'Dial', create: () => assert.fail('broken') });
      assert.throws(() => resource.loadDialog(null, 'd'), /<xrc>:2: broken/);
      assert.deepEqual(t.app.getTopLevelWindows(), [dialog]);
      assert.throws(() => dialog.loadFromResource(null, 'd'), /broken/);
      assert.equal(dialog.getChildren().length, 2);
    });

    it('puts a placeholder for a missing class, with the pages inside', async () => {
      const page = object('listbookpage', '', `<label>One</label>${block('page')}`);
      const { find, warnings } = await dialogOf(object('OddBook', 'book', `<style>ODD</style><x>1</x>${page}`));
      assert.equal(warnings.length, 1);
      assert.equal(find('book').getLabel(), 'OddBook');
      assert.equal((find('page').getParent() as wx.Notebook).getPageText(0), 'One');
    });

    it('attaches a control to an unknown object', async () => {
      const { resource, dialog, find } = await dialogOf(
        object('wxBoxSizer', '', item(object('unknown', 'slot', '<size>50,40</size>'))),
      );
      const control = new wx.Panel(dialog);
      resource.attachUnknownControl('slot', control);
      assert.equal(find('slot'), control);
      assert.deepEqual(control.getSize(), { width: 50, height: 40 });
      assert.throws(() => resource.attachUnknownControl('slot', new wx.Panel(dialog)), /no vacant/);
    });
  });

  describe('sizers', () => {
    it('fit the dialog, and tolerate contradictory flags', async () => {
      const flags = '<flag>wxALL|wxEXPAND|wxALIGN_CENTRE|wxALIGN_BOTTOM|wxADJUST_MINSIZE</flag><border>5</border>';
      const items =
        item(block('a'), flags) +
        object('spacer', '', '<size>0,7</size>') +
        item(block('b'), '<option>1</option><minsize>200,90</minsize>');
      const { dialog, find, warnings } = await dialogOf(
        object('wxBoxSizer', '', `<orient>wxVERTICAL</orient>${items}`),
      );
      assert.deepEqual(warnings, []);
      assert.deepEqual(dialog.getClientSize(), { width: 200, height: 117 });
      assert.deepEqual(find('a').getRect(), { x: 90, y: 5, width: 20, height: 10 });
      assert.deepEqual(find('b').getRect(), { x: 0, y: 27, width: 200, height: 90 });
    });

    it('grow columns, and make room in a full grid', async () => {
      const items = ['a', 'b', 'c'].map((name) => item(block(name), '<flag>wxGROW</flag>')).join('');
      const shape = '<rows>1</rows><cols>2</cols><hgap>10</hgap><growablecols>1:1, 7</growablecols>';
      const { find, warnings } = await dialogOf('<size>300,100</size>' + object('wxFlexGridSizer', '', shape + items));
      assert.equal(warnings.length, 2);
      assert.deepEqual(find('b').getRect(), { x: 30, y: 0, width: 270, height: 10 });
      assert.deepEqual(find('c').getPosition(), { x: 0, y: 10 });
    });

    it('place cells, and move an item off a taken one', async () => {
      const items =
        item(block('a'), '<cellpos>0,0</cellpos><cellspan>1,2</cellspan>') + item(block('b'), '<cellpos>0,1</cellpos>');
      const { dialog, find, warnings } = await dialogOf(object('wxGridBagSizer', '', items));
      assert.deepEqual((dialog.getSizer() as wx.GridBagSizer).getItemPosition(find('b')), { row: 1, col: 1 });
      assert.equal(warnings.length, 1);
    });

    it('put items in a static box, hide them, and order standard buttons', async () => {
      const box = object('wxStaticBoxSizer', 'box', `<label>_Box</label><hideitems>1</hideitems>${item(block('a'))}`);
      const buttons = ['wxID_OK', 'wxID_CANCEL', 'other'].map((name) => object('button', '', object('wxButton', name)));
      const row = object('wxStdDialogButtonSizer', '', buttons.join(''));
      const { find, warnings } = await dialogOf(object('wxBoxSizer', '', item(box) + item(row)));
      assert.deepEqual(warnings, []);
      assert.equal(find('a').getParent(), find('box'));
      assert.deepEqual([find('box').getLabel(), find('a').isShown()], ['&Box', false]);
      const [other, cancel, ok] = ['other', 'wxID_CANCEL', 'wxID_OK'].map((name) => find(name).getPosition().x);
      assert.ok(other! < cancel! && cancel! < ok!);
    });

    it('set the virtual size of a scrolled window', async () => {
      const content = object('wxWrapSizer', '', item(block('a', '50,900')));
      const { find } = await dialogOf(
        object('wxScrolledWindow', 's', `<size>99,99</size><scrollrate>0,5</scrollrate>${content}`),
      );
      assert.equal(find('s').getVirtualSize().height, 900);
      assert.deepEqual((find('s') as wx.ScrolledWindow).getScrollPixelsPerUnit(), { x: 0, y: 5 });
    });
  });

  describe('files', () => {
    const clean = resourceOf('\n' + object('wxDialog', 'd', '<title>Café</title>\n'));
    const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\n${clean}`;
    const forms = {
      'a byte-order mark': Buffer.from(`\ufeff${clean}`),
      'UTF-16': Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le'),
      'big-endian UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
      'a declared encoding': Buffer.from(declared('ISO-8859-15'), 'latin1'),
      'an encoding on the root': Buffer.from(clean.replace('<resource', '<resource encoding="windows-1252"'), 'latin1'),
      'a declaration in decoded text': declared('ISO-8859-1'),
      'blank lines first': Buffer.from(`\n\n${declared('UTF-8')}`),
      CRLF: clean.replaceAll('\n', '\r\n'),
      'comments and CDATA': clean.replace('Café', 'C<!-- x --><![CDATA[af]]>&#233;'),
      indentation: clean.replace('Café', '\n    Café\n  ').replace('"d"', '" d "'),
      'a namespace prefix': clean.replace(/<(\/?)/g, '<$1x:').replace('resource', 'resource xmlns:x="urn:x"'),
    };
    it('read the same however they are saved', async () => {
      for (const [form, source] of Object.entries(forms)) {
        const resource = await wx.XmlResource.parse(source);
        assert.deepEqual([resource.loadDialog(null, 'd').getTitle(), resource.warnings], ['Café', []], form);
      }
    });

    it('are refused with file, line and cause', async () => {
      const refuses = (source: string | Buffer, message: RegExp) =>
        assert.rejects(wx.XmlResource.parse(source, { name: 'f.xrc' }), message);
      await refuses('<resource>\n<object>\n</resource>', /f.xrc:3: malformed XML/);
      await refuses(Buffer.from(clean, 'latin1'), /f.xrc:2: .*declare its encoding/);
      await refuses('<wxFormBuilder_Project/>', /export XRC/);
      await refuses(resourceOf('<a>'.repeat(300)), /nest more than 200/);
      await refuses(Buffer.alloc(17 << 20, ' '), /larger than the limit/);
      const secret = join(folder, 'secret.txt');
      writeFileSync(secret, 'secret');
      await refuses(`<!DOCTYPE resource [<!ENTITY e SYSTEM "${secret}">]>${resourceOf('&e;')}`, /undefined entity/);
      await assert.rejects(wx.XmlResource.load(join(folder, 'absent.xrc')), /absent.xrc: there is no such file/);
      await assert.rejects(wx.XmlResource.load(folder), /not a regular file/);
    });
  });
});
