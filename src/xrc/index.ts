export type { XrcSubclass } from './build.js';
export type { XrcContext, XrcWindowOptions } from './context.js';
export type { XrcHandler, XrcStyles, XrcWarning } from './handler.js';
export { xrcCtrl, xrcId } from './ids.js';
export type { XrcProperties } from './properties.js';
export { XmlResource, type XmlResourceOptions, type XrcPaths } from './xml-resource.js';
