import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encode, readTextFile } from '../../examples/editor/text-file.js';

describe("the editor example's files", () => {
  let folder: string;
  before(() => (folder = fs.mkdtempSync(join(tmpdir(), 'wayframe-editor-'))));
  after(() => fs.rmSync(folder, { recursive: true }));
  const read = (bytes: Buffer) => {
    fs.writeFileSync(join(folder, 'file'), bytes);
    return readTextFile(join(folder, 'file'));
  };
  const encoders = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
    'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  };

  it('reads each encoding and newline, marked or not, and writes the same bytes', async () => {
    for (const text of ['Öffnungszeiten\n9–17 😀\n', 'Часы работы\nс утра до вечера', 'a\n']) {
      for (const [encoding, toBytes] of Object.entries(encoders)) {
        for (const newline of ['\n', '\r\n', '\r']) {
          for (const hasBom of [true, false]) {
            const bytes = toBytes((hasBom ? '\ufeff' : '') + text.replaceAll('\n', newline));
            const file = await read(bytes);
            assert.deepEqual(file, { text, format: { encoding, hasBom, newline }, bytes, isValid: true });
            assert.deepEqual(encode(text, file.format), bytes);
          }
        }
      }
    }
  });

  it('tells of UTF-16 that is cut short or has half a pair, and refuses UTF-32', async () => {
    for (const hex of ['fffe610062', 'feff0061d83d0062']) {
      assert.equal((await read(Buffer.from(hex, 'hex'))).isValid, false);
    }
    await assert.rejects(read(Buffer.from('fffe000061000000', 'hex')), /UTF-32/);
    assert.equal((await read(Buffer.from('a stray \0 in text.'))).format.encoding, 'UTF-8');
  });
});
