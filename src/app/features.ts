import * as editing from '../edit-mode/on-windows.js';
import * as drops from '../transfer/on-windows.js';
import * as validation from '../validation/on-windows.js';
import { features, type Features } from '../window/features.js';
import * as resources from '../xrc/on-windows.js';

Object.assign(features, { drops, editing, resources, validation } satisfies Features);
