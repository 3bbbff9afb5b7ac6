import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { readFolder } from '../../src/dialogs/file/listing.js';
import { parseWildcard } from '../../src/dialogs/file/wildcard.js';
import { showPanel, useApp } from '../support/app.js';
import { pointerOn, press, type } from '../support/input.js';

const part = <T extends wx.Window>(dialog: wx.Window, key: string | number) =>
  dialog.getChildren().find((child) => child.getName() === key || child.getId() === key) as T;

describe('standard dialogs', () => {
  const t = useApp();
  let frame: wx.Frame;
  beforeEach(async () => {
    frame = showPanel(860, 620).frame;
    await t.app.whenIdle();
  });
  const newest = async () => {
    await t.app.whenIdle();
    return t.app.getTopLevelWindows().at(-1) as wx.Dialog;
  };
  const assertNoneLeft = async () => assert.equal(await newest(), frame);

  describe('messages', () => {
    for (const [name, style, enter, escape] of [
      ['OK', wx.OK, wx.ID_OK, wx.ID_OK],
      ['an icon alone', wx.ICON_ERROR, wx.ID_OK, wx.ID_OK],
      ['YES_NO', wx.YES_NO, wx.ID_YES, wx.ID_NO],
      ['NO_DEFAULT', wx.YES_NO | wx.CANCEL | wx.NO_DEFAULT, wx.ID_NO, wx.ID_CANCEL],
      ['CANCEL_DEFAULT', wx.OK | wx.CANCEL | wx.CANCEL_DEFAULT, wx.ID_CANCEL, wx.ID_CANCEL],
    ] as const) {
      it(`answers Enter, Escape and closing with ${name}`, async () => {
        const answers = [];
        for (const act of [() => press('Enter'), () => press('Escape'), (dialog: wx.Dialog) => dialog.close()]) {
          const answer = wx.messageBox('Sure?', { parent: frame, style });
          act(await newest());
          answers.push(await answer);
        }
        assert.deepEqual(answers, [enter, escape, escape]);
        await assertNoneLeft();
      });
    }

    it('wraps, scrolls a huge text, and stays centred on its parent', async () => {
      const dialog = new wx.MessageDialog(frame, { message: 'Salt & pepper '.repeat(3000), style: wx.YES_NO });
      dialog.setYesNoLabels(wx.ID_SAVE, '&Discard');
      const answer = dialog.showModal();
      await t.app.whenIdle();
      const { x, width } = dialog.getRect();
      assert.equal(dialog.getPlacement(), 'attached');
      assert.ok(Math.abs(2 * x + width - frame.getSize().width) <= 1);
      const text = part<wx.ScrolledWindow>(dialog, 'message');
      pointerOn(text).wheel(3);
      await waitFor(() => text.calcUnscrolledPosition(0, 0).y > 0);
      assert.equal(part(dialog, wx.ID_YES).getLabel(), '&Save');
      pointerOn(part(dialog, wx.ID_NO)).click();
      assert.equal(await answer, wx.ID_NO);
    });

    it('draws an ampersand', async () => {
      const widths = [];
      for (const message of ['RD', 'R&D']) {
        const dialog = new wx.MessageDialog(frame, { message });
        dialog.show();
        widths.push(part(dialog, 'message').getMinSize().width);
      }
      assert.ok(widths[1]! > widths[0]!);
    });

    it('is cancelled with its parent', async () => {
      const answer = wx.messageBox('Sure?', { parent: frame, style: wx.YES_NO });
      frame.destroy();
      assert.equal(await answer, wx.ID_CANCEL);
    });

    it('leaves no window after bad arguments', async () => {
      await assert.rejects(wx.messageBox('a', 'Caption' as never), /messageBox: expected an options object/);
      await assert.rejects(wx.messageBox('a', { style: wx.YES }), /YES_NO/);
      await assert.rejects(wx.getSingleChoice('a', ['b'], { selection: 1 }), /index/);
      await assert.rejects(wx.fileSelector('a', { wildcard: 'a|b|c' }), /pairs/);
      assert.throws(() => new wx.ProgressDialog(frame, { maximum: 0 }), /maximum/);
      await assertNoneLeft();
    });
  });

  describe('prompts', () => {
    it('gives typed text, or nothing if cancelled', async () => {
      const answers = [];
      for (const ask of [wx.getTextFromUser, wx.getPasswordFromUser]) {
        for (const key of ['Enter', 'Escape']) {
          const answer = ask('Name', { parent: frame, value: 'old' });
          const field = (await newest()).getChildren().find((child) => child instanceof wx.TextCtrl)!;
          assert.equal(field.hasFlag(wx.TE_PASSWORD), ask === wx.getPasswordFromUser);
          type('new');
          press(key);
          answers.push(await answer);
        }
      }
      assert.deepEqual(answers, ['new', '', 'new', '']);
      await assertNoneLeft();
    });

    it('gives a choice by keys or a double click', async () => {
      const choices = ['red', 'green', 'blue'];
      const byKeys = wx.getSingleChoice('Colour', choices, { parent: frame, selection: 1 });
      await newest();
      press('Down', 'Enter');
      assert.equal(await byKeys, 'blue');
      const byClick = wx.getSingleChoiceIndex('Colour', choices, { parent: frame, selection: 1 });
      pointerOn((await newest()).getChildren().find((child) => child instanceof wx.ListBox)!).doubleClick(20, 12);
      assert.equal(await byClick, 0);
      const cancelled = wx.getSingleChoiceIndex('Colour', [], { parent: frame });
      await newest();
      press('Enter', 'Escape');
      assert.equal(await cancelled, -1);
      await assertNoneLeft();
    });
  });

  describe('progress', () => {
    it('cancels, resumes and hides at the maximum', async () => {
      const style = wx.PD_CAN_ABORT | wx.PD_AUTO_HIDE | wx.PD_ELAPSED_TIME | wx.PD_REMAINING_TIME;
      const dialog = new wx.ProgressDialog(frame, { maximum: 8e9, style });
      await t.app.whenIdle();
      assert.equal(frame.isEnabled(), false);
      assert.equal(dialog.update(4e9, 'R&D'), true);
      assert.equal(dialog.getMessage(), 'R&D');
      await waitFor(() => /\d:\d\d elapsed · \d:\d\d remaining/.test(part(dialog, 'times').getLabel()));
      pointerOn(part(dialog, wx.ID_CANCEL)).click();
      assert.deepEqual([dialog.update(5e9), dialog.pulse(), dialog.wasCancelled()], [false, false, true]);
      dialog.resume();
      assert.throws(() => dialog.update(9e9), /from 0 to/);
      assert.equal(dialog.update(8e9), true);
      assert.deepEqual([dialog.isShown(), frame.isEnabled()], [false, true]);
    });

    it('cannot be closed early, and then waits to be', async () => {
      const dialog = new wx.ProgressDialog(frame, { style: wx.PD_APP_MODAL | wx.PD_CAN_SKIP });
      await t.app.whenIdle();
      press('Escape');
      assert.deepEqual([dialog.close(), dialog.wasCancelled()], [false, false]);
      pointerOn(part(dialog, 'skip')).click();
      assert.equal(dialog.wasSkipped(), true);
      dialog.update(100);
      assert.deepEqual([dialog.isShown(), dialog.wasSkipped()], [true, false]);
      const closed = dialog.whenClosed();
      press('Enter');
      await closed;
    });

    it('gives the parent back when the last of two is destroyed', async () => {
      const dialogs = [0, 1].map(() => new wx.ProgressDialog(frame, { style: 0 }));
      for (const [at, dialog] of dialogs.entries()) {
        dialog.destroy();
        await t.app.whenIdle();
        assert.equal(frame.isEnabled(), at === 1);
      }
    });
  });

  describe('files', () => {
    let root: string;
    beforeEach(() => {
      root = fs.mkdtempSync(join(tmpdir(), 'wayframe-files-'));
      fs.mkdirSync(join(root, 'sub'));
      for (const [name, size] of Object.entries({ 'a10.txt': 1, 'a2.TXT': 30, 'b.md': 20, '.dot.txt': 0 })) {
        fs.writeFileSync(join(root, name), 'x'.repeat(size));
      }
    });
    afterEach(() => fs.rmSync(root, { recursive: true }));

    async function open(options: wx.FileDialogOptions) {
      const dialog = new wx.FileDialog(frame, { defaultDir: root, ...options });
      const result = dialog.showModal();
      const list = part<wx.ListCtrl>(dialog, 'files');
      const says = (pattern: RegExp) => waitFor(() => pattern.test(part(dialog, 'status').getLabel()));
      const isIn = (path: string) => waitFor(() => part<wx.TextCtrl>(dialog, 'location').getValue() === path);
      const names = () => Array.from({ length: list.getItemCount() }, (_, row) => list.getItemText(row));
      await says(/items?$|Cannot/);
      await t.app.whenIdle();
      return { dialog, result, list, says, isIn, names };
    }
    const enter = (text: string) => {
      press('ctrl+a');
      type(`${text}\n`);
    };

    it('matches wildcards', () => {
      const [images, all] = parseWildcard('test', 'Images|*.png; a?[1].*|All|*.*');
      assert.deepEqual(['X.PNG', 'a😀[1].b', 'xpng', 'ab1.b'].map(images.matches), [true, true, false, false]);
      assert.deepEqual([images.extension, all!.extension, all!.matches('Makefile')], ['.png', '', true]);
      assert.equal(parseWildcard('test', `${'*a'.repeat(40)}b`)[0].matches('a'.repeat(200)), false);
    });

    it('filters, shows hidden files and sorts', async () => {
      const { dialog, list, names } = await open({ wildcard: 'Text|*.txt|All|*' });
      assert.equal(dialog.getPlacement(), 'attached');
      assert.deepEqual(names(), ['sub', 'a2.TXT', 'a10.txt']);
      press('ctrl+h');
      assert.deepEqual(names(), ['sub', '.dot.txt', 'a2.TXT', 'a10.txt']);
      press('ctrl+h');
      dialog.setFilterIndex(1);
      await waitFor(() => list.getItemText(3, 1) === '20 bytes');
      pointerOn(list).click(list.getColumnWidth(0) + 30, list.getItemRect(0)!.y - 10);
      assert.deepEqual(names(), ['sub', 'a10.txt', 'b.md', 'a2.TXT']);
    });

    it('moves between folders and picks several files by keyboard', async () => {
      const { dialog, result, isIn } = await open({ style: wx.FD_MULTIPLE });
      press('Down', 'Enter');
      await isIn(join(root, 'sub'));
      press('Back');
      await isIn(root);
      press('Down', 'shift+Down', 'Enter');
      assert.equal(await result, wx.ID_OK);
      assert.deepEqual(dialog.getPaths(), [join(root, 'a2.TXT'), join(root, 'a10.txt')]);
    });

    it('explains what cannot be opened, and stays open', async () => {
      fs.symlinkSync('nowhere', join(root, 'broken'));
      fs.symlinkSync('loop', join(root, 'loop'));
      fs.writeFileSync(Buffer.concat([Buffer.from(`${root}/z`), Buffer.of(0xff)]), '');
      fs.writeFileSync(join(root, 'y\n&*'), '');
      const { dialog, result, says, isIn } = await open({
        defaultDir: join(root, 'loop'),
        style: wx.FD_FILE_MUST_EXIST,
      });
      await says(/Cannot read/);
      await isIn(root);
      for (const [name, message] of [
        ['missing', /“missing” does not exist/],
        ['broken', /is a link/],
        ['loop', /symbolic links/],
        ['no/such', /The folder/],
        ['n'.repeat(256), /too long/],
      ] as const) {
        part<wx.TextCtrl>(dialog, 'name').setValue(name);
        press('Enter');
        await says(message);
      }
      press('Down', 'End', 'Enter');
      await says(/not valid UTF-8/);
      press('Up', 'Enter');
      assert.equal(await result, wx.ID_OK);
      assert.equal(dialog.getFilename(), 'y\n&*');
    });

    it('adds the extension, and asks before overwriting', async () => {
      const { dialog, result } = await open({ style: wx.FD_SAVE | wx.FD_OVERWRITE_PROMPT, wildcard: '*.md' });
      for (const key of ['Enter', 'alt+r']) {
        enter('b');
        await waitFor(async () => (await newest()) instanceof wx.MessageDialog);
        press(key);
        await t.app.whenIdle();
        assert.equal(dialog.isShown(), key === 'Enter');
      }
      assert.equal(await result, wx.ID_OK);
      assert.equal(dialog.getPath(), join(root, 'b.md'));
    });

    it('takes a typed folder, and creates one', async () => {
      const { dialog, result, isIn, says } = await open({ style: wx.FD_SAVE, defaultFile: 'note.txt' });
      press('ctrl+l');
      type('sub\n');
      await says(/Nothing/);
      press('ctrl+shift+n');
      await newest();
      type('fresh\n');
      await isIn(join(root, 'sub/fresh'));
      press('Enter');
      await result;
      assert.equal(dialog.getPath(), join(root, 'sub/fresh/note.txt'));
    });

    it('can be cancelled while it reads', async () => {
      const answer = wx.fileSelector('Open', { parent: frame, defaultDir: root });
      t.app.getTopLevelWindows().at(-1)!.close();
      assert.equal(await answer, '');
      await assertNoneLeft();
    });

    it('sorts a folder that takes several slices', async () => {
      const names = Array.from({ length: 4200 }, (_, at) => `f${at}`);
      for (const name of names) fs.linkSync(join(root, 'b.md'), join(root, 'sub', name));
      const entries = await readFolder(join(root, 'sub'), new AbortController().signal);
      assert.deepEqual(
        entries.map((entry) => entry.name),
        names,
      );
    });
  });
});
