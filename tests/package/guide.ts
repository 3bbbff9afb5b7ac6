import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run, userEnv } from './install.js';

/** Saves the files of the installed testing guide in a project, and runs the guide's commands there. */
export async function followGuide(project, node = process.env.WAYFRAME_TEST_NODE ?? process.execPath) {
  const guide = readFileSync(join(project, 'node_modules/wayframe/docs/testing.md'), 'utf8');
  for (const [, code, name] of guide.matchAll(/^```js\n(\/\/ (\S+)\n[^]*?)^```$/gm)) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), code);
    // A second file for each runner, so that two run at once.
    if (name.includes('/')) {
      writeFileSync(join(project, name.replace('/', '/twin-')), code.replaceAll('baselines/', 'baselines/twin-'));
    }
  }
  const commands = [...guide.matchAll(/^```sh\n([^]*?)^```$/gm)].flatMap(([, lines]) => lines.trim().split('\n'));
  const PATH = `${dirname(node)}:${userEnv.PATH}`;
  const runAll = async (lines, env) => {
    const npm = { npm_config_prefer_offline: 'true', npm_config_audit: 'false' };
    const output = await run(project, 'sh', ['-ec', lines.join('\n')], { PATH, ...npm, ...env });
    assert.match(output, /pass 2\b[^]*\b2 passing/);
  };

  await runAll(commands, { CI: '' });
  const baselines = readdirSync(join(project, 'baselines')).sort();
  assert.deepEqual(baselines, ['cleared.png', 'greeted.png', 'twin-cleared.png', 'twin-greeted.png']);
  // The second run compares, whatever theme the user has.
  await runAll(
    commands.filter((line) => !line.startsWith('npm install')),
    { CI: '1', WAYFRAME_THEME: 'dark' },
  );
}
