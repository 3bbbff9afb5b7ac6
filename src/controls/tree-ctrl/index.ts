export * from './events.js';
export { TreeItemId } from './item.js';
export * from './styles.js';
export { TreeCtrl } from './tree-ctrl.js';
