import { describe, expect, test } from 'vitest';
import { gridForm } from '../form/forms';
import { at, drawingOf, edit, fields, refusalOf, resizing, sectionOf } from './editing';

const table = gridForm(
  ' Code  Name\n[a    |b      ]\n[a    |b      ]',
  fields('a', 'b'),
  'SCREEN RECORD r(a, b);',
).replace('GRID', 'TABLE');
const list = { into: 'form/0' };

describe('columns, and the record that follows them', () => {
  // prettier-ignore
  test.each([
    ['a new column', { do: 'add', kind: 'SPINEDIT', target: { ...list, index: 1 } }, [' Code           Name', '[a    |c1      |b      ]'], 'a, number1, b'],
    ['a titled column', { do: 'add', kind: 'EDIT', target: list }, [' Code  Name    Field 1', '[a    |b      |c1          ]'], 'a, b, field1'],
    ['a deleted column', { do: 'remove', ids: ['tag:a'] }, [' Name', '[b      ]'], 'b'],
    ['reordering leaves the order that programs bind by', { do: 'move', ids: ['tag:b'], target: { ...list, index: 0 } }, [' Name    Code', '[b      |a    ]'], 'a, b'],
    ['a wider column', resizing(table, 'tag:a', { width: 7 }), [' Code    Name', '[a      |b      ]'], 'a, b'],
    ['a new title', { do: 'setText', id: 'tag:b', text: 'Full name' }, [' Code  Full name', '[a    |b      ]'], 'a, b'],
    ['a phantom', { do: 'add', kind: 'PHANTOM', target: list }, [' Code  Name', '[a    |b      ]'], 'a, b, hidden1'],
    ['a renamed field', { do: 'setHeader', id: 'tag:b', part: 'field', value: 'name' }, [' Code  Name', '[a    |name   ]'], 'a, name'],
  ])('%s', (_, intent, rows, members) => {
    const result = edit(table, intent);
    expect(drawingOf(result)).toEqual([...rows, rows[1]]);
    expect(sectionOf(result, 'INSTRUCTIONS')).toEqual([`SCREEN RECORD r(${members});`]);
  });
});

test('a title that loses its room becomes an attribute', () => {
  const result = edit(table, resizing(table, 'tag:a', { width: 2 }));
  expect(drawingOf(result)[0]).toBe('    Name');
  expect(sectionOf(result, 'ATTRIBUTES')[0]).toBe('EDIT a = FORMONLY.a, TITLE = "Code";');
});

// prettier-ignore
test.each([
  ['a title shifts clear of a long one before it', ' Number   Name\n[a  |b           |c ]', 'b', 5, ' Number  Name'],
  ['tight titles go along with their columns', ' No  Number   Name\n[a  |b  |c          ]', 'a', 6, ' No     Number   Name'],
])('%s', (_, drawing, tag, width, titles) => {
  const form = gridForm(drawing, fields('a', 'b', 'c'), 'SCREEN RECORD r(a, b, c);').replace('GRID', 'TABLE');
  const result = edit(form, resizing(form, `tag:${tag}`, { width }));
  expect(drawingOf(result)[0]).toBe(titles);
  expect(result.text).not.toContain('TITLE');
});

test('a summary stays under its column and below the rows, and goes without a trace', () => {
  const summed = edit(table, { do: 'add', kind: 'AGGREGATE', target: { into: 'tag:b' } });
  expect(drawingOf(edit(summed.text, { do: 'setRows', id: 'form/0', count: 1 }))).toEqual([
    ' Code  Name',
    '[a    |b      ]',
    '      [s1     ]',
  ]);
  expect(edit(summed.text, { do: 'remove', ids: ['tag:s1'] }).text).toBe(table);
});

test('the last column stays', () => {
  expect(refusalOf(table, { do: 'remove', ids: ['tag:a', 'tag:b'] })).toMatch(/at least one column/);
});

test('a table becomes a tree with the fields that it needs', () => {
  const { text } = edit(table, { do: 'convert', ids: ['form/0'], kind: 'TREE' });
  expect(text).toContain('TREE (IDCOLUMN = id, PARENTIDCOLUMN = parentid)');
  expect(text).toContain('SCREEN RECORD r(a, b, id, parentid);');
});

describe('a table in a grid', () => {
  const form = gridForm(
    '<T      > [z]\n[a  |b  ]\n<       >\nBelow',
    fields('a', 'b', 'z'),
    'SCREEN RECORD r(a THRU b);',
  );

  test('pushes its neighbours when it grows', () => {
    const result = edit(form, resizing(form, 'tag:b', { width: 6 }), {
      do: 'setRows',
      id: 'form/0@0,0',
      count: 2,
    });
    expect(drawingOf(result)).toEqual([
      '<T         > [z]',
      '[a  |b     ]',
      '[a  |b     ]',
      '<          >',
      'Below',
    ]);
  });

  test('takes in a field, and gives one up', () => {
    expect(
      sectionOf(edit(form, { do: 'move', ids: ['tag:z'], target: { into: 'form/0@0,0' } }), 'INSTRUCTIONS'),
    ).toEqual(['SCREEN RECORD r(a THRU b, z);']);
    const result = edit(form, { do: 'move', ids: ['tag:a'], target: at(8, 3) });
    expect(drawingOf(result)).toEqual(['<T  >     [z]', '[b  ]', '<   >', 'Below  [a  ]']);
    expect(sectionOf(result, 'INSTRUCTIONS')).toEqual(['SCREEN RECORD r(b);']);
  });

  test('goes with its definitions and its record', () => {
    expect(edit(form, { do: 'remove', ids: ['form/0@0,0'] }).text).toBe(
      gridForm('          [z]\n\n\nBelow', fields('z')),
    );
  });
});

test('a record of FORMONLY.* is spelt out when a field outside its table would join it', () => {
  const form = gridForm('<T  >\n[a  ]\n<   >', fields('a'), 'SCREEN RECORD r(FORMONLY.*);');
  expect(sectionOf(edit(form, { do: 'add', kind: 'EDIT', target: at(1, 3) }), 'INSTRUCTIONS')).toEqual([
    'SCREEN RECORD r(FORMONLY.a);',
  ]);
});

test('a record with one member on each line loses just that line', () => {
  const form = gridForm('[a][b][c]', fields('a', 'b', 'c'), 'SCREEN RECORD r(\n  a,\n  b, -- why\n  c);');
  expect(sectionOf(edit(form, { do: 'remove', ids: ['tag:a'] }), 'INSTRUCTIONS')).toEqual([
    'SCREEN RECORD r(',
    '  b, -- why',
    '  c);',
  ]);
  expect(sectionOf(edit(form, { do: 'remove', ids: ['tag:b'] }), 'INSTRUCTIONS')).toEqual([
    'SCREEN RECORD r(',
    '  a,',
    '  -- why',
    '  c);',
  ]);
});
