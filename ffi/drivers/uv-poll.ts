import { getSystemErrorName } from 'node:util';
import type { Driver, DriverLibrary, ParameterType, ResultType } from '../driver.js';

const UV_POLL = 8;
const UV_READABLE = 1;
const UV_WRITABLE = 2;

/**
 * Watches descriptors through the libuv that Node exports, for a driver with no poll of its own.
 * Unlike poll(2) on a pool thread, such a watch can be unreferenced and never holds up an exit.
 *
 * @param node The symbols of the running process.
 * @param freeAddress The address of free(3).
 */
export function createUvPoller(node: DriverLibrary, callback: Driver['callback'], freeAddress: number): Driver['poll'] {
  type Call = (...args: number[]) => number;
  const bind = (name: string, result: ResultType, ...parameters: ParameterType[]): Call =>
    node.bind(name, result, parameters) as Call;

  const calloc = bind('calloc', 'pointer', 'size', 'size');
  const free = bind('free', 'void', 'pointer');
  const init = bind('uv_poll_init', 'int', 'pointer', 'pointer', 'int');
  const start = bind('uv_poll_start', 'int', 'pointer', 'int', 'pointer');
  const close = bind('uv_close', 'void', 'pointer', 'pointer');
  const ref = bind('uv_ref', 'void', 'pointer');
  const unref = bind('uv_unref', 'void', 'pointer');
  const loop = bind('uv_default_loop', 'pointer')();
  const handleSize = bind('uv_handle_size', 'size', 'int')(UV_POLL);

  const watchers = new Map<number, () => void>();
  const onReady = callback('void', ['pointer', 'int', 'int'], (handle) => {
    watchers.get(handle)?.();
    return undefined;
  });

  return (fd, ready) => {
    const handle = calloc(1, handleSize);
    const status = init(loop, handle, fd);
    if (status < 0) {
      free(handle);
      throw new Error(`Cannot watch descriptor ${fd}: ${getSystemErrorName(status)}`);
    }
    watchers.set(handle, ready);
    return {
      start: (writable) => void start(handle, UV_READABLE | (writable ? UV_WRITABLE : 0), onReady),
      setRef: (keepAlive) => void (keepAlive ? ref(handle) : unref(handle)),
      close(): void {
        watchers.delete(handle);
        // free(3) as the close callback needs no JavaScript, so it is safe while Node shuts down.
        close(handle, freeAddress);
      },
    };
  };
}
