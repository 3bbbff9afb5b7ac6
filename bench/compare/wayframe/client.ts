/** The Wayframe client: `client SCENE WARM_UP FRAMES`. It prints its CPU milliseconds, and stays until it is ended. */
import * as wx from 'wayframe';
import { labelScene, listScene, resizeScene, showForm, showGreeting, type Step } from './controls.js';
import { drawingScene } from './drawing.js';

const SETTLE_MS = 250;
const [name = '', warmUpText, framesText] = process.argv.slice(2);

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function settle(): Promise<void> {
  await app.whenIdle();
  await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
}

/** Takes a step at each of the compositor's frame callbacks, as GTK's frame clock does. */
async function costPerFrame(step: Step, warmUp: number, frames: number): Promise<number> {
  await settle();
  const [window] = app.getTopLevelWindows();
  return new Promise((resolve) => {
    let frame = 0;
    let start = 0;
    const tick = (): void => {
      if (frame === warmUp) {
        console.error('bench: begin');
        start = cpuMilliseconds();
      }
      if (frame === warmUp + frames) return resolve((cpuMilliseconds() - start) / frames);
      window?.requestAnimationFrame(tick);
      step(frame++);
    };
    window?.requestAnimationFrame(tick);
  });
}

function animatedScene(): Step {
  if (name === 'label') return labelScene(200);
  if (name === 'label-2000') return labelScene(2000);
  if (name === 'list') return listScene();
  return name === 'resize' ? resizeScene() : drawingScene(name);
}

async function measure(): Promise<number> {
  if (name === 'greeting' || name === 'form') {
    (name === 'form' ? showForm : showGreeting)();
    await app.whenIdle();
    return cpuMilliseconds();
  }
  if (name !== 'create') return costPerFrame(animatedScene(), Number(warmUpText), Number(framesText));
  showGreeting();
  await settle();
  const start = cpuMilliseconds();
  labelScene(2000);
  await settle();
  return cpuMilliseconds() - start;
}

const app = await wx.App.start({ appId: 'org.wayframe.Bench' });
const cost = await measure();
console.error('bench: end');
console.log(String(cost));
// Node writes a profile only on an orderly exit.
process.on('SIGUSR2', () => process.exit());
