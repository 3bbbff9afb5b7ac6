import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startCompositor } from '../../../src/testing/index.js';
import { protocolWith, root, useProject } from './support.js';

describe('the wayframe command', () => {
  const project = useProject();

  it('prints its version and help', async () => {
    const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    assert.equal((await project.wayframe('--version')).stdout, `${version}\n`);
    assert.match((await project.wayframe('--help')).stdout, /^ {2}scan /m);
    assert.match((await project.wayframe('scan', '-h')).stdout, /--out <folder>/);
  });

  for (const [args, status, message] of [
    [['constructor'], 2, /^wayframe: unknown command "constructor" \(see "wayframe --help"\)\n$/],
    [['scan', '--nope'], 2, /^wayframe scan: Unknown option '--nope' \(see "wayframe scan --help"\)\n$/],
    [['scan', 'none.xml'], 1, /^wayframe scan: none\.xml: cannot read: no such file or directory\n$/],
  ] as const) {
    it(`answers "${args.join(' ')}" with one line and status ${status}`, async () => {
      const result = await project.wayframe(...args);
      assert.match(result.stderr, message);
      assert.equal(result.status, status);
    });
  }

  it('writes nothing if an input is bad, under --check, or over a file that it did not make', async () => {
    project.write('good.xml', protocolWith(''));
    project.write('bad.xml', protocolWith('<request name="a b"/>'));
    project.write('scanner.config.json', '{ "protocols": ["good.xml"], "output": "out" }');
    assert.match((await project.wayframe('scan', 'good.xml', 'bad.xml', '-o', 'out')).stderr, /bad\.xml:3: "a b"/);
    assert.match((await project.wayframe('scan', '--check')).stderr, /out of date: out\/demo\.ts/);
    mkdirSync(project.path('out'));
    const own = project.write('out/index.ts', '// mine');
    assert.match((await project.wayframe('scan')).stderr, /index\.ts: was not made by the scanner/);
    assert.equal(readFileSync(own, 'utf8'), '// mine');
    assert.equal(existsSync(project.path('out/demo.ts')), false);
  });

  it("makes bindings of a user's XML that talk to a compositor", async () => {
    const xml = '/usr/share/wayland-protocols/stable/presentation-time/presentation-time.xml';
    assert.equal((await project.wayframe('scan', xml)).status, 0);
    const program = project.write(
      'program.ts',
      `import { Connection, WlCompositor } from 'wayframe/wayland';
      import { WpPresentation } from './generated/index.js';
      const connection = await Connection.open();
      const presentation = connection.bind(WpPresentation);
      presentation.on('clockId', (id) => console.log('clock', id));
      const surface = connection.bind(WlCompositor).createSurface();
      presentation.feedback(surface).on('discarded', () => console.log('discarded'));
      surface.destroy();
      await connection.roundtrip();
      connection.close();`,
    );
    const compositor = await startCompositor();
    try {
      const { status, stdout, stderr } = await project.run(program, [], compositor.env);
      assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
      assert.match(stdout, /^clock \d+\ndiscarded\n$/);
    } finally {
      await compositor.stop();
    }
  });
});
