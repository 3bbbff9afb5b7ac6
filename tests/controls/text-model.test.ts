import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MAX_STEPS } from '../../src/controls/text-ctrl/history.js';
import { TextModel } from '../../src/controls/text-ctrl/model.js';
import { SumList } from '../../src/controls/text-ctrl/sum-list.js';

const RUNS = { seed: 6, numRuns: 150 };
const PIECES = ['a', 'word', ' ', '\n', 'e\u0301', '\u0301', '😀', '👩‍👩‍👧', '👍🏽', '🇳🇱', '🇩', 'שלום', '漢', '.'];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(''));
const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const boundsOf = (value: string) => [...Array.from(segmenter.segment(value), ({ index }) => index), value.length];

function snap(value: string, position: number) {
  const inside = Math.min(position, value.length);
  return /[\udc00-\udfff]/.test(value[inside] ?? '') ? inside - 1 : inside;
}

function modelOf(value: string, isMultiline = true) {
  const model = new TextModel(isMultiline);
  model.reset(value);
  return model;
}

function typeInto(model: TextModel, typed: string) {
  for (const character of typed) model.replace(model.selection.from, model.selection.to, character, 'typing');
}

describe('the text model', () => {
  const action = fc.oneof(
    fc.record({ do: fc.constant('select' as const), anchor: fc.nat(40), caret: fc.nat(40) }),
    fc.record({ do: fc.constantFrom('typing' as const, 'single' as const), text }),
    fc.record({ do: fc.constant('erase' as const), direction: fc.constantFrom(-1 as const, 1 as const) }),
    fc.record({ do: fc.constantFrom('undo' as const, 'redo' as const) }),
  );

  it('agrees with a plain string through edits, undo and redo', () => {
    const property = fc.property(text, fc.array(action, { maxLength: 40, size: 'max' }), (initial, actions) => {
      const model = modelOf(initial);
      let mirror = initial;
      model.edited.on(({ offset, removed, inserted }) => {
        assert.equal(mirror.slice(offset, offset + removed.length), removed);
        mirror = mirror.slice(0, offset) + inserted + mirror.slice(offset + removed.length);
      });
      let plain = initial;
      let past: string[] = [];
      let future: { text: string; past: string[] }[] = [];
      const edit = (from: number, to: number, inserted: string) => {
        if (from === to && !inserted) return;
        past.push(plain);
        future = [];
        plain = plain.slice(0, from) + inserted + plain.slice(to);
        assert.equal(model.caret, from + inserted.length);
      };
      for (const step of actions) {
        const { from, to } = model.selection;
        const { caret } = model;
        if (step.do === 'select') {
          model.select(step.anchor, step.caret);
          assert.deepEqual([model.anchor, model.caret], [snap(plain, step.anchor), snap(plain, step.caret)]);
        } else if ('text' in step) {
          model.replace(from, to, step.text, step.do);
          edit(from, to, step.text);
        } else if (step.do === 'erase') {
          const bounds = boundsOf(plain);
          const other =
            (step.direction < 0 ? bounds.filter((at) => at < caret).pop() : bounds.find((at) => at > caret)) ?? caret;
          assert.equal(model.step(caret, 'grapheme', step.direction), other);
          model.replace(Math.min(caret, other), Math.max(caret, other), '', 'deleting');
          edit(Math.min(caret, other), Math.max(caret, other), '');
        } else if (step.do === 'undo') {
          if (model.undo()) {
            future.push({ text: plain, past: [...past] });
            plain = model.buffer.text;
            assert.ok(past.includes(plain));
            past = past.slice(0, past.lastIndexOf(plain));
          } else assert.equal(plain, initial);
        } else {
          assert.equal(model.redo(), future.length > 0);
          ({ text: plain, past } = future.pop() ?? { text: plain, past });
        }
        assert.equal(model.buffer.text, plain);
        assert.equal(mirror, plain);
        assert.equal(model.caret, snap(plain, model.caret));
        assert.equal(model.selectedText, plain.slice(model.selection.from, model.selection.to));
        assert.deepEqual(model.buffer.lineTexts(0, model.buffer.lineCount), plain.split('\n'));
      }
      let undone = 0;
      while (model.undo()) undone++;
      assert.equal(model.buffer.text, initial);
      while (undone-- > 0) model.redo();
      assert.equal(model.buffer.text, plain);
    });
    fc.assert(property, RUNS);
  });

  it('crosses any text by words, and stops only between clusters', () => {
    const property = fc.property(text, text, fc.constantFrom(-1 as const, 1 as const), (head, tail, direction) => {
      const value = head + tail;
      const model = modelOf(value);
      for (let at = direction > 0 ? 0 : value.length; at !== (direction > 0 ? value.length : 0);) {
        const next = model.step(at, 'word', direction);
        assert.ok((next - at) * direction > 0 && boundsOf(value).includes(next));
        at = next;
      }
    });
    fc.assert(property, RUNS);
  });

  it('keeps sums right across blocks', () => {
    const splices = fc.array(fc.tuple(fc.nat(2000), fc.nat(600), fc.nat(900), fc.nat(9000)), { maxLength: 8 });
    const property = fc.property(splices, (steps) => {
      const plain = [1];
      const list = new SumList((item: number) => item, plain);
      const sumBefore = (end: number) => plain.slice(0, end).reduce((sum, item) => sum + item, 0);
      for (const [at, count, added, probe] of steps) {
        const [before, snapshot] = [[...plain], list.snapshot()];
        const start = at % (plain.length + 1);
        const items = Array.from({ length: added + 1 }, (_, i) => 1 + ((i + at) % 7));
        list.splice(start, plain.splice(start, count, ...items).length, items);
        assert.deepEqual([list.slice(0, list.length), snapshot()], [plain, before]);
        assert.deepEqual([list.total, list.sumBefore(start)], [sumBefore(plain.length), sumBefore(start)]);
        const found = list.find(probe);
        assert.equal(found.before, sumBefore(found.index));
        assert.ok(found.before <= probe && (probe < sumBefore(found.index + 1) || found.index === plain.length - 1));
      }
    });
    fc.assert(property, { ...RUNS, numRuns: 40 });
  });

  it('undoes typing by the word, and brings back the selection that was typed over', () => {
    const model = modelOf('old');
    model.select(0, 3);
    typeInto(model, 'one two');
    model.undo();
    assert.equal(model.buffer.text, 'one ');
    model.undo();
    assert.equal(model.selectedText, 'old');
  });

  it('bounds the history by steps and by size', () => {
    const model = modelOf('');
    for (let i = 0; i < MAX_STEPS + 5; i++) model.replace(0, 0, 'x');
    while (model.undo());
    assert.equal(model.buffer.text, 'xxxxx');
    model.replace(0, 0, 'y');
    model.replace(0, 0, 'z'.repeat(9 << 20));
    assert.deepEqual([model.undo(), model.undo(), model.buffer.text], [true, false, 'yxxxxx']);
  });

  it('stores one kind of newline, and no half pair', () => {
    assert.equal(modelOf('a\r\nb\rc\ud83d').buffer.text, 'a\nb\nc\ufffd');
    assert.equal(modelOf('a\r\nb\nc', false).buffer.text, 'a b c');
  });

  it('gives a secret no history and no words', () => {
    const model = modelOf('', false);
    model.isSecret = true;
    typeInto(model, 'two words');
    assert.deepEqual([model.history.canUndo, model.step(9, 'word', -1)], [false, 0]);
    assert.deepEqual(model.rangeAround(1, 'word'), { from: 0, to: 9 });
  });
});
