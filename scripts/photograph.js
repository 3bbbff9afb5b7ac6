/** `node --import=tsx scripts/photograph.js PROGRAM PNG`: runs a program on a private Weston and saves its picture. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { startCompositor } from '../src/testing/index.js';

/** After this many screenshots with a window, take the picture even though it is still changing. */
const PATIENCE = 10;

const [program, path] = process.argv.slice(2);
const compositor = await startCompositor();
const child = spawn(process.execPath, ['--import=tsx', program], {
  env: { ...process.env, ...compositor.env },
  stdio: 'inherit',
});
const exited = once(child, 'exit');

let previous = null;
let seen = 0;

function showsSettledWindow(shot) {
  const ending = child.exitCode ?? child.signalCode;
  if (ending !== null) throw new Error(`${program} ended (${ending}) before its picture was taken.`);
  if (shot.count(compositor.background) === shot.width * shot.height) return false;
  const unchanged = previous !== null && Buffer.compare(previous.data, shot.data) === 0;
  previous = shot;
  return unchanged || ++seen >= PATIENCE;
}

try {
  const message = `${program} to show a window`;
  (await compositor.waitForScreenshot(showsSettledWindow, { timeout: 60_000, message })).save(path);
  console.log(path);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  child.kill('SIGKILL');
  await exited;
  await compositor.stop();
}
