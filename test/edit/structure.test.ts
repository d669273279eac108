import { describe, expect, test } from 'vitest';
import { copyElements } from '../../core/edit/commands/copy';
import { busyForm, compile, gridForm } from '../form/forms';
import { at, drawingOf, edit, fields, refusalOf, sectionOf } from './editing';

const lines = (...all) => `${all.join('\n')}\n`;
const gridLines = (indent, row) => ['grid', '{', row, '}', 'end'].map((line) => line && indent + line);
const single = lines('layout', ...gridLines('  ', 'One'), 'end');
const page = (name, indent) => [
  `${indent}page ${name}`,
  ...gridLines(`${indent}  `, name),
  `${indent}end -- ${name}`,
];
const folder = (...names) =>
  lines('layout', '  folder', ...names.flatMap((name) => page(name, '    ')), '  end', 'end');

test('an empty file gets its LAYOUT', () => {
  expect(edit('', { do: 'add', kind: 'BUTTON', target: { into: 'form' } }).text).toBe(
    lines(
      'LAYOUT',
      '  GRID',
      '  {',
      '  [b1        ]',
      '  }',
      '  END',
      'END',
      '',
      'ATTRIBUTES',
      'BUTTON b1: action1, TEXT = "Action 1";',
      'END',
    ),
  );
});

test("a second container brings its box, in the file's own case and indentation, and unwrapping takes it away", () => {
  const two = edit(single, { do: 'add', kind: 'GRID', target: { into: 'form/0', side: 'left' } });
  expect(two.text).toBe(
    lines('layout', '  hbox', ...gridLines('    ', ''), ...gridLines('    ', 'One'), '  end', 'end'),
  );
  expect(edit(two.text, { do: 'remove', ids: two.selection }, { do: 'unwrap', id: 'form/0' }).text).toBe(
    single,
  );
});

test('wrapping in a folder adds the page, and converting keeps the content', () => {
  const wrapped = edit(single, { do: 'wrap', ids: ['form/0'], kind: 'FOLDER' });
  expect(wrapped.text).toBe(
    lines(
      'layout',
      '  folder',
      '    page page1 (text = "Page 1")',
      ...gridLines('      ', 'One'),
      '    end',
      '  end',
      'end',
    ),
  );
  expect(edit(wrapped.text, { do: 'unwrap', id: 'form/0' }).text).toBe(single);
  const boxed = edit(
    single,
    { do: 'wrap', ids: ['form/0'], kind: 'GROUP' },
    { do: 'convert', ids: ['form/0'], kind: 'VBOX' },
  );
  expect(boxed.text).toBe(lines('layout', '  vbox group1', ...gridLines('    ', 'One'), '  end', 'end'));
  expect(boxed.notices).toEqual([expect.stringMatching(/Removed TEXT/)]);
});

test('pages are reordered with their comments', () => {
  const result = edit(folder('a', 'b', 'c'), {
    do: 'move',
    ids: ['form/0/0'],
    target: { into: 'form/0', index: 2 },
  });
  expect(result).toMatchObject({ text: folder('b', 'a', 'c'), selection: ['form/0/1'] });
});

test('a deleted page leaves its comments, and the last page takes its folder along', () => {
  expect(edit(folder('a', 'b'), { do: 'remove', ids: ['form/0/1'] }).text).toBe(
    folder('a').replace('-- a\n', '-- a\n    -- b\n'),
  );
  expect(edit(folder('a').replace(' -- a', ''), { do: 'remove', ids: ['form/0/0'] }).text).toBe(
    single.replace('  One', ''),
  );
});

test('an item that is dropped on a tab goes below what the page has', () => {
  const { text } = edit(folder('a', 'b'), {
    do: 'move',
    ids: ['form/0/0/0@0,0'],
    target: { into: 'form/0/1' },
  });
  expect(text).toBe(folder('a', 'b').replace('      a\n', '\n').replace('      b\n', '      b\n      a\n'));
});

test('a container cannot go into itself, and a SCREEN takes none', () => {
  expect(refusalOf(folder('a'), { do: 'move', ids: ['form/0'], target: { into: 'form/0/0' } })).toMatch(
    /into itself/,
  );
  expect(refusalOf('SCREEN\n{\nx\n}', { do: 'add', kind: 'FOLDER', target: { into: 'form' } })).toMatch(
    /SCREEN form has no containers/,
  );
});

test('a STACK takes, reorders and loses items', () => {
  const stack = (...items) =>
    lines('LAYOUT', 'STACK', '  GROUP', ...items.map((item) => `    ${item}`), '  END', 'END');
  const added = edit(
    stack('BUTTON go;'),
    { do: 'add', kind: 'EDIT', target: { into: 'form/0' }, withCaption: true },
    { do: 'nudge', ids: ['form/0/0/1'], dx: 0, dy: -1 },
  );
  expect(added.text).toBe(stack('EDIT FORMONLY.field1, TITLE = "Field 1";', 'BUTTON go;'));
  expect(edit(added.text, { do: 'remove', ids: added.selection }).text).toBe(stack('BUTTON go;'));
});

test('menu entries bring their sections, in the order that a form needs', () => {
  const toForm = (kind) => ({ do: 'add', kind, target: { into: 'form' } });
  const { text } = edit(single, toForm('ITEM'), toForm('SEPARATOR'), toForm('COMMAND'));
  const menu = [
    'topmenu',
    '  group menu1 (text = "Menu 1")',
    '    command action2 (text = "Action 2")',
    '  end',
    'end',
  ];
  expect(text).toBe(
    lines(...menu, '', 'toolbar', '  item action1 (text = "Action 1")', '  separator', 'end', '') + single,
  );
});

describe('attributes', () => {
  const change = (definition, intent) =>
    sectionOf(
      edit(gridForm('[a    ]', definition), { ids: ['tag:a'], id: 'tag:a', ...intent }),
      'ATTRIBUTES',
    ).join('\n');
  const set = (keyword, value, size) => ({ do: 'setAttribute', keyword, value, size });

  // prettier-ignore
  test.each([
    ['EDIT a = FORMONLY.a;', set('COMMENT', '"Hi"'), 'EDIT a = FORMONLY.a, COMMENT = "Hi";'],
    ['Edit a=formonly.a, noEntry, tabIndex=1;', set('FONTPITCH', 'FIXED'), 'Edit a=formonly.a, noEntry, tabIndex=1, fontPitch=fixed;'],
    ['a = FORMONLY.a,\n  SCROLL,\n  AUTONEXT;', set('HIDDEN', '', 'small'), 'a = FORMONLY.a,\n  SCROLL,\n  AUTONEXT,\n  HIDDEN@SMALL;'],
    ['a = FORMONLY.a, Comments="old" ;', set('COMMENT', '"new"'), 'a = FORMONLY.a, Comments="new" ;'],
    ['a = FORMONLY.a, UPSHIFT, SCROLL;', set('DOWNSHIFT', ''), 'a = FORMONLY.a, DOWNSHIFT, SCROLL;'],
    ['a = FORMONLY.a, UPSHIFT, SCROLL;', set('UPSHIFT'), 'a = FORMONLY.a, SCROLL;'],
    ['a = FORMONLY.a, UPSHIFT, {why} SCROLL;', set('SCROLL'), 'a = FORMONLY.a, UPSHIFT {why};'],
    ['a = FORMONLY.a TYPE CHAR NOT NULL;', set('NOT NULL'), 'a = FORMONLY.a TYPE CHAR;'],
    ['BUTTONEDIT a = FORMONLY.a, ACTION = go, REQUIRED;', { do: 'convert', kind: 'COMBOBOX' }, 'COMBOBOX a = FORMONLY.a, REQUIRED;'],
    ['EDIT a = FORMONLY.total, STYLE = "x";', { do: 'convert', kind: 'BUTTON' }, 'BUTTON a: total, STYLE = "x";'],
    ['LABEL a: TEXT = "x";', { do: 'setHeader', part: 'name', value: 'hint' }, 'LABEL a: hint, TEXT = "x";'],
    ['EDIT a = FORMONLY.a;', { do: 'setHeader', part: 'type', value: 'decimal(9,2)' }, 'EDIT a = FORMONLY.a TYPE DECIMAL(9,2);'],
    ['LABEL a: l, TEXT = %"old";', { do: 'setText', text: 'say "x"' }, 'LABEL a: l, TEXT = %"say \\"x\\"";'],
  ])('%j', (before, intent, after) => {
    expect(change(before, intent)).toBe(after);
  });

  test.each(['1; EDIT b = FORMONLY.b', '"open', '1, NOENTRY', '(1', '1 -- x'])(
    '%j is not one value',
    (value) => {
      expect(refusalOf(gridForm('[a]', fields('a')), { ...set('DEFAULT', value), ids: ['tag:a'] })).toMatch(
        /not one value/,
      );
    },
  );

  test('a layout tag without a definition gets one', () => {
    const result = edit(gridForm('<G "Old"    >\n[a]', fields('a')), {
      ...set('STYLE', '"x"'),
      ids: ['form/0@0,0'],
    });
    expect(drawingOf(result)[0]).toBe('<G g1       >');
    expect(sectionOf(result, 'ATTRIBUTES')[1]).toBe('GROUP g1: group1, TEXT = "Old", STYLE = "x";');
  });

  test('a schema column brings its table into TABLES', () => {
    const { text } = edit(`SCHEMA shop\n${gridForm('[a]', 'a = FORMONLY.a TYPE CHAR;')}`, {
      do: 'setHeader',
      id: 'tag:a',
      part: 'field',
      value: 'orders.total',
    });
    expect(text).toContain('TABLES\norders\nEND\nATTRIBUTES\na = orders.total;');
  });

  test('text from a macro or an include is left to its source, while the rest can be edited', () => {
    expect(refusalOf(busyForm, { ...set('STRETCH', 'NONE'), ids: ['tag:f2'] })).toMatch(/macro/);
    expect(edit(busyForm, { ...set('SCROLL', ''), ids: ['tag:f2'] }).text).toContain(
      'WIDE, SCROLL; # a macro',
    );
  });
});

describe('tab order', () => {
  const indexes = (result) =>
    sectionOf(result, 'ATTRIBUTES').map((line) => /TABINDEX = (\d+)/.exec(line)?.[1]);
  const form = gridForm('[a][b][c][d]', fields('a', 'b', 'c', 'd'));

  test('numbers only as many items as it has to', () => {
    expect(indexes(edit(form, { do: 'setTabStop', id: 'tag:c', position: 1 }))).toEqual([
      '1',
      undefined,
      '2',
      undefined,
    ]);
  });

  test('hands the numbers in use out again', () => {
    let index = 0;
    const numbered = form.replaceAll(';', () => `, TABINDEX = ${(index += 10)};`);
    expect(indexes(edit(numbered, { do: 'setTabStop', id: 'tag:d', position: 2 }))).toEqual([
      '10',
      '20',
      '40',
      '30',
    ]);
  });
});

describe('the clipboard', () => {
  const clipOf = (...ids) => copyElements(compile(busyForm), ids);

  test('keeps names, sizes and attributes in another form, and brings the schema along', () => {
    const { text } = edit(gridForm('Top'), {
      do: 'paste',
      clip: clipOf('form/0/0@1,2', 'tag:f3'),
      target: at(0, 1),
    });
    expect(text).toMatch(/^SCHEMA shop\n/);
    expect(text).toContain('Top\nCity   [f3             ]\n');
    expect(text).toContain('TABLES\ncustomer\nEND');
    expect(text).toContain(`COMBOBOX f3 = customer.city, ITEMS = (("B", "Bern"), ("O", 'O''Fallon'));`);
  });

  test('renames only what clashes', () => {
    const result = edit(busyForm, { do: 'duplicate', ids: ['tag:f3'] }, { do: 'duplicate', ids: ['tag:k1'] });
    expect(sectionOf(result, 'ATTRIBUTES').slice(-2)).toEqual([
      expect.stringMatching(/^COMBOBOX f5 = FORMONLY.city2 TYPE LIKE customer.city, ITEMS/),
      'CHECKBOX k2 = FORMONLY.paid2, TEXT = "Paid";',
    ]);
  });

  test('a page is copied with its table, summary and record', () => {
    const { text } = edit(busyForm, { do: 'duplicate', ids: ['form/0/1/0'] });
    expect(text).toContain('    PAGE list2 (TEXT = "Orders")');
    expect(text).toContain('SCREEN RECORD sr_orders2(FORMONLY.num2, FORMONLY.total2);');
  });

  test('a column of another schema keeps its type', () => {
    const { text } = edit(gridForm('x').replace('LAYOUT', 'SCHEMA FORMONLY\nLAYOUT'), {
      do: 'paste',
      clip: clipOf('tag:c2'),
      target: at(3, 0),
    });
    expect(text).toContain('EDIT c2 = FORMONLY.total TYPE DECIMAL(9,2), FORMAT = "##&.&&", TITLE = "Total";');
  });

  test('other text is refused', () => {
    expect(refusalOf(busyForm, { do: 'paste', clip: 'hello', target: at(0, 0) })).toMatch(
      /nothing of a form/,
    );
  });
});
