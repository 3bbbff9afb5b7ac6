import assert from 'node:assert/strict';
import { messagesOf } from '../../../protocols/message.js';
import { readConfig } from '../../../protocols/scanner/config.js';
import { generate } from '../../../protocols/scanner/scan.js';
import { protocolWith, useProject } from './support.js';

describe('scanner input checks', () => {
  const project = useProject();
  const scan = (...sources: string[]) =>
    generate({ protocols: sources.map((xml, index) => project.write(`${index}.xml`, xml)), output: project.path() });
  const request = (...args: string[]) => `<request name="go">${args.map((arg) => `<arg ${arg}/>`).join('')}</request>`;

  const faults: [string, RegExp][] = [
    ['<reqest name="go"/>', /<reqest> is not allowed in <interface>/],
    ['<description><request name="go"/></description>', /<request> is not allowed in <description>/],
    ['<request/>', /needs a "name"/],
    ['<request name="go" since="3"/>', /newer than the interface's version 2/],
    ['<request name="go" since="0"/>', /not a version/],
    ['<request name="destroy"/>', /needs type="destructor"/],
    ['<request name="go"/><request name="go"/>', /already declared on line 3/],
    ['<event name="a_b"/><event name="aB"/>', /both become aB/],
    ['<event name="e"><arg name="id" type="new_id"/></event>', /needs an "interface"/],
    ['<enum name="events"><entry name="a" value="1"/></enum>', /demo_thing.events/],
    ['<enum name="e"/>', /has no <entry>/],
    ['<enum name="e"><entry name="a" value="0x100000000"/></enum>', /not a 32-bit integer/],
    [request('name="a" type="float"'), /unknown type "float"; expected int, uint/],
    [request('name="a" type="int" allow-null="true"'), /"allow-null" is for string and object/],
    [request('name="a" type="int" interface="wl_surface"'), /"interface" is for object and new_id/],
    [request('name="a" type="object" interface="wl_nothing"'), /unknown interface wl_nothing/],
    [request('name="a" type="uint" enum="nothing"'), /demo_thing has no enum nothing/],
    [request('name="a" type="uint" enum="wl_shm.pool"'), /wl_shm has no enum pool/],
    [request('name="a" type="new_id"', 'name="b" type="new_id"'), /second new_id/],
    [request(...Array.from({ length: 21 }, (_, index) => `name="a${index}" type="int"`)), /limit of 20/],
  ];
  for (const [body, reason] of faults) {
    it(`reports ${reason.source}`, () =>
      assert.rejects(scan(protocolWith(body)), { file: project.path('0.xml'), line: 3, reason }));
  }

  it('lets no attribute carry code or prose into the output', async () => {
    const xml = protocolWith(`<description summary="PROSE">PROSE */</description>
      <request name="go" type="destructor" since="2" deprecated-since="2">
        <arg name="a" type="object" interface="wl_surface" allow-null="true"/>
        <arg name="b" type="uint" enum="demo_thing.e" summary="PROSE"/>
      </request>
      <event name="went"/>
      <enum name="e" bitfield="true"><entry name="x" value="1"/></enum>`);
    assert.doesNotMatch((await scan(xml))[0].source, /PROSE/);
    for (const match of xml.matchAll(/(?<!summary)="[^"]*/g)) {
      const end = match.index + match[0].length;
      for (const payload of ["'+f()+'", '*/f()/*', '&#10;f()', '&#10;', '/../x', '\u2028', '.a.b']) {
        await assert.rejects(scan(xml.slice(0, end) + payload + xml.slice(end)), {
          name: 'SourceError',
          message: /^.*$/,
        });
      }
    }
  });

  it('names events as the runtime does', async () => {
    const events = ['a_b', 'v1_2', 'end_', '_3d', 'Up', 'x__y'].map((name) => ({ name, signature: '' }));
    const [{ source }] = await scan(protocolWith(events.map(({ name }) => `<event name="${name}"/>`).join('')));
    assert.deepEqual(
      [...source.matchAll(/^ {2}'?(\w+)'?: \[\];/gm)].map((match) => match[1]),
      messagesOf({ name: 'demo_thing', version: 2, requests: [], events }).events.map(({ name }) => name),
    );
  });

  it('reads enum values as C does', async () => {
    const entries = ['010', '0x1F', '1 &lt;&lt; 31', '-1'].map((value, n) => `<entry name="${n}" value="${value}"/>`);
    const [{ source }] = await scan(protocolWith(`<enum name="e">${entries.join('')}</enum>`));
    assert.match(source, /_0: 8,\s+_1: 0x1f,\s+_2: 2147483648,\s+_3: -1,/);
  });

  it('refuses two protocols of one name, and a reference that two files could satisfy', async () => {
    const plain = protocolWith('');
    await assert.rejects(scan(plain, plain), /also becomes demo\.ts/);
    const user = protocolWith(request('name="a" type="object" interface="demo_thing"')).replaceAll(
      'name="demo',
      'name="user',
    );
    await assert.rejects(scan(plain, plain.replace('"demo"', '"other"'), user), /2\.xml:3: .* is in both/);
  });

  it('names the fault in a configuration file', async () => {
    for (const [json, reason] of [
      ['{', /malformed JSON/],
      ['[]', /expected a JSON object/],
      ['{ "out": "x" }', /unknown key "out"/],
      ['{ "protocols": [1] }', /"protocols" must/],
      ['{ "protocols": ["a"] }', /"output" must/],
      [`{ "protocols": ["a"], "output": "x", "runtime": "./'" }`, /"runtime" must/],
    ] as const) {
      await assert.rejects(readConfig(project.write('config.json', json)), { reason });
    }
  });
});
