/** Lets tests, and the programs that they start, `require` the ffi-napi packages that `npm test` installs apart. */
import Module from 'node:module';
import { delimiter, join } from 'node:path';
import { FFI_NAPI_FOLDER } from './setup.js';

process.env.NODE_PATH = [join(FFI_NAPI_FOLDER, 'node_modules'), process.env.NODE_PATH].filter(Boolean).join(delimiter);
// Node reads the variable only at start-up unless told to again.
Module._initPaths();

// No test may reach the developer's own session bus or screen reader.
process.env.DBUS_SESSION_BUS_ADDRESS = 'disabled:';
delete process.env.AT_SPI_BUS_ADDRESS;
