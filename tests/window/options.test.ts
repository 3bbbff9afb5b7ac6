import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type TypeScript from 'typescript';
import * as wx from 'wayframe';
import * as kit from 'wayframe/testing';
import { Connection } from 'wayframe/wayland';
import { optionsOf } from '../../src/tree/option-names.js';
import { showPanel, useApp } from '../support/app.js';

/** The warnings about options that a function causes, each as `call: option > nearest`. */
async function warningsOf(act) {
  const heard: string[] = [];
  const printers = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', (warning: Error & { code?: string }) => {
    if (warning.code !== 'WAYFRAME_UNKNOWN_OPTION') return;
    heard.push(warning.message.replace(/the unknown option '(.*)' is ignored; the nearest is '(.*)'/, '$1 > $2'));
  });
  try {
    await act();
    await nextTurn();
  } finally {
    process.removeAllListeners('warning');
    for (const printer of printers) process.on('warning', printer);
  }
  return heard;
}

/** Lets through what plain JavaScript may pass. */
const loose = (options: object) => options as never;

const WINDOW_CLASSES = Object.entries(wx as Record<string, unknown>).filter(
  (entry): entry is [string, typeof wx.Window] =>
    entry[1] === wx.Window || (entry[1] as typeof wx.Window)?.prototype instanceof wx.Window,
);

describe('unknown options', () => {
  const fixture = useApp();

  it('warns once, and still makes the window', async () => {
    const { panel } = showPanel();
    const heard = await warningsOf(() => {
      for (let n = 0; n < 3; n++) new wx.Button(panel, loose({ label: 'Go', pos: { x: 5, y: 5 } }));
    });
    assert.deepEqual(heard, ['new Button: pos > position']);
    assert.deepEqual(
      panel.getChildren().map((child) => child.getLabel()),
      ['Go', 'Go', 'Go'],
    );
  });

  it('warns in every window class', async () => {
    const { frame } = showPanel();
    // These take no options, are another's alias, or are abstract.
    const classes = WINDOW_CLASSES.filter(
      ([name]) => !['MenuBar', 'ListView', 'TopLevelWindow', 'BookCtrlBase'].includes(name),
    );
    const heard = await warningsOf(() => classes.forEach(([, type]) => new type(frame, loose({ postion: 1 }))));
    assert.deepEqual(
      heard,
      classes.map(([name]) => `new ${name}: postion > position`),
    );
  });

  it("names the nearest of the class's own options", async () => {
    const { panel } = showPanel();
    const heard = await warningsOf(() => {
      new wx.Slider(panel, loose({ minValue: 1, Max: 2, initial: 1 }));
      new wx.StaticText(panel, loose({ lable: '', text: '', width: 1 }));
      new wx.TextCtrl(panel, loose({ text: '', sytle: 0 }));
      new wx.Choice(panel, loose({ choice: [] }));
    });
    assert.deepEqual(
      heard.map((each) => each.split(': ')[1]),
      // prettier-ignore
      ['minValue > min', 'Max > max', 'initial > value', 'lable > label', 'text > label', 'width > size',
        'text > value', 'sytle > style', 'choice > choices'],
    );
  });

  it('warns in the other calls that take options', async () => {
    const { frame, panel } = showPanel();
    const spacer = { width: 1, height: 1 };
    const heard = await warningsOf(async () => {
      new wx.BoxSizer(wx.VERTICAL).add(spacer, loose({ flags: wx.EXPAND }));
      new wx.GridBagSizer().add(spacer, loose({ row: 1, colspan: 2 }));
      panel.bind(wx.EVT_BUTTON, () => {}, loose({ lastID: 1 }));
      panel.setAccessible(loose({ state: {} }));
      wx.createTheme(loose({ colors: {} }));
      wx.setOnScreenKeyboard('auto', loose({ layouts: 'azerty' }));
      wx.setTransferLimits(loose({ maxbytes: 1 }));
      new wx.IntegerValidator(loose({ precision: 2 }));
      new wx.PdfDC(null, loose({ pape: 'A3' }));
      await wx.XmlResource.parse('<resource/>', loose({ name: 'a.xrc', feature: [] }));
      await assert.rejects(wx.Bitmap.load('missing.png', loose({ abort: 1 })));
      (await Connection.open(loose({ display: fixture.compositor.socketPath, sginal: 1 }))).close();
      await kit.waitFor(() => true, loose({ timeOut: 1 }));
      await new kit.UIActionSimulator().click(panel, loose({ modifier: 0 }));
      frame.destroy();
      await fixture.app.mainLoop();
      fixture.app = await wx.App.start(loose({ display: fixture.compositor.socketPath, appID: 'a' }));
    });
    assert.deepEqual(heard, [
      'add: flags > flag',
      'add: colspan > colSpan',
      'bind: lastID > lastId',
      'new Accessible: state > states',
      'createTheme: colors > colours',
      'setOnScreenKeyboard: layouts > layout',
      'setTransferLimits: maxbytes > maxBytes',
      'new IntegerValidator: precision > min',
      'new PdfDC: pape > paper',
      'XmlResource.parse: feature > features',
      'Bitmap.load: abort > signal',
      'Connection.open: sginal > signal',
      'waitFor: timeOut > timeout',
      'click: modifier > modifiers',
      'App.start: appID > appId',
    ]);
  });

  it("warns once for a dialog's function, under that function's name", async () => {
    const { frame } = showPanel();
    const options = loose({ parent: frame, caption: 'Title', parnet: 1 });
    const calls = {
      messageBox: () => wx.messageBox('?', options),
      fileSelector: () => wx.fileSelector('?', options),
      getTextFromUser: () => wx.getTextFromUser('?', options),
      getPasswordFromUser: () => wx.getPasswordFromUser('?', options),
      getSingleChoice: () => wx.getSingleChoice('?', ['a'], options),
      getSingleChoiceIndex: () => wx.getSingleChoiceIndex('?', ['a'], options),
    };
    for (const [name, call] of Object.entries(calls)) {
      const heard = await warningsOf(async () => {
        const answer = call();
        const dialog = frame.getChildren().findLast((child) => child instanceof wx.Dialog)!;
        assert.equal(dialog.getTitle(), 'Title');
        dialog.endModal(wx.ID_CANCEL);
        await answer;
      });
      assert.deepEqual(heard, [`${name}: parnet > parent`]);
    }
  });

  it("is silent about a subclass's own options", async () => {
    const { panel } = showPanel();
    class Button extends wx.Button {}
    class Question extends wx.MessageDialog {}
    class Weighted extends wx.BoxSizer {
      override add(content, options) {
        return super.add(content, { ...options, proportion: options.weight });
      }
    }
    const heard = await warningsOf(() => {
      new Button(panel, loose({ labels: [] }));
      new Question(panel, loose({ topic: '' }));
      new Weighted(wx.VERTICAL).add({ width: 1, height: 1 }, { weight: 2 });
      wx.setTheme(wx.getTheme());
    });
    assert.deepEqual(heard, []);
  });

  it('is silent about what the toolkit passes to its own parts', async () => {
    const { frame, panel } = showPanel();
    const heard = await warningsOf(async () => {
      const combo = new wx.ComboBox(panel, { choices: ['a'] });
      new wx.SpinCtrlDouble(panel, { digits: 1, max: 5 });
      new wx.RadioBox(panel, { choices: ['a', 'b'], majorDimension: 1 });
      new wx.ProgressDialog(frame, { maximum: 5 }).destroy();
      await fixture.app.whenIdle();
      combo.popup();
      assert.ok(combo.isPopupShown());
    });
    assert.deepEqual(heard, []);
  });

  // The other calls' lists are checked against their types as they compile.
  it("knows just the options in each window constructor's type", function () {
    this.timeout(180_000);
    const root = join(import.meta.dirname, '../..');
    const ts: typeof TypeScript = createRequire(import.meta.url)('typescript');
    const entry = join(root, 'src/index.ts');
    const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
    const checker = program.getTypeChecker();
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!);
    for (const [name, type] of WINDOW_CLASSES.filter(([name]) => name !== 'MenuBar')) {
      const [signature] = checker
        .getTypeOfSymbol(exported.find((each) => each.name === name)!)
        .getConstructSignatures();
      const options = checker.getTypeOfSymbol(signature!.parameters[1]!).getNonNullableType();
      const typed = options.getProperties().map((property) => property.name);
      assert.deepEqual(optionsOf(type).toSorted(), typed.toSorted(), name);
    }
  });
});
