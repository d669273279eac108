import { describe, expect, test } from 'vitest';
import { gridForm } from '../form/forms';
import { at, drawingOf, edit, fields, refusalOf, resizing, sectionOf, textAt } from './editing';

const grid = (rows, ...names) => gridForm(rows.join('\n'), fields(...names));
const person = grid(['Name [a      ]  Age [b ]', 'City [c      ]'], 'a', 'b', 'c');

describe('the drawing after a command', () => {
  // prettier-ignore
  test.each([
    ['a drop on free cells', { do: 'add', kind: 'SPINEDIT', target: at(17, 1) }, ['Name [a      ]  Age [b ]', 'City [c      ]  [f1      ]']],
    ['a drop on a row opens a new one', { do: 'add', kind: 'SPINEDIT', target: at(6, 1) }, ['Name [a      ]  Age [b ]', '     [f1      ]', 'City [c      ]']],
    ['a drop that grazes a neighbour steps aside', { do: 'add', kind: 'SPINEDIT', target: at(12, 1) }, ['Name [a      ]  Age [b ]', 'City [c      ] [f1      ]']],
    ['a drop before a neighbour pushes it', { do: 'move', ids: ['tag:b'], target: at(15, 0) }, ['Name [a      ][b ] Age', 'City [c      ]']],
    ['tags that touch share a bar', { do: 'move', ids: ['tag:b'], target: at(14, 1) }, ['Name [a      ]  Age', 'City [c      |b ]']],
    ['several move together', { do: 'move', ids: [textAt(16, 0), 'tag:b'], target: at(0, 2) }, ['Name [a      ]', 'City [c      ]', 'Age [b ]']],
    ['a nudge to the left pushes too', { do: 'nudge', ids: ['tag:b'], dx: -2, dy: 0 }, ['Name [a      ]Age [b ]', 'City [c      ]']],
    ['widening pushes along the row', resizing(person, 'tag:a', { width: 10 }), ['Name [a         ] Age [b ]', 'City [c      ]']],
    ['deepening opens rows', resizing(person, 'tag:a', { height: 2 }), ['Name [a      ]  Age [b ]', '     [       ]', 'City [c      ]']],
    ['text with brackets is escaped', { do: 'setText', id: textAt(16, 0), text: 'A[1]' }, ['Name [a      ]  A\\[1\\][b ]', 'City [c      ]']],
    ['a wide character takes two cells', { do: 'setText', id: textAt(0, 1), text: '都市' }, ['Name [a      ]  Age [b ]', '都市 [c      ]']],
    ['a column of cells', { do: 'insertLane', id: 'form/0', axis: 'x', at: 5 }, ['Name  [a      ]  Age [b ]', 'City  [c      ]']],
    ['a deleted column', { do: 'deleteLane', id: 'form/0', axis: 'x', at: 15 }, ['Name [a      ] Age [b ]', 'City [c      ]']],
    ['a deleted row takes its items', { do: 'deleteLane', id: 'form/0', axis: 'y', at: 0 }, ['City [c      ]']],
    ['aligning', { do: 'align', ids: ['tag:b', 'tag:c'], edge: 'right' }, ['Name [a      ]  Age [b ]', 'City           [c      ]']],
    ['the same width', { do: 'sameSize', ids: ['tag:b', 'tag:c'], axis: 'x' }, ['Name [a      ]  Age [b ]', 'City [c ]']],
    ['a group around items', { do: 'wrap', ids: [textAt(0, 1), 'tag:c'], kind: 'GROUP' }, ['Name [a      ]  Age [b ]', '<G g1         >', ' City [c      ]', '<             >']],
    ['copies of a field', { do: 'setRows', id: 'tag:c', count: 2 }, ['Name [a      ]  Age [b ]', 'City [c      ]', '     [c      ]']],
  ])('%s', (_, intent, rows) => {
    expect(drawingOf(edit(person, intent))).toEqual(rows);
  });
});

test('a caption lines its field up with the one above', () => {
  const result = edit(grid(['Customer name  [a    ]'], 'a'), {
    do: 'add',
    kind: 'DATEEDIT',
    target: at(0, 1),
    withCaption: true,
  });
  expect(drawingOf(result)).toEqual(['Customer name  [a    ]', 'Date 1         [f1          ]']);
  expect(sectionOf(result, 'ATTRIBUTES').at(-1)).toBe('DATEEDIT f1 = FORMONLY.date1 TYPE DATE;');
  expect(result.selection).toEqual(['tag:f1']);
});

// prettier-ignore
test.each([
  ['a shared bar stays', '[a |b |c ]', { width: 5 }, '[a    |b |c ]'],
  ['brackets that touch stay so', '[a ][b ][c ]', { width: 5 }, '[a    ][b ][c ]'],
  ['a text stays at its tag', '[a ]kg[b ] [c ]', { width: 5 }, '[a    ]kg[b ] [c ]'],
  ['a wide gap closes to one blank', '[a ]   [b |c ]', { width: 7 }, '[a      ] [b |c ]'],
  ['to the left too', '    [c |b |a ]', { x: 9, width: 4 }, '  [c |b |a   ]'],
])('when a tag pushes its neighbours, %s', (_, before, cells, after) => {
  const form = grid([before], 'a', 'b', 'c');
  expect(drawingOf(edit(form, resizing(form, 'tag:a', cells)))).toEqual([after]);
});

test('a group goes around a tag that shares its bars', () => {
  const result = edit(grid(['[a |b   |c ]'], 'a', 'b', 'c'), { do: 'wrap', ids: ['tag:b'], kind: 'GROUP' });
  expect(drawingOf(result)).toEqual(['    <G g1 >', '[a ] [b   ] [c ]', '    <     >']);
});

test('a deleted column of cells narrows a tag that has no room beside it', () => {
  const form = grid(['[a   |b ]', '[c   ]'], 'a', 'b', 'c');
  expect(drawingOf(edit(form, { do: 'deleteLane', id: 'form/0', axis: 'x', at: 3 }))).toEqual([
    '[a  |b ]',
    '[c   ]',
  ]);
});

test('a deleted row of a screen array takes one copy of each field', () => {
  const form = gridForm(
    '[a ] [b ]\n[a ] [b ]\n[a ] [b ]\nEnd',
    fields('a', 'b'),
    'SCREEN RECORD r[3](a, b);',
  );
  const result = edit(form, { do: 'deleteLane', id: 'form/0', axis: 'y', at: 1 });
  expect(drawingOf(result)).toEqual(['[a ] [b ]', '[a ] [b ]', 'End']);
  expect(sectionOf(result, 'INSTRUCTIONS')).toEqual(['SCREEN RECORD r[2](a, b);']);
});

test('a row that is inserted into a table is one more of its rows', () => {
  const form = gridForm('<T  >\n[a  ]\n[a  ]\n<   >', fields('a'), 'SCREEN RECORD r(a);');
  const result = edit(form, { do: 'insertLane', id: 'form/0', axis: 'y', at: 2 });
  expect(drawingOf(result)).toEqual(['<T  >', '[a  ]', '[a  ]', '[a  ]', '<   >']);
  expect(edit(result.text, { do: 'deleteLane', id: 'form/0', axis: 'y', at: 1 }).text).toBe(form);
});

test('the duplicate of a group without a closing tag goes below it', () => {
  const result = edit(grid(['<G    >', ' [a ]'], 'a'), { do: 'duplicate', ids: [textAt(0, 0)] });
  expect(drawingOf(result)).toEqual(['<G    >', ' [a ]', '<G    >', ' [a2]']);
});

test('a duplicate in a scrollgrid is drawn on each of its rows', () => {
  const form = gridForm('[a ]\n[a ]', fields('a'), 'SCREEN RECORD r(a);').replace('GRID', 'SCROLLGRID');
  expect(drawingOf(edit(form, { do: 'duplicate', ids: ['tag:a'] }))).toEqual(['[a ] [a2]', '[a ] [a2]']);
});

test('two captions never merge', () => {
  expect(drawingOf(edit(grid(['One  Two']), { do: 'nudge', ids: [textAt(0, 0)], dx: 1, dy: 0 }))).toEqual([
    ' One  Two',
  ]);
});

test('distributing evens out the gaps', () => {
  const result = edit(grid(['[a][b]       [c]'], 'a', 'b', 'c'), {
    do: 'distribute',
    ids: ['tag:a', 'tag:b', 'tag:c'],
    axis: 'x',
  });
  expect(drawingOf(result)).toEqual(['[a]    [b]   [c]']);
});

test('the copies of a screen array move together, and its record keeps its size', () => {
  const form = gridForm('[a ] [b ]\n[a ] [b ]', fields('a', 'b'), 'SCREEN RECORD r[2](a, b);');
  expect(drawingOf(edit(form, { do: 'nudge', ids: ['tag:b'], dx: 1, dy: 0 }))).toEqual([
    '[a ]  [b ]',
    '[a ]  [b ]',
  ]);
  expect(sectionOf(edit(form, { do: 'setRows', id: 'tag:a', count: 3 }), 'INSTRUCTIONS')).toEqual([
    'SCREEN RECORD r[3](a, b);',
  ]);
});

test('a field dropped on a scrollgrid is drawn on every row and joins its record', () => {
  const form = gridForm('[a ]\n[a ]', fields('a'), 'SCREEN RECORD r(a);').replace('GRID', 'SCROLLGRID');
  const result = edit(form, { do: 'add', kind: 'SPINEDIT', target: at(6, 1) });
  expect(drawingOf(result)).toEqual(['[a ] [f1      ]', '[a ] [f1      ]']);
  expect(sectionOf(result, 'INSTRUCTIONS')).toEqual(['SCREEN RECORD r(a, number1);']);
});

test('a group grows around what is dropped in it, and is closed when something goes below it', () => {
  const open = grid(['<G     >', '[a  ]'], 'a');
  expect(drawingOf(edit(open, { do: 'add', kind: 'SPINEDIT', target: at(1, 2) }))).toEqual([
    '<G       >',
    '[a  ]',
    '[f1      ]',
  ]);
  expect(drawingOf(edit(open, { do: 'add', kind: 'TEXT', target: at(1, 4) }))).toEqual([
    '<G     >',
    '[a  ]',
    '<      >',
    '',
    ' Text',
  ]);
});

describe('hbox tags stay valid', () => {
  const form = grid(['[    :a  :b  ]', '[c ]'], 'a', 'b', 'c');
  test.each([
    ['a deleted item leaves a spacer', { do: 'remove', ids: ['tag:a'] }, '[    :   :b  ]'],
    ['an item is resized', resizing(form, 'tag:a', { width: 5 }), '[    :a    :b  ]'],
    ['items change places', { do: 'nudge', ids: ['tag:a'], dx: 1, dy: 0 }, '[    :b  :a  ]'],
    [
      'an item joins',
      { do: 'move', ids: ['tag:c'], target: { into: textAt(1, 0), index: 0 } },
      '[ :c :a  :b  ]',
    ],
    ['the spacer takes up a new width', resizing(form, textAt(1, 0), { width: 14 }), '[      :a  :b  ]'],
  ])('%s', (_, intent, row) => {
    expect(drawingOf(edit(form, intent))[0]).toBe(row);
  });
});

test('a tag is shortened to fit, in its conditions too, and shorter input is announced', () => {
  const form = gridForm(
    '[customer  ]',
    'EDIT customer = FORMONLY.customer, COLOR = RED WHERE customer IS NULL;',
  );
  const result = edit(form, resizing(form, 'tag:customer', { width: 3 }));
  expect(drawingOf(result)).toEqual(['[cus]']);
  expect(sectionOf(result, 'ATTRIBUTES')).toEqual([
    'EDIT cus = FORMONLY.customer, COLOR = RED WHERE cus IS NULL;',
  ]);
  expect(result.notices).toEqual([expect.stringMatching(/only 3 characters/)]);
  const scrolling = form.replace(';', ', SCROLL;');
  expect(edit(scrolling, resizing(scrolling, 'tag:customer', { width: 3 })).notices).toEqual([]);
});

test('captions that are right-aligned with blanks become labels', () => {
  const result = edit(grid(['Customer: [a ]', '    City: [b ]', 'Note'], 'a', 'b'), {
    do: 'captionsToLabels',
    id: 'form/0',
  });
  expect(drawingOf(result)).toEqual(['[l1      ][a ]', '[l2      ][b ]', 'Note']);
  expect(sectionOf(result, 'ATTRIBUTES').at(-1)).toBe('LABEL l2: label2, TEXT = "City:", JUSTIFY = RIGHT;');
});

test('untouched rows keep their TABs and trailing blanks, in an indented grid', () => {
  const form = `LAYOUT\n\tGRID\n\t{\n\tx\t[a ]  \n\ty\t[b ] [c ]\n\t}\n\tEND\nATTRIBUTES\n${fields('a', 'b', 'c')}`;
  expect(edit(form, { do: 'nudge', ids: ['tag:c'], dx: 1, dy: 0 }).text).toBe(
    form.replace(' [c ]', '  [c ]'),
  );
});

describe('what cannot work is refused with its reason', () => {
  const tall = grid(['<G          >', '[a          ]', '[           ]', '<           >'], 'a');
  test.each([
    [tall, { do: 'add', kind: 'SPINEDIT', target: at(2, 2) }, /would cut through a/],
    [tall, { do: 'add', kind: 'GROUP', target: at(2, 1) }, /cannot go inside another group/],
    [tall, resizing(tall, textAt(0, 0), { width: 6 }), /no longer hold its items/],
    [person, { do: 'nudge', ids: [textAt(0, 0)], dx: -1, dy: 0 }, /at the left edge/],
    [person, { do: 'align', ids: ['tag:a', 'tag:b'], edge: 'left' }, /would overlap/],
    [person.replace('[c      ]', '[c'), { do: 'nudge', ids: ['tag:b'], dx: 1, dy: 0 }, /broken tag/],
  ])('%#', (text, intent, reason) => {
    expect(refusalOf(text, intent)).toMatch(reason);
  });
});
