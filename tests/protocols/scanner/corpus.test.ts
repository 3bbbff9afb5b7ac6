import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as bundled from '../../../protocols/generated/index.js';
import { readConfig } from '../../../protocols/scanner/config.js';
import { findOutdated, generate, writeFiles, type GeneratedFile } from '../../../protocols/scanner/scan.js';
import { protocolWith, root, useProject } from './support.js';

const FOLDER = '/usr/share/wayland-protocols';

function installedVersions() {
  const core = spawnSync('wayland-scanner', ['--version'], { encoding: 'utf8' });
  const extensions = readFileSync('/usr/share/pkgconfig/wayland-protocols.pc', 'utf8');
  return `${/\d+\.\d+/.exec(core.stdout + core.stderr)} ${/^Version: (\S+)/m.exec(extensions)?.[1]}`;
}

/** One line per interface and message, from the C tables that wayland-scanner writes. */
function referenceTables(file: string, scratch: string) {
  execFileSync('wayland-scanner', ['private-code', file, scratch]);
  const code = readFileSync(scratch, 'utf8');
  const table = (name: string) => new RegExp(` ${name}\\[\\] = \\{(.*?)\\};`, 's').exec(code)?.[1] ?? '';
  const types = /_types\[\] = \{(.*?)\};/s.exec(code)![1].match(/\w+/g)!;
  return [...code.matchAll(/_interface = \{\s+"(\w+)", (\d+)/g)].flatMap(([, owner, version]) => [
    `${owner} ${version}`,
    ...['requests', 'events'].flatMap((kind) =>
      [...table(`${owner}_${kind}`).matchAll(/"(\w+)", "(.*)", \w+ \+ (\d+)/g)].map(([, name, signature, start]) => {
        const classes = types.slice(Number(start)).slice(0, signature.replace(/[\d?]/g, '').length);
        return `${owner} ${kind} ${name} ${signature} ${classes.map((type) => type.replace(/_interface$/, ''))}`;
      }),
    ),
  ]);
}

describe('scanner on the installed protocols', () => {
  const project = useProject();
  let protocols: string[];
  let files: GeneratedFile[];

  before(async () => {
    const names = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.xml'));
    assert.ok(names.length >= 30);
    // A protocol that became stable keeps its interfaces' names, and a scan takes only one file for each.
    const isSuperseded = (name: string) =>
      names.some(
        (other) =>
          other.startsWith('stable/') &&
          basename(name) === basename(other).replace(/-v\d/, '-unstable$&') &&
          other !== name,
      );
    const current = names.filter((name) => !isSuperseded(name));
    protocols = ['/usr/share/wayland/wayland.xml', ...current.sort().map((name) => join(FOLDER, name))];
    files = await generate({ protocols, output: project.path('all') });
    await writeFiles(files);
  });

  it('made the committed bindings', async function () {
    // Debian 13's. Other releases of the XML give other bindings.
    if (installedVersions() !== '1.23 1.44') this.skip();
    const config = await readConfig(join(root, 'scanner.config.json'));
    const expected = await generate(config);
    const outdated = (await findOutdated(expected)).map(({ path }) => path);
    assert.deepEqual(outdated, [], 'run `npm run scan`');
    const committed = readdirSync(config.output).map((name) => join(config.output, name));
    assert.deepEqual(committed.sort(), expected.map(({ path }) => path).sort());
  });

  it('committed every message of the installed XML, whichever release that is, up to the bundled version', async () => {
    const config = await readConfig(join(root, 'scanner.config.json'));
    const lines = config.protocols
      .filter(existsSync)
      .flatMap((file) => referenceTables(file, project.path('tables.c')));
    const descriptors = Object.values(bundled).flatMap((value) => ('descriptor' in value ? [value.descriptor] : []));
    let compared = 0;
    for (const owner of descriptors) {
      for (const kind of ['requests', 'events'] as const) {
        const installed = lines
          .map((line) => line.split(' '))
          .filter((words) => words[0] === owner.name && words[1] === kind && !(parseInt(words[3]) > owner.version))
          .map((words) => words.slice(2, 4));
        const committed = owner[kind].slice(0, installed.length).map(({ name, signature }) => [name, signature]);
        assert.deepEqual(committed, installed, `${owner.name} ${kind}`);
        compared += installed.length;
      }
    }
    assert.ok(compared > 200);
  });

  it("matches wayland-scanner's versions, opcodes, signatures and argument interfaces", async () => {
    const script = project.write(
      'tables.mjs',
      `const tables = [];
      for (const path of process.argv.slice(2)) {
        const descriptors = Object.values(await import(path)).flatMap((value) => value.descriptor ?? []);
        tables.push(descriptors.flatMap((owner) => [
          owner.name + ' ' + owner.version,
          ...['requests', 'events'].flatMap((kind) => owner[kind].map(({ name, signature, types }) => {
            const classes = types?.() ?? [...signature.replace(/[\\d?]/g, '')].fill(null);
            return [owner.name, kind, name, signature, classes.map((type) => type?.descriptor.name ?? 'NULL')].join(' ');
          })),
        ]));
      }
      console.log(JSON.stringify(tables));`,
    );
    const { stdout, stderr } = await project.run(
      script,
      files.slice(0, -1).map(({ path }) => path),
    );
    assert.equal(stderr, '');
    const tables: string[][] = JSON.parse(stdout);
    assert.ok(tables[0].includes('wl_registry requests bind usun NULL,NULL,NULL,NULL'));
    // The sort is stable, so messages stay in opcode order within each interface.
    const byInterface = (lines: string[]) => lines.sort((a, b) => a.split(' ')[0].localeCompare(b.split(' ')[0]));
    protocols.forEach((file, index) =>
      assert.deepEqual(byInterface(tables[index]), byInterface(referenceTables(file, project.path('tables.c'))), file),
    );
  });

  it('writes code that type-checks, also for names that the language or the runtime has taken', async function () {
    this.timeout(180_000);
    const requests = [
      'constructor',
      'then',
      'on',
      'dispose',
      'version',
      'to_string',
      '__proto__',
      'delete',
      'descriptor',
    ];
    const awkward = protocolWith(`${requests.map((name) => `<request name="${name}"/>`).join('')}
      <request name="bind"><arg name="version" type="uint"/><arg name="class" type="array"/><arg name="id" type="new_id"/></request>
      <event name="_3d"/><event name="new"><arg name="this" type="uint" enum="wl_output.transform"/></event>
      </interface><interface name="wayland_proxy" version="1"></interface><interface name="uint8_array" version="1">`);
    await writeFiles(
      await generate({ protocols: [project.write('awkward.xml', awkward)], output: project.path('awkward') }),
    );
    project.write(
      'misuse.ts',
      `import { WlCompositor, WlRegistry, WlSurface } from './all/index.js';
      declare const registry: WlRegistry;
      const surface: WlSurface = registry.bind(1, WlCompositor, 1).createSurface();
      surface.attach(null, 0, 0);
      // @ts-expect-error a surface is not a buffer
      surface.attach(surface, 0, 0);
      // @ts-expect-error not a wl_output.transform
      surface.setBufferTransform(99);
      // @ts-expect-error no such event
      surface.on('nothing', () => {});`,
    );
    assert.deepEqual(await project.typeCheck(), { status: 0, stdout: '', stderr: '' });
  });
});
