export { IMAGE_LIST_NORMAL, IMAGE_LIST_SMALL } from '../rows/image-lists.js';
export { ListCtrl, ListCtrl as ListView, type ListHit } from './list-ctrl.js';
export * from './list-event.js';
export { ItemAttr, ListItem } from './list-item.js';
export * from './styles.js';
