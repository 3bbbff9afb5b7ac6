/** The least that any program on Wayframe's foundations costs: Node with koffi, and CanvasKit instantiated. */
import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);
load('koffi');
await (load('canvaskit-wasm') as () => Promise<unknown>)();
const { user, system } = process.cpuUsage();
console.log(String((user + system) / 1000));
setTimeout(() => {}, 60_000);
