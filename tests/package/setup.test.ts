import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './install.js';

/** Asks for two packages, of which `have` is installed, on a PATH that holds only stand-ins. */
function setUp({ uid, sudo = 'exit 1' }) {
  const folder = mkdtempSync(join(tmpdir(), 'wayframe-setup-'));
  const tools = { 'dpkg-query': 'echo have installed; echo lack config-files', env: 'echo "ran $*"', sudo };
  for (const [name, script] of Object.entries(tools)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const program = `
    import { installDebianPackages } from './scripts/setup.js';
    process.getuid = () => ${uid};
    installDebianPackages(['have', 'lack']);`;
  const options = { cwd: ROOT, env: { PATH: folder }, encoding: 'utf8' };
  const result = spawnSync(process.execPath, ['--input-type=module', '-e', program], options);
  rmSync(folder, { recursive: true });
  return result;
}

describe('setting up Debian packages', () => {
  it('as root, says so first and installs only what is missing', () => {
    const { status, stdout } = setUp({ uid: 0 });
    assert.equal(status, 0);
    assert.match(stdout, /^Installing[^]*ran .*apt-get update\nran .*install -y --no-install-recommends lack\n$/);
  });

  it('uses sudo when it needs no password', () => {
    const { status, stdout } = setUp({ uid: 1000, sudo: 'echo "sudo ran $*"' });
    assert.equal(status, 0);
    assert.match(stdout, /sudo ran -n .*apt-get install .* lack\n$/);
  });

  it('otherwise prints the command and stops', () => {
    const { status, stdout, stderr } = setUp({ uid: 1000 });
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /sudo apt-get update && sudo apt-get install -y --no-install-recommends lack\n/);
  });
});
