import assert from 'node:assert/strict';
import * as wx from '../../src/index.js';
import { activateRoot } from '../../src/input/focus/focus.js';
import { NODE } from '../../src/tree/node.js';
import { Outlines } from '../../src/xrc/handlers/outlines.js';
import { useApp } from '../support/app.js';
import { press } from '../support/input.js';

const object = (kind: string, body = '', name = '') => `<object class="${kind}" name="${name}">${body}</object>`;
const items = (...texts: string[]) => `<content>${texts.map((text) => `<item>${text}</item>`).join('')}</content>`;
const ART = '<bitmap stock_id="wxART_NEW"/>';

describe('XRC handlers for controls, menus and bars', () => {
  const t = useApp();
  let warnings: string[];

  async function loadFrame(body: string) {
    warnings = [];
    const xml = `<resource version="2.5.3.0">${object('wxFrame', body, 'frame')}</resource>`;
    const file = await wx.XmlResource.parse(xml, { onWarning: ({ message }) => void warnings.push(message) });
    return file.loadFrame(null, 'frame');
  }

  /** Loads one control, in a sizer. */
  async function load<T>(kind: string, body: string) {
    const frame = await loadFrame(object('wxBoxSizer', object('sizeritem', object(kind, body, 'it'))));
    return frame.findWindow('it') as T;
  }

  it('reads the states of check boxes and of radio and check list items', async () => {
    const box = await load<wx.CheckBox>('wxCheckBox', '<style>wxCHK_3STATE</style><checked>2</checked>');
    assert.equal(box.get3StateValue(), wx.CHK_UNDETERMINED);
    const radio = await load<wx.RadioBox>(
      'wxRadioBox',
      '<content><item tooltip="Tip">a_b</item><item label="1" enabled="0">_c</item><item hidden="1">d</item></content>',
    );
    assert.deepEqual([radio.getString(0), radio.getItemToolTip(0)?.getTip()], ['a_b', 'Tip']);
    assert.deepEqual([radio.isItemEnabled(1), radio.isItemShown(2)], [false, false]);
    const list = await load<wx.CheckListBox>(
      'wxCheckListBox',
      '<style>wxLB_SORT</style><content><item checked="1">b</item><item>a</item></content>',
    );
    assert.deepEqual(list.getCheckedItems(), [1]);
  });

  it('reads ranges', async () => {
    const spin = await load<wx.SpinCtrlDouble>(
      'wxSpinCtrlDouble',
      '<value>1.25</value><inc>0.25</inc><digits>3</digits>',
    );
    assert.deepEqual([spin.getValue(), spin.getIncrement(), spin.getDigits()], [1.25, 0.25, 3]);
    const slider = await load<wx.Slider>('wxSlider', '<min>5</min><max>50</max><pagesize>7</pagesize><thumb>3</thumb>');
    assert.deepEqual([slider.getValue(), slider.getPageSize(), warnings], [5, 7, []]);
  });

  it('warns once of an impossible value, and still makes the control', async () => {
    for (const [kind, body] of [
      ['wxChoice', `${items('a')}<selection>4</selection>`],
      ['wxSlider', '<min>9</min><max>1</max>'],
      ['wxSpinCtrl', '<base>7</base>'],
      ['wxSpinCtrlDouble', '<inc>0</inc>'],
      ['wxGauge', '<range>-1</range>'],
      ['wxCheckBox', '<checked>2</checked>'],
      ['wxNotebook', object('notebookpage')],
      ['wxStatusBar', '<styles>wxSB_ODD</styles>'],
      ['wxListCtrl', object('listitem', '<image-small>3</image-small>')],
    ] as const) {
      assert.ok(await load(kind, body));
      assert.equal(warnings.length, 1, `${kind}: ${warnings.join('; ')}`);
    }
  });

  it('raises sizes that would clip a control, but leaves a small button narrow', async () => {
    const box = await load<wx.CheckBox>('wxCheckBox', '<label>A long label</label><size>30,10</size>');
    assert.deepEqual(box.getMinSize(), box.getBestSize());
    const button = await load<wx.Button>('wxButton', '<label>...</label><size>10,10</size>');
    const { width, height } = button.getMinSize();
    assert.ok(width > button.getTextExtent('...').width && width < wx.Button.getDefaultSize().width);
    assert.equal(height, button.getBestSize().height);
  });

  it('grows controls that are placed by hand, as far as their neighbours allow', async () => {
    const label = (name: string, pos: string) =>
      object('wxStaticText', `<label>A long label</label><pos>${pos}</pos><size>60,12</size>`, name);
    const frame = await loadFrame(`<size>300,100</size>${label('left', '10,20')}${label('right', '76,20')}`);
    const [left, right] = [frame.findWindow('left')!, frame.findWindow('right')!];
    assert.equal(left.getSize().width, 64);
    assert.equal(right.getSize().width, right.getBestSize().width);
    assert.ok(right.getSize().height >= right.getBestSize().height);
  });

  const placed = (x: number, y: number, name = '') =>
    object('wxCheckBox', `<label>A long label</label><pos>${x},${y}</pos><size>30,4</size>`, name);

  it('finds the neighbours of a control wherever it stands', async () => {
    for (let at = 30; at < 100; at += 3) {
      const box = object('wxStaticBox', `<pos>0,0</pos><size>${at + 40},500</size>`);
      const frame = await loadFrame(
        `<size>600,600</size>${placed(at, at + 200, 'boxed')}${placed(at + 200, at, 'over')}${placed(at + 220, at + 12)}` +
          `${placed(at + 300, at + 200, 'under')}${placed(at + 300, at + 192)}${box}`,
      );
      const [boxed, over, under] = ['boxed', 'over', 'under'].map((name) => frame.findWindow(name)!.getRect());
      assert.deepEqual([boxed.width, over.height, under.height], [38, 10, 8], `at ${at}`);
    }
  });

  it('looks at a few neighbours of each control, however many controls there are', async () => {
    const { near } = Outlines.prototype;
    let looks = 0;
    Outlines.prototype.near = function* (...args) {
      for (const rect of near.apply(this, args)) yield (looks++, rect);
    };
    try {
      for (const step of [1, 0]) {
        looks = 0;
        const labels = Array.from({ length: 2000 }, (_, i) =>
          placed((i % 40) * 90 * step, Math.floor(i / 40) * 30 * step),
        );
        await loadFrame(labels.join(''));
        assert.ok(looks >= 2000 && looks < 2000 * 50, `${looks}`);
      }
    } finally {
      Outlines.prototype.near = near;
    }
  });

  it('keeps a control legible under the minsize of its sizer item', async () => {
    const item = object('sizeritem', `<minsize>10,5</minsize>${object('wxCheckBox', '<label>Label</label>', 'it')}`);
    const box = (await loadFrame(object('wxBoxSizer', item))).findWindow('it')!;
    assert.deepEqual(box.getSize(), box.getBestSize());
  });

  it('fills a list, a notebook and a splitter', async () => {
    const item = object('listitem', '<text>x</text><data>7</data><state>wxLIST_STATE_SELECTED</state>');
    const list = await load<wx.ListCtrl>('wxListCtrl', `<style>wxLC_REPORT</style>${object('listcol')}${item}`);
    assert.deepEqual([list.getItemText(0), list.getItemData(0), list.getSelectedItemCount()], ['x', 7, 1]);
    const panel = object('wxPanel');
    const pages = object('notebookpage', panel) + object('notebookpage', `${ART}<selected>1</selected>${panel}`);
    const book = await load<wx.Notebook>('wxNotebook', pages);
    assert.deepEqual([book.getSelection(), book.getPageImage(0), book.getPageImage(1)], [1, -1, 0]);
    const splitter = await load<wx.SplitterWindow>(
      'wxSplitterWindow',
      `<orientation>vertical</orientation><minsize>30</minsize>${panel}${panel}`,
    );
    assert.deepEqual([splitter.getSplitMode(), splitter.getMinimumPaneSize(), warnings], [wx.SPLIT_VERTICAL, 30, []]);
  });

  it('attaches bars to their frame, with working extra shortcuts', async () => {
    const accels = '<label>Go</label><accel>Ctrl-G</accel><extra-accels><accel>Ctrl-J</accel></extra-accels>';
    const menu = object('wxMenu', `<label>File</label>${object('wxMenuItem', accels, 'go')}${object('break')}`);
    const tool = object('tool', `${ART}<dropdown>${object('wxMenu', object('separator'))}</dropdown>`);
    const frame = await loadFrame(
      object('wxMenuBar', menu) +
        object('wxToolBar', tool + object('space') + object('wxChoice')) +
        object('wxStatusBar', '<fields>2</fields><widths>-2, 80</widths><styles>wxSB_FLAT</styles>') +
        object('wxTextCtrl', '<focused>1</focused>'),
    );
    assert.deepEqual(warnings, []);
    assert.equal(frame.getToolBar()?.getToolsCount(), 3);
    assert.equal(frame.getToolBar()?.getToolByPos(0)?.getDropdownMenu()?.getMenuItemCount(), 1);
    assert.deepEqual(
      [frame.getStatusBar()?.getStatusWidth(1), frame.getStatusBar()?.getStatusStyle(0)],
      [80, wx.SB_FLAT],
    );
    const chosen: number[] = [];
    frame.bind(wx.EVT_MENU, (event) => void chosen.push(event.getId()));
    frame.show();
    await t.app.whenIdle();
    activateRoot(frame[NODE]);
    press('ctrl+g');
    press('ctrl+j');
    assert.deepEqual(chosen, [wx.xrcId('go'), wx.xrcId('go')]);
  });
});
