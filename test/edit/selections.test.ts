import { expect, test } from 'vitest';
import { editsBetween } from '../../core/edit/edits-between';
import { applyEdits } from '../../core/text/text-edit';
import { gridForm } from '../form/forms';
import { at, drawingOf, edit, fields, sectionOf, textAt } from './editing';

const tags = (...names) => names.map((name) => `tag:${name}`);
const grid = (rows, ...names) => gridForm(rows.join('\n'), fields(...names));
const four = tags('a', 'b', 'c', 'd');

test('several fields take the same width, each pushing the next', () => {
  const form = grid(['[a    ]', '[b |c ] [d ]'], 'a', 'b', 'c', 'd');
  expect(drawingOf(edit(form, { do: 'sameSize', ids: four, axis: 'x' }))).toEqual([
    '[a    ]',
    '[b    |c    ] [d    ]',
  ]);
});

test('so do the parts of one hbox tag, and the columns of a table', () => {
  const same = { do: 'sameSize', ids: tags('a', 'b', 'c'), axis: 'x' };
  expect(drawingOf(edit(grid(['[a   ]', '[b:c]'], 'a', 'b', 'c'), same))[1]).toBe('[b   :c   ]');
  const table = gridForm('[a   |b|c]', fields('a', 'b', 'c'), 'SCREEN RECORD r(a, b, c);').replace(
    'GRID',
    'TABLE',
  );
  expect(drawingOf(edit(table, same))).toEqual(['[a   |b   |c   ]']);
});

test('fields that become shorter give one notice between them', () => {
  const form = grid(['[a ]', '[b   ]', '[c   ]'], 'a', 'b', 'c');
  expect(edit(form, { do: 'sameSize', ids: tags('a', 'b', 'c'), axis: 'x' }).notices).toEqual([
    '2 fields now take fewer characters. Turn on Scroll to allow longer input.',
  ]);
});

test('fields below each other take the same height, and their group grows', () => {
  const form = grid(['[a]', '[ ]', '<G      >', ' [b] [c]', ' [d]', '<       >', 'End'], 'a', 'b', 'c', 'd');
  // prettier-ignore
  expect(drawingOf(edit(form, { do: 'sameSize', ids: four, axis: 'y' }))).toEqual([
    '[a]', '[ ]', '<G      >', ' [b] [c]', ' [ ] [ ]', ' [d]', ' [ ]', '<       >', 'End',
  ]);
});

test('rows that are dropped together stay together', () => {
  const form = grid(['[a ]', '     [b ]', '[c ] [d ]'], 'a', 'b', 'c', 'd');
  const result = edit(form, { do: 'duplicate', ids: tags('a', 'b') });
  expect(drawingOf(result)).toEqual(['[a ]', '     [b ]', '[a2]', '     [b2]', '[c ] [d ]']);
});

test('texts of one row become labels, though the first pushes the second', () => {
  const ids = [textAt(0, 0), textAt(3, 0)];
  const result = edit(grid(['A  B [a ]'], 'a'), { do: 'convert', ids, kind: 'STATIC_LABEL' });
  expect(drawingOf(result)).toEqual(['[l1|l2] [a ]']);
  expect(result.selection).toEqual(tags('l1', 'l2'));
});

test('labels of one name become fields of different names', () => {
  const form = gridForm(
    '[a] [b] [c]',
    'LABEL a: TEXT = "A";\nLABEL b: TEXT = "B";\nEDIT c = FORMONLY.item1;',
  );
  expect(sectionOf(edit(form, { do: 'convert', ids: tags('a', 'b'), kind: 'EDIT' }), 'ATTRIBUTES')).toEqual([
    'EDIT a = FORMONLY.item2;',
    'EDIT b = FORMONLY.item3;',
    'EDIT c = FORMONLY.item1;',
  ]);
});

test('fields of several grids are deleted together', () => {
  const layout = (first, second, ...names) =>
    `LAYOUT\nVBOX\nGRID\n{\n${first}\n}\nEND\nGRID\n{\n${second}\n}\nEND\nEND\nEND\nATTRIBUTES\n${fields(...names)}\nEND\n`;
  expect(
    edit(layout('[a] [b]', '[c] [d]', 'a', 'b', 'c', 'd'), { do: 'remove', ids: tags('b', 'd') }).text,
  ).toBe(layout('[a]', '[c]', 'a', 'c'));
});

test('stacked items from both sides of a place gather there, and stay selected', () => {
  const stack = (names) =>
    `LAYOUT\nSTACK\nGROUP\n${[...names].map((name) => `EDIT FORMONLY.${name};\n`).join('')}END\nEND\nEND\n`;
  const ids = (...indexes) => indexes.map((index) => `form/0/0/${index}`);
  const result = edit(stack('abcde'), {
    do: 'move',
    ids: ids(0, 2, 4),
    target: { into: 'form/0/0', index: 3 },
  });
  expect(result.text).toBe(stack('baced'));
  expect(result.selection).toEqual(ids(1, 2, 3));
});

test('all the items that are pasted into a stack are selected', () => {
  const form = 'LAYOUT\nSTACK\nGROUP\nEDIT FORMONLY.a;\nEDIT FORMONLY.b;\nEND\nEND\nEND\n';
  const { selection } = edit(form, { do: 'duplicate', ids: ['form/0/0/0', 'form/0/0/1'] });
  expect(selection).toEqual(['form/0/0/2', 'form/0/0/3']);
});

test('two tables become trees, each with fields of its own', () => {
  const form = gridForm(
    '<T >  <T >\n[a ]  [b ]',
    fields('a', 'b'),
    'SCREEN RECORD r(a);\nSCREEN RECORD s(b);',
  );
  const result = edit(form, { do: 'convert', ids: [textAt(0, 0), textAt(6, 0)], kind: 'TREE' });
  expect(sectionOf(result, 'INSTRUCTIONS')).toEqual([
    'SCREEN RECORD r(a, id, parentid);',
    'SCREEN RECORD s(b, id2, parentid2);',
  ]);
});

test('several containers move to where they need a new box', () => {
  const grids = (names) => [...names].map((name) => `GRID ${name}\n{\n}\nEND\n`).join('');
  const form = `LAYOUT\nVBOX\n${grids('abcd')}END\nEND\n`;
  const ids = ['form/0/0', 'form/0/1', 'form/0/2'];
  const result = edit(form, { do: 'move', ids, target: { into: 'form/0/3', side: 'right' } });
  expect(result.text).toBe(`LAYOUT\nVBOX\nHBOX\n${grids('dabc')}END\nEND\nEND\n`);
  expect(result.selection).toEqual(['form/0/0/1', 'form/0/0/2', 'form/0/0/3']);
});

test('captions become the titles of their fields in a table', () => {
  const form = gridForm(
    '<T    >\n Code\n[a    ]\n<     >\nName: [b     ]\nCity: [c     ]',
    fields('a', 'b', 'c'),
    'SCREEN RECORD r(a);',
  );
  const ids = [textAt(0, 4), textAt(0, 5), ...tags('b', 'c')];
  const result = edit(form, { do: 'move', ids, target: { into: textAt(0, 0) } });
  expect(drawingOf(result).slice(1, 3)).toEqual([' Code  Name   City', '[a    |b     |c     ]']);
});

test('a paste gives a hundred clashing tags a hundred new ones', () => {
  const names = Array.from({ length: 100 }, (_, index) => `f${index + 1}`);
  const form = grid(
    names.map((name) => `[${name.padEnd(4)}]`),
    ...names,
  );
  const { selection } = edit(form, { do: 'paste', clip: `-- Form items\n${form}`, target: at(8, 0) });
  expect(selection).toEqual(names.map((_, index) => `tag:f${index + 101}`));
});

test('a change to very many lines is one edit, and to a few, one for each', () => {
  const text = (count) =>
    Array.from({ length: 999 }, (_, line) => `${line}${line % 2 && line < count ? '!' : ''}\n`).join('');
  for (const [count, length] of [
    [6, 3],
    [999, 1],
  ]) {
    const edits = editsBetween(text(0), text(count));
    expect(edits).toHaveLength(length);
    expect(applyEdits(text(0), edits)).toBe(text(count));
  }
});
