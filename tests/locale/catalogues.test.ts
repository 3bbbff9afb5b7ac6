import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { ENGLISH } from '../../src/locale/english.js';
import { CATALOGUES } from '../../src/locale/library.js';
import { parseLabel } from '../../src/theme/mnemonics.js';

type Table = Record<string, string | Record<string, string>>;

/** Labels that show side by side. */
const NEIGHBOURS = [
  'ok cancel apply yes no help close save',
  'new open save saveAs close print preview properties quit',
  'undo redo cut copy paste delete selectAll find replace preferences',
  'file edit help',
  'file.nameLabel file.showHidden cancel open save folder.select',
  'progress.skip cancel close',
  'file.replace cancel',
  'actualSize zoomFit zoomIn zoomOut',
].map((group) => group.split(' ').map((id) => (id.includes('.') ? id : `stock.${id}`)));

const placeholders = (text: string) => (text.match(/\{[^}]*\}?/g) ?? []).sort().join();

function faultsOf(tag: string, messages: Table) {
  const faults = Object.keys(messages).flatMap((id) => (id in ENGLISH ? [] : `${id} is unknown`));
  const rules = new Intl.PluralRules(tag);
  const counts = Array.from({ length: 200 }, (_, count) => count);
  for (const [id, english] of Object.entries(ENGLISH as Table)) {
    const message = messages[id];
    const wanted = placeholders(typeof english === 'string' ? english : english.other!);
    if (!message) faults.push(`${id} is missing`);
    else if (typeof message === 'string') {
      if (placeholders(message) !== wanted) faults.push(`${id} needs the placeholders ${wanted}`);
    } else {
      for (const category of rules.resolvedOptions().pluralCategories) {
        const form = message[category];
        // A form for just one number may spell it out.
        const isSpeltOut = counts.filter((count) => rules.select(count) === category).length === 1;
        if (!form) faults.push(`${id} lacks the form ${category}`);
        else if (placeholders(form) !== wanted && !(isSpeltOut && !placeholders(form))) {
          faults.push(`${id} needs the placeholders ${wanted} in the form ${category}`);
        }
      }
    }
  }
  return faults;
}

describe('the catalogues', () => {
  it('are all listed, and cover the promised languages', () => {
    const files = readdirSync(new URL('../../src/locale/catalogues', import.meta.url)).map((name) => name.slice(0, -3));
    assert.deepEqual([...CATALOGUES.keys()], files.sort());
    for (const tag of 'ar zh fr de he hi it ja pt ru es'.split(' ')) assert.ok(CATALOGUES.has(tag), tag);
  });

  for (const [tag, load] of CATALOGUES) {
    it(`${tag} has every message, placeholder and plural form`, async () => {
      assert.deepEqual(faultsOf(tag, (await load()).MESSAGES), []);
    });

    it(`${tag} gives neighbours mnemonics of their own`, async () => {
      const messages: Table = (await load()).MESSAGES;
      for (const group of NEIGHBOURS) {
        const letters = group.map((id) => parseLabel(messages[id] as string).mnemonic);
        assert.equal(new Set(letters.filter(Boolean)).size, group.length, `${group.join()}: ${letters.join()}`);
      }
    });
  }

  it('would be caught lacking a message, a placeholder or a form', async () => {
    const { 'stock.ok': _, ...rest } = (await CATALOGUES.get('ru')!()).MESSAGES;
    const items = { one: 'один', few: '{count} a', other: '{count} b' };
    assert.deepEqual(faultsOf('ru', { ...rest, 'number.between': 'от {min}', 'file.items': items }).sort(), [
      'file.items lacks the form many',
      'file.items needs the placeholders {count} in the form one',
      'number.between needs the placeholders {max},{min}',
      'stock.ok is missing',
    ]);
  });
});
