import type { ObjectAction } from '../model.js';
import { defineInterface, invalid, type Method } from './interface.js';

function actionMethod(gives: string, use: (action: ObjectAction) => unknown): Method<readonly ObjectAction[]> {
  return [
    'i',
    gives,
    (actions, index: number) => {
      const action = actions[index];
      if (!action) throw invalid('action', index);
      return use(action);
    },
  ];
}

/** Pressing, toggling and the like. */
export const ACTION = defineInterface(
  'Action',
  ({ object: { actions } }) => (actions.length > 0 ? actions : null),
  {
    NActions: ['i', (actions) => actions.length],
  },
  {
    GetName: actionMethod('s', (action) => action.name),
    GetLocalizedName: actionMethod('s', (action) => action.name),
    GetDescription: actionMethod('s', (action) => action.description),
    GetKeyBinding: actionMethod('s', (action) => action.keyBinding),
    DoAction: actionMethod('b', (action) => action.perform()),
    GetActions: [
      '',
      'a(sss)',
      (actions) => actions.map((action) => [action.name, action.description, action.keyBinding]),
    ],
  },
);

/** A number in a range. A refused change leaves it as it was. */
export const VALUE = defineInterface(
  'Value',
  ({ object }) => object.value,
  {
    MinimumValue: ['d', (value) => value.min],
    MaximumValue: ['d', (value) => value.max],
    MinimumIncrement: ['d', (value) => value.step],
    CurrentValue: ['d', (value) => value.current, (value, wanted) => value.set(wanted)],
    Text: ['s', () => ''],
  },
  {},
);

/** The selection among an object's children. */
export const SELECTION = defineInterface(
  'Selection',
  (target) => {
    const { selection } = target.object;
    return selection && { ...target, selection };
  },
  {
    NSelectedChildren: ['i', ({ selection }) => selection.selected().length],
  },
  {
    GetSelectedChild: [
      'i',
      '(so)',
      ({ object, objects, selection }, nth: number) => objects.refer(object.childAt(selection.selected()[nth] ?? -1)),
    ],
    IsChildSelected: ['i', 'b', ({ selection }, index: number) => selection.selected().includes(index)],
    SelectChild: ['i', 'b', ({ selection }, index: number) => selection.select(index)],
    DeselectChild: ['i', 'b', ({ selection }, index: number) => selection.deselect(index)],
    DeselectSelectedChild: [
      'i',
      'b',
      ({ selection }, nth: number) => selection.deselect(selection.selected()[nth] ?? -1),
    ],
    SelectAll: ['', 'b', ({ selection }) => selection.selectAll()],
    ClearSelection: ['', 'b', ({ selection }) => selection.clear()],
  },
);
