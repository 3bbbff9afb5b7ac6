export { BoxSizer } from './box-sizer.js';
export * from './flags.js';
export { FlexGridSizer } from './flex-grid-sizer.js';
export { GridBagSizer, type GBPosition, type GBSpan, type GridBagItemOptions } from './grid-bag-sizer.js';
export { GridSizer } from './grid-sizer.js';
export { SizerItem, type SizerItemOptions } from './sizer-item.js';
export { Sizer, type SizerContent, type SizerEntry, type SizerTarget } from './sizer.js';
export { WrapSizer } from './wrap-sizer.js';
