import { describe, expect, test } from 'vitest';
import { copyElements } from '../../core/edit/commands/copy';
import { targetBelow } from '../../core/edit/commands/paste';
import { outlineOf } from '../../core/edit/outline/outline';
import { compile, gridForm } from '../form/forms';
import { at, drawingOf, edit, fields, refusalOf, sectionOf, textAt } from './editing';

const three = gridForm('One   [a  ]\nTwo   [b  ]\nThree [c  ]', fields('a', 'b', 'c'));
const grid = (tag) => `GRID\n{\n[${tag}  ]\n}\nEND\n`;
const boxes = `LAYOUT\nVBOX\n${['a', 'b', 'c'].map(grid).join('')}END\nEND\nATTRIBUTES\n${fields('a', 'b', 'c')}\nEND\n`;
const tagsOf = ({ text }) => text.match(/(?<=\[)\w/g).join('');

describe('after a deletion', () => {
  test.each([
    ['the caption of a field', three, ['tag:b'], textAt(0, 1)],
    ['the next item', three, [textAt(0, 1), 'tag:b'], textAt(0, 2)],
    ['the last item', three, [textAt(0, 2), 'tag:c'], 'tag:b'],
    ['the next container', boxes, ['form/0/1'], 'form/0/1'],
    ['the emptied grid', boxes, ['tag:c'], 'form/0/2'],
  ])('%s is selected', (_, text, ids, next) => {
    expect(edit(text, { do: 'remove', ids }).selection).toEqual([next]);
  });
});

describe('a row that is moved onto another', () => {
  const row = (y, tag) => [textAt(0, y), `tag:${tag}`];

  test('changes places with the rows that it passes, and leaves no gap', () => {
    expect(drawingOf(edit(three, { do: 'move', ids: row(0, 'a'), target: at(0, 2) }))).toEqual([
      'Two   [b  ]',
      'Three [c  ]',
      'One   [a  ]',
    ]);
    expect(tagsOf(edit(three, { do: 'nudge', ids: row(2, 'c'), dx: 0, dy: -1 }))).toBe('acb');
  });

  test('opens a row instead where a tall neighbour would be torn', () => {
    const text = gridForm('[a  ]\n[b  ] [c  ]\n      [   ]', fields('a', 'b', 'c'));
    expect(drawingOf(edit(text, { do: 'nudge', ids: ['tag:a'], dx: 0, dy: 1 }))).toEqual([
      '',
      '[a  ]',
      '[b  ] [c  ]',
      '      [   ]',
    ]);
  });

  test('may be a field that takes its caption along', () => {
    const moved = edit(three, { do: 'move', ids: ['tag:c'], target: { ...at(0, 0), takesCaption: true } });
    expect(drawingOf(moved)).toEqual(['Three [c  ]', 'One   [a  ]', 'Two   [b  ]']);
    expect(moved.selection).toEqual(['tag:c']);
  });
});

test('several containers move at once, in their order, and stay selected', () => {
  const moved = edit(boxes, {
    do: 'move',
    ids: ['form/0/1', 'form/0/0'],
    target: { into: 'form/0', index: 3 },
  });
  expect(tagsOf(moved)).toBe('cab');
  expect(moved.selection).toEqual(['form/0/1', 'form/0/2']);
  const beside = edit(boxes, {
    do: 'move',
    ids: ['form/0/0', 'form/0/2'],
    target: { into: 'form/0/1', side: 'right' },
  });
  expect(tagsOf(beside)).toBe('bac');
  expect(beside.selection).toEqual(['form/0/0/1', 'form/0/0/2']);
});

describe('menu entries', () => {
  const text = `ACTION DEFAULTS\n  ACTION save (TEXT = "Save")\nEND\nTOPMENU\n  GROUP file\n    COMMAND save -- often\n    COMMAND quit\n  END\nEND\n${three}`;

  test('are duplicated in place, and only what must be unique is renamed', () => {
    const copied = edit(
      text,
      { do: 'duplicate', ids: ['topmenu/0'] },
      { do: 'duplicate', ids: ['action_defaults/0'] },
    );
    expect(copied.text).toContain(
      '  END\n  GROUP file2\n    COMMAND save -- often\n    COMMAND quit\n  END\nEND',
    );
    expect(sectionOf(copied, 'DEFAULTS')).toEqual([
      '  ACTION save (TEXT = "Save")',
      '  ACTION save2 (TEXT = "Save")',
    ]);
  });

  test('bring the section and the menu that they need into another form', () => {
    const clip = copyElements(compile(text), ['topmenu/0/1', 'topmenu/0/0']);
    const pasted = edit(three, { do: 'paste', clip, target: { into: 'form' } });
    expect(pasted.text).toBe(
      `TOPMENU\nGROUP menu1 (TEXT = "Menu 1")\nCOMMAND save -- often\nCOMMAND quit\nEND\nEND\n\n${three}`,
    );
    expect(pasted.selection).toEqual(['topmenu/0/0', 'topmenu/0/1']);
  });
});

describe('the settings of a form', () => {
  const setting = (name, value) => ({ do: 'setSetting', setting: name, value });

  test('are written in their places, changed and removed', () => {
    const { text } = edit(
      three,
      setting('DELIMITERS', '<>'),
      setting('DEFAULT SAMPLE', 'M0'),
      setting('SCHEMA', 'shop'),
      setting('DELIMITERS', '||'),
    );
    expect(text).toBe(`SCHEMA shop\n\n${three}\nINSTRUCTIONS\nDELIMITERS "||"\nDEFAULT SAMPLE = "M0"\nEND\n`);
    expect(
      edit(text, ...['SCHEMA', 'DELIMITERS', 'DEFAULT SAMPLE'].map((name) => setting(name, ''))).text.trim(),
    ).toBe(three.trim());
  });

  test('are refused where they cannot work', () => {
    expect(refusalOf(three, setting('DELIMITERS', '|'))).toMatch(/two characters/);
    const bound = `SCHEMA shop\n${gridForm('[a ]', 'a = customer.num;').replace('ATTRIBUTES', 'TABLES customer\nATTRIBUTES')}`;
    expect(refusalOf(bound, setting('SCHEMA', ''))).toMatch(/uses the table customer/);
  });

  test('include the labels of keys', () => {
    const label = (key, text) => ({ do: 'setKeyLabel', key, text });
    const labelled = edit(three, label('F5', 'Zoom'), label('Control-B', 'Back'), label('f5', 'Find'));
    expect(sectionOf(labelled, 'KEYS')).toEqual(['F5 = "Find"', '"Control-B" = "Back"']);
    expect(edit(labelled.text, label('F5', ''), label('control-b', '')).text.trim()).toBe(three.trim());
  });
});

test('each of several colours is set and removed by itself', () => {
  const color = (nth, value) => ({ do: 'setAttribute', ids: ['tag:a'], keyword: 'COLOR', nth, value });
  const { text } = edit(three, color(0, 'RED WHERE a < 0'), color(1, 'BLUE WHERE a > 9'), color(0, 'GREEN'));
  expect(text).toContain('FORMONLY.a, COLOR = GREEN, COLOR = BLUE WHERE a > 9;');
  expect(edit(text, color(0, undefined)).text).toContain('FORMONLY.a, COLOR = BLUE WHERE a > 9;');
});

test('a stack takes the place of an empty layout, and of no other', () => {
  const stack = { do: 'add', kind: 'STACK', target: { into: 'form' } };
  const field = { do: 'add', kind: 'EDIT', withCaption: true, target: { into: 'form/0' } };
  expect(edit('', stack, field).text).toBe(
    'LAYOUT\n  STACK\n    GROUP group1 (TEXT = "Group 1")\n      EDIT FORMONLY.field1, TITLE = "Field 1";\n    END\n  END\nEND\n',
  );
  expect(edit(gridForm(''), stack).text).not.toContain('GRID');
  expect(refusalOf(three, stack)).toMatch(/only into an empty one/);
});

describe('the first caption of a new item names it', () => {
  const adding = (kind) => ({ do: 'add', kind, withCaption: true, target: at(0, 3) });
  const caption = (id, text) => ({ do: 'setText', id, text, givesName: true });

  test.each([
    ['EDIT', textAt(0, 3), 'Année du bail:', 'EDIT f1 = FORMONLY.annee_du_bail;'],
    ['EDIT', textAt(0, 3), 'A', 'EDIT f1 = FORMONLY.a2;'],
    ['EDIT', textAt(0, 3), '客户', 'EDIT f1 = FORMONLY.field1;'],
    ['BUTTON', 'tag:b1', 'Save', 'BUTTON b1: save, TEXT = "Save";'],
  ])('%s captioned at %s with %s', (kind, id, text, definition) => {
    expect(edit(three, adding(kind), caption(id, text)).text).toContain(definition);
  });

  test('and a later caption does not', () => {
    const { text } = edit(
      three,
      adding('EDIT'),
      caption(textAt(0, 3), 'City'),
      caption(textAt(0, 3), 'Town'),
    );
    expect(text).toContain('FORMONLY.city;');
  });
});

describe('fields stay in line', () => {
  test('when the first caption of a new one is long', () => {
    const wide = gridForm('One        [a  ]  x\nTwo        [b  ]', fields('a', 'b'));
    const added = { do: 'add', kind: 'SPINEDIT', withCaption: true, target: at(0, 2) };
    expect(
      drawingOf(
        edit(wide, added, { do: 'setText', id: textAt(0, 2), text: 'Number of boxes', givesName: true }),
      ),
    ).toEqual(['One             [a  ] x', 'Two             [b  ]', 'Number of boxes [f1      ]']);
  });

  test.each(['tag:b', textAt(0, 1)])('when one is added below %s', (id) => {
    const selection = [outlineOf(compile(three)).get(id)];
    expect([true, false].map((hasCaption) => targetBelow(selection, hasCaption))).toEqual([
      at(0, 2),
      at(7, 2),
    ]);
  });
});

describe('a column gets a drawn title', () => {
  const text = `LAYOUT\nVBOX\nGRID\n{\nCity: [b     ]\nx\n}\nEND\nTABLE\n{\n Code\n[a    ]\n}\nEND\nEND\nEND\nATTRIBUTES\n${fields('a', 'b')}\nEND\nINSTRUCTIONS\nSCREEN RECORD r(a);\nEND\n`;

  test.each([
    [['tag:b'], true],
    [['form/0/0@0,0', 'tag:b'], false],
  ])('from the caption of the field that it was', (ids, takesCaption) => {
    const moved = edit(text, { do: 'move', ids, target: { into: 'form/0/1', takesCaption } });
    expect(moved.text).toContain('{\n Code  City\n[a    |b     ]\n}');
    expect(moved.text).not.toContain('City:');
  });

  test('from the column that it is a copy of', () => {
    const copied = edit(text, { do: 'duplicate', ids: ['tag:a'] });
    expect(copied.text).toContain('{\n Code  Code\n[a    |a2   ]\n}');
    expect(copied.text).toContain('EDIT a2 = FORMONLY.a2;');
  });
});

describe('a new definition', () => {
  const adding = { do: 'add', kind: 'EDIT', target: at(1, 2) };

  test('keeps to the columns of the file, as does a new type', () => {
    const text = gridForm('[a  ]\n[bbb]', 'EDIT     a   = FORMONLY.a;\nDATEEDIT bbb = FORMONLY.b;');
    expect(
      sectionOf(edit(text, adding, { do: 'convert', ids: ['tag:a'], kind: 'SLIDER' }), 'ATTRIBUTES'),
    ).toEqual([
      'SLIDER   a   = FORMONLY.a;',
      'DATEEDIT bbb = FORMONLY.b;',
      'EDIT     f1  = FORMONLY.field1;',
    ]);
  });

  test.each(['END\n', ''])('stays out of a conditional branch', (end) => {
    const text = gridForm('[a  ]', `&ifndef X\n${fields('a')}\n&endif`).replace(/END\n$/, end);
    expect(edit(text, adding).text).toContain(`&endif\nEDIT f1 = FORMONLY.field1;\n${end}`);
  });
});

test('SCREEN SIZE grows with the drawing', () => {
  const text = `SCREEN SIZE 1 BY 10\n{\n[a ]\n}\nATTRIBUTES\n${fields('a')}\n`;
  expect(edit(text, { do: 'add', kind: 'EDIT', target: at(1, 1) }).text).toContain('SCREEN SIZE 2 BY 18\n');
});

test('an attribute is not added into a string that is being typed', () => {
  const text = three.replace('FORMONLY.a;', 'FORMONLY.a, COMMENT = "half');
  expect(refusalOf(text, { do: 'setAttribute', ids: ['tag:a'], keyword: 'REQUIRED', value: '' })).toMatch(
    /closing quote/,
  );
});

test('a new section stays out of a conditional branch', () => {
  const schema = '&ifndef OLD\nSCHEMA shop\n&else\nSCHEMA old\n&endif\n';
  const { text } = edit(schema + three, { do: 'add', kind: 'TOOLBAR', target: { into: 'form' } });
  expect(text).toContain(`${schema}\nTOOLBAR\n`);
});

test('a form that was not read whole takes no command', () => {
  const text = gridForm('x\n'.repeat(10_001));
  expect(refusalOf(text, { do: 'add', kind: 'EDIT', target: at(1, 0) })).toMatch(/passes a limit/);
});
