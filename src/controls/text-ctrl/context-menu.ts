import { ID_COPY, ID_CUT, ID_DELETE, ID_PASTE, ID_REDO, ID_SELECTALL, ID_UNDO } from '../../base/stock-ids.js';
import { EVT_UPDATE_UI } from '../../events/idle-events.js';
import type { ContextMenuEvent } from '../../events/pointer-events.js';
import { endComposition } from '../../input/text/input-method.js';
import { Menu } from '../../shell/menu/menu.js';
import type { Editor } from './editor.js';

type Command = readonly [id: number, isEnabled: boolean, run: () => unknown];

function commandGroups(editor: Editor): Command[][] {
  const { model, isEditable, canCopy } = editor;
  const { history, buffer } = model;
  const copy: Command = [ID_COPY, canCopy, () => editor.copy()];
  const selectAll: Command = [ID_SELECTALL, buffer.length > 0, () => model.select(0, buffer.length)];
  if (!isEditable) return [[copy], [selectAll]];
  return [
    [
      [ID_UNDO, history.canUndo, () => editor.travel('undo')],
      [ID_REDO, history.canRedo, () => editor.travel('redo')],
    ],
    [
      [ID_CUT, canCopy, () => editor.cut()],
      copy,
      [ID_PASTE, editor.canPaste, () => editor.paste()],
      [ID_DELETE, model.hasSelection, () => editor.erase(model.selection)],
    ],
    [selectAll],
  ];
}

/** Shows the editing menu at the pointer, or at the caret for a key, and does what the user chooses. */
export async function showContextMenu(editor: Editor, event: ContextMenuEvent): Promise<void> {
  const { node, model, view } = editor;
  const { window } = node;
  window.setFocus();
  endComposition();
  if (node.isDying) return;
  const onScreen = event.getPosition();
  const isByKey = onScreen.x === -1 && onScreen.y === -1;
  if (isByKey) view.reveal();
  const caret = view.caretRect();
  const point = isByKey ? { x: caret.x, y: caret.y + caret.height } : window.screenToClient(onScreen);
  if (!isByKey && !model.hasSelection) editor.moveTo(view.placeAt(point), false);
  const groups = commandGroups(editor);
  const menu = new Menu();
  for (const group of groups) {
    for (const [id, isEnabled] of group) menu.append(id).enable(isEnabled);
    menu.appendSeparator();
  }
  // The frame's handlers for these ids speak for its own Edit menu, which may serve another control.
  menu.bind(EVT_UPDATE_UI, () => undefined);
  const chosen = await window.getPopupMenuSelectionFromUser(menu, point);
  if (!node.isDying)
    await groups
      .flat()
      .find(([id]) => id === chosen)?.[2]();
}
