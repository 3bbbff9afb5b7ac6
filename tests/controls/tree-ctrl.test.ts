import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { showPanel, useApp } from '../support/app.js';
import { pointerOn, press, touchOn, type } from '../support/input.js';

describe('TreeCtrl', () => {
  const t = useApp();

  async function sample(style = 0) {
    const tree = new wx.TreeCtrl<number>(showPanel(300, 300).panel, {
      size: { width: 300, height: 300 },
      style: wx.TR_DEFAULT_STYLE | style,
    });
    const root = tree.addRoot('root');
    const [a, b, c] = ['a', 'b', 'c'].map((text) => tree.appendItem(root, text));
    const [a1, a2] = ['a1', 'a2'].map((text, index) => tree.appendItem(a, text, -1, -1, index));
    tree.expand(root);
    await t.app.whenIdle();
    tree.setFocus();
    const texts = (items: wx.TreeItemId[]) => items.map((item) => tree.getItemText(item)).join(' ');
    const at = (item: wx.TreeItemId, dx = 2): [number, number] => {
      const { x, y } = tree.getBoundingRect(item, true)!;
      return [x + dx, y + 8];
    };
    return { tree, root, a, b, c, a1, a2, texts, at, selected: () => texts(tree.getSelections()) };
  }

  it('selects the children of a collapsed item out of sight', async () => {
    const { tree, root, a, b, a1, at, selected } = await sample(wx.TR_MULTIPLE);
    tree.selectChildren(a);
    tree.selectItem(b);
    assert.deepEqual([tree.isExpanded(a), tree.getBoundingRect(a1), selected()], [false, null, 'a1 a2 b']);
    pointerOn(tree).click(...at(b));
    assert.equal(selected(), 'b');
    tree.selectChildren(a);
    tree.collapse(root);
    assert.equal(selected(), 'root');
  });

  it('says that an item has expanded only if it has children by then', async () => {
    const { tree, b, c } = await sample();
    const expanded: string[] = [];
    tree.bind(wx.EVT_TREE_ITEM_EXPANDING, (event) => event.getItem() === c && tree.appendItem(c, 'c1'));
    tree.bind(wx.EVT_TREE_ITEM_EXPANDED, (event) => expanded.push(tree.getItemText(event.getItem())));
    for (const item of [b, c]) {
      tree.setItemHasChildren(item);
      tree.expand(item);
    }
    assert.deepEqual([expanded, tree.isExpanded(b)], [['c'], true]);
  });

  it('inserts, walks, sorts and deletes', async () => {
    const { tree, root, a, b, a2, texts } = await sample();
    tree.insertItem(root, a, 'z');
    tree.insertItem(root, 3, 'y');
    tree.prependItem(root, 'x');
    assert.equal(texts(tree.getItemChildren(root)), 'x a z b y c');
    tree.sortChildren(root);
    assert.equal(texts(tree.getItemChildren(root)), 'a b c x y z');
    assert.equal(tree.getNextSibling(a), b);
    assert.equal(tree.getPrevSibling(a).isOk(), false);
    const data: unknown[] = [];
    tree.bind(wx.EVT_TREE_DELETE_ITEM, (event) => void data.push(tree.getItemData(event.getItem())));
    tree.selectItem(a2);
    tree.delete(a);
    assert.deepEqual([data, tree.getCount()], [[1, 0, null], 6]);
    assert.equal(tree.getSelection(), b);
    assert.throws(() => tree.getItemText(a2), /getItemText: the item "a2" has been deleted/);
    assert.throws(() => new wx.TreeCtrl(tree.getParent()!).expand(b), /another tree/);
  });

  it('is worked by keys', async () => {
    const { tree, a, selected } = await sample(wx.TR_HIDE_ROOT);
    const seen = ['Down', 'Right', 'Right', 'Down', 'Left', 'Left', 'Down', 'Home', 'Left'].map((key) => {
      press(key);
      return selected();
    });
    assert.deepEqual(seen, ['a', 'a', 'a1', 'a2', 'a', 'a', 'b', 'a', 'a']);
    const open = [...'+-*'].map((key) => (type(key), tree.isExpanded(a)));
    assert.deepEqual(open, [true, false, true]);
  });

  it('is worked by pointer and finger', async () => {
    const { tree, a, b, a1, at, selected } = await sample(wx.TR_MULTIPLE);
    assert.equal(tree.hitTest({ x: at(a, -10)[0], y: at(a)[1] }).flags, wx.TREE_HITTEST_ONITEMBUTTON);
    touchOn(tree).tap(...at(a, -10));
    assert.deepEqual([tree.isExpanded(a), selected()], [true, '']);
    pointerOn(tree).click(...at(a1));
    pointerOn(tree, wx.MOD_SHIFT).click(...at(b));
    assert.equal(selected(), 'a1 a2 b');
    pointerOn(tree).click(...at(a, -10));
    assert.equal(selected(), 'a b');
    pointerOn(tree).doubleClick(...at(a));
    assert.ok(tree.isExpanded(a));
    let menuFor;
    tree.bind(wx.EVT_TREE_ITEM_MENU, (event) => void (menuFor = event.getItem()));
    pointerOn(tree, 0, 3).click(...at(a1));
    assert.equal(menuFor, a1);
    assert.equal(selected(), 'a1');
  });

  it('loads children lazily, and heeds vetoes', async () => {
    const { tree, a, b, c, at, selected } = await sample();
    tree.setItemHasChildren(b);
    tree.bind(wx.EVT_TREE_ITEM_EXPANDING, (event) =>
      event.getItem() === b ? void tree.appendItem(b, 'late') : event.veto(),
    );
    tree.bind(wx.EVT_TREE_SEL_CHANGING, (event) => (event.getItem() === c ? event.veto() : undefined));
    tree.expandAll();
    assert.equal(tree.isExpanded(a), false);
    pointerOn(tree).click(...at(tree.getFirstChild(b)));
    pointerOn(tree).click(...at(c));
    assert.equal(selected(), 'late');
  });

  it('edits labels in place', async () => {
    const { tree, b } = await sample(wx.TR_EDIT_LABELS);
    tree.bind(wx.EVT_TREE_END_LABEL_EDIT, (event) => (event.getLabel() === 'bad' ? event.veto() : undefined));
    tree.selectItem(b);
    for (const [text, key] of [
      ['new', 'Enter'],
      ['bad', 'Enter'],
      ['dropped', 'Escape'],
    ]) {
      press('F2');
      type(text);
      press(key);
      assert.deepEqual([tree.getItemText(b), tree.getEditControl()], ['new', null]);
    }
    assert.ok(tree.editLabel(b)?.hasFocus());
    tree.delete(b);
    await t.app.whenIdle();
    assert.equal(tree.getEditControl(), null);
  });

  it('lets handlers delete items, or the tree', async () => {
    const { tree, root, a, b, c, a1, at, selected } = await sample();
    tree.bind(wx.EVT_TREE_SEL_CHANGING, () => void (b.isOk() && tree.delete(b)));
    pointerOn(tree).click(...at(c));
    assert.equal(selected(), 'c');
    tree.bind(wx.EVT_TREE_DELETE_ITEM, (event) => void (event.getItem() === a1 && tree.delete(a)));
    tree.delete(a1);
    assert.deepEqual([tree.getCount(), tree.getChildrenCount(root)], [2, 1]);
    tree.bind(wx.EVT_TREE_ITEM_COLLAPSING, () => void tree.destroy());
    pointerOn(tree).click(...at(root, -10));
    assert.ok(tree.isDestroyed());
  });

  it('shows the end of a tree that is 100,000 wide or deep', async () => {
    for (const isDeep of [false, true]) {
      const { tree, root } = await sample();
      let last = root;
      for (let count = 0; count < 100_000; count++) last = tree.appendItem(isDeep ? last : root, `item ${count}`);
      tree.setItemBackgroundColour(last, '#ff00ff');
      tree.ensureVisible(last);
      assert.ok(tree.isVisible(last));
      assert.ok((await t.shot()).count('#ff00ff') > 1000);
      tree.collapseAll();
      tree.deleteAllItems();
      assert.equal(last.isOk(), false);
      tree.getParent()!.getParent()!.destroy();
    }
  });
});
