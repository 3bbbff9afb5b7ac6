import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';
import { dialogOf, item, object, parse } from './reader-support.js';

/** Written by flags-wxpython.py. */
const recorded = JSON.parse(readFileSync(new URL('flags-recorded.json', import.meta.url), 'utf8'));

/** Every choice of `count` words, in the order of Python's permutations or combinations. */
function choices(words: string[], count: number, isAnyOrder: boolean): string[][] {
  if (count === 0) return [[]];
  return words.flatMap((word, index) => {
    const rest = words.filter((_, each) => (isAnyOrder ? each !== index : each > index));
    return choices(rest, count - 1, isAnyOrder).map((tail) => [word, ...tail]);
  });
}

const CASES = [
  ...[0, 1, 2, 3].flatMap((count) => choices(recorded.words, count, true)),
  ...[4, 5, 6, 7, 8, 9, 10].flatMap((count) =>
    choices(recorded.words, count, false).flatMap((words) => [words, [...words].reverse()]),
  ),
].map((words) => words.join('|'));

describe("the flags of an XRC sizer's items", () => {
  useApp();

  for (const { name, properties, outcomes, cases } of recorded.sizers) {
    it(`do what they do in wxWidgets, in a ${name} ${/wx\w+/.exec(properties) ?? ''}`, async function () {
      this.timeout(60_000);
      assert.equal(cases.length, CASES.length);
      const other = name === 'wxWrapSizer' ? object('spacer', '', '<size>50,50</size>') : '';
      const panels = CASES.map((flag, index) => {
        // The other spellings mean the same.
        const spelt = index % 2 ? flag : flag.replaceAll('CENTRE', 'CENTER').replace('EXPAND', 'GROW');
        const content = item(object('wxPanel', '', '<size>40,20</size>'), `<flag>${spelt}</flag>`);
        return object('wxPanel', `case${index}`, object(name, '', properties + content + other));
      });
      const resource = await parse(panels.join(''));
      const frame = new wx.Frame(null);
      const wrong = CASES.flatMap((flag, index) => {
        const panel = resource.loadPanel(frame, `case${index}`);
        const sizer = panel.getSizer()!;
        const first = sizer.getChildren()[0]!;
        const result = [first.getFlag()];
        for (const [width, height] of name === 'wxStaticBoxSizer' ? [] : recorded.rooms) {
          sizer.setDimension({ x: 0, y: 0 }, { width, height });
          const rect = first.getWindow()!.getRect();
          result.push(rect.x, rect.y, rect.width, rect.height);
        }
        panel.destroy();
        const expected = outcomes[cases.charCodeAt(index) - 65];
        return result.join(' ') === expected ? [] : `${flag} gives ${result.join(' ')}, not ${expected}`;
      });
      assert.deepEqual(wrong.slice(0, 8), []);
      for (const { message } of resource.warnings) assert.match(message, /unknown flag "wxCENT/);
    });
  }

  it('fill a cell with wxEXPAND|wxALIGN_CENTRE, and keep the border, also for a sizer or spacer', async () => {
    const flag = '<flag>wxALL|wxEXPAND|wxALIGN_CENTRE</flag><border>5</border>';
    const items =
      item(object('wxTextCtrl', ''), flag) +
      item(object('wxBoxSizer', '', item(object('wxPanel', ''))), flag) +
      object('spacer', '', flag);
    const { dialog } = await dialogOf(object('wxGridSizer', '', `<cols>1</cols><minsize>500,300</minsize>${items}`));
    assert.deepEqual(
      dialog
        .getSizer()!
        .getChildren()
        .map((each) => each.getRect()),
      [5, 105, 205].map((y) => ({ x: 5, y, width: 490, height: 90 })),
    );
  });
});
