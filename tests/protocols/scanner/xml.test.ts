import assert from 'node:assert/strict';
import { parseXml } from '../../../protocols/scanner/xml.js';

const parse = (source: string | Buffer, limits = {}) => parseXml(Buffer.from(source), 'a.xml', limits);

describe('XML reader', () => {
  it('keeps attributes, text and the line on which each tag opens', async () => {
    const root = await parse('<a>x &amp; <![CDATA[<y>]]>\n<b\r\n k="1"\n/>\n<c/></a>');
    assert.equal(root.text, 'x & <y>\n\n');
    assert.deepEqual(
      root.children.map(({ name, line }) => `${name}:${line}`),
      ['b:2', 'c:5'],
    );
    assert.equal(root.children[0].attributes.get('k'), '1');
  });

  const declare = (encoding: string, text: string) => `<?xml version="1.0" encoding="${encoding}"?><a>${text}</a>`;
  for (const [name, bytes] of Object.entries({
    'UTF-8 with a BOM': Buffer.from('\ufeff<a>é€</a>'),
    'UTF-16LE': Buffer.from('\ufeff<a>é€</a>', 'utf16le'),
    'UTF-16BE': Buffer.from('\ufeff<a>é€</a>', 'utf16le').swap16(),
    'UTF-16 without a BOM': Buffer.from(declare('UTF-16', 'é€'), 'utf16le'),
    'ISO-8859-15': Buffer.from(declare('ISO-8859-15', '\xe9\xa4'), 'latin1'),
    'windows-1252': Buffer.from(declare('windows-1252', '\xe9\x80'), 'latin1'),
  })) {
    it(`decodes ${name}`, async () => assert.equal((await parse(bytes)).text, 'é€'));
  }

  it('reports malformed input with file, line and cause', async () => {
    await assert.rejects(parse('<a>\n<b>\n</a>'), /a\.xml:3: malformed XML: unexpected close tag/);
    await assert.rejects(parse(''), /a\.xml:1: malformed XML: .*root element/);
    await assert.rejects(parse(Buffer.from('<a>\n\xff</a>', 'latin1')), /a\.xml:2: bytes that are not valid utf-8/);
    await assert.rejects(parse(declare('nope', '')), /a\.xml:1: unknown encoding "nope"/);
  });

  it('expands neither internal nor external entities', async () => {
    for (const definition of ['"text"', `SYSTEM "${import.meta.url}"`]) {
      await assert.rejects(parse(`<!DOCTYPE a [<!ENTITY e ${definition}>]>\n<a>&e;</a>`), /:2: .*undefined entity/);
    }
  });

  it('limits size and depth', async () => {
    await assert.rejects(parse('<abc/>', { maxBytes: 5 }), /larger than the limit of 5 bytes/);
    await assert.rejects(parse('<a>'.repeat(100_000)), /nest more than 256 deep/);
  });
});
