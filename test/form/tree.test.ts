import { describe, expect, test } from 'vitest';
import { descendants } from '../../core/form/tree/form-node';
import { readFormXml, writeFormXml } from '../../core/form/tree/form-xml';
import { formatInclude, parseInclude } from '../../core/form/tree/include-list';
import { busyForm, compile, gridForm, nodesOf } from './forms';

function clean(text, files = {}) {
  const form = compile(text, files);
  expect(form.diagnostics).toEqual([]);
  return form;
}

const places = (form, tag) =>
  nodesOf(form, tag).map((at) => [at.posX, at.posY, at.gridWidth, at.gridHeight ?? '1'].join(' '));
const childTags = (form, tag) =>
  descendants(form.root)
    .find((node) => node.tag === tag)
    .children.map((node) => node.tag);
const fields = (...names) => names.map((name) => `EDIT ${name} = FORMONLY.${name};`).join('\n');

describe('geometry', () => {
  test('text splits at two blanks, and takes the one blank before a tag', () => {
    const form = clean(gridForm('First name  Code [a ] \\[x\\] a-b', fields('a')));
    expect(nodesOf(form, 'Label').map(({ text, gridWidth }) => [text, gridWidth])).toEqual([
      ['First name', '10'],
      ['Code', '5'],
      ['[x] a-b', '7'],
    ]);
  });

  test('columns count display width from the brace, and a TAB is eight', () => {
    const form = clean(
      'LAYOUT\n  GRID\n  {\n  名前 [a ]\n  x\t[b ]\n  }\n  END\nATTRIBUTES\n' + fields('a', 'b'),
    );
    expect(places(form, 'Edit')).toEqual(['6 0 2 1', '10 1 2 1']);
  });

  test('a button takes two cells of the width, unless a dash sets it', () => {
    const form = clean(gridForm('[a      |b  -   ]', 'DATEEDIT a = FORMONLY.a;\nDATEEDIT b = FORMONLY.b;'));
    expect(nodesOf(form, 'DateEdit')).toMatchObject([
      { width: '5', gridWidth: '7' },
      { width: '3', gridWidth: '7' },
    ]);
  });

  test('an hbox tag gets a spacer on the right when it has none', () => {
    expect(childTags(clean(gridForm('[a :b ]', fields('a', 'b'))), 'HBox')).toEqual([
      'FormField',
      'FormField',
      'SpacerItem',
    ]);
    expect(childTags(clean(gridForm('[ :"x: " :a ]', fields('a'))), 'HBox')).toEqual([
      'SpacerItem',
      'Label',
      'SpacerItem',
      'FormField',
    ]);
  });

  test('a repeated tag is a matrix, in both directions', () => {
    const form = clean(gridForm('[a ] [a ]\n\n[a ] [a ]', fields('a')));
    expect(nodesOf(form, 'Matrix')).toMatchObject([
      { pageSize: '4', columnCount: '2', stepX: '5', stepY: '2' },
    ]);
  });

  test('an open group runs to the brace, and holds a table', () => {
    const rows = '<G "Lines"   >\n <T         >\n [a   ]\n [a   ]\n Sum [b ]';
    const form = clean(gridForm(rows, fields('a', 'b'), 'SCREEN RECORD r(a);'));
    expect(places(form, 'Group')).toEqual(['0 0 14 6']);
    expect(places(form, 'Table')).toEqual(['1 1 12 3']);
    expect(childTags(form, 'Group')).toEqual(['Table', 'Label', 'FormField']);
  });

  test('tables that touch get a box with a splitter', () => {
    const records = 'SCREEN RECORD r(a);\nSCREEN RECORD s(b);';
    expect(
      nodesOf(clean(gridForm('<T  >\n[a  ]\n<T  >\n[b  ]', fields('a', 'b'), records)), 'VBox'),
    ).toMatchObject([{ splitter: '1', gridHeight: '4' }]);
    expect(nodesOf(clean(gridForm('<T  > <T  >\n[a  ] [b  ]', fields('a', 'b'), records)), 'HBox')).toEqual(
      [],
    );
  });

  test('a scrollgrid keeps one row template', () => {
    const form = clean(
      `LAYOUT SCROLLGRID\n{\nId [a ]\n\nId [a ]\n}\nEND\nATTRIBUTES\n${fields('a')}\nINSTRUCTIONS SCREEN RECORD r(a)`,
    );
    expect(nodesOf(form, 'ScrollGrid')).toMatchObject([{ pageSize: '2', stepY: '2', tabName: 'r' }]);
    expect(childTags(form, 'ScrollGrid')).toEqual(['Label', 'Matrix']);
  });
});

describe('lists', () => {
  const form = clean(busyForm);

  test('titles, summaries and phantoms belong to their columns', () => {
    expect(nodesOf(form, 'TableColumn').slice(0, 2)).toMatchObject([
      { text: 'Order', noEntry: '1', numAlign: '1' },
      { text: 'Total', aggregateName: 'formonly.sum', aggregateType: 'sum', aggregateText: 'Total:' },
    ]);
    expect(nodesOf(form, 'PhantomColumn')).toMatchObject([{ colName: 'id' }]);
    expect(nodesOf(form, 'RecordView').map(({ tabName }) => tabName)).toEqual([
      'customer',
      'orders',
      'formonly',
      'sr_limits',
    ]);
  });

  test("columns come in the record's order and tab in the drawn order", () => {
    const swapped = clean(gridForm('<T     >\n[a |b  ]', fields('a', 'b'), 'SCREEN RECORD r(b, a);'));
    expect(nodesOf(swapped, 'TableColumn')).toMatchObject([
      { colName: 'b', tabIndex: '2' },
      { colName: 'a', tabIndex: '1' },
    ]);
  });

  test('a tree finds id and parentid by their names', () => {
    const tree = clean(
      gridForm(
        '<TREE  >\n[a     ]',
        `${fields('a')}\nPHANTOM FORMONLY.id;\nPHANTOM FORMONLY.parentid;`,
        'SCREEN RECORD r(FORMONLY.*);',
      ),
    );
    expect(nodesOf(tree, 'TreeInfo')).toEqual([{ idColumn: 'id', parentIdColumn: 'parentid' }]);
  });
});

describe('attributes', () => {
  test.each([
    [
      'EDIT',
      'UPSHIFT, INVISIBLE, KEYBOARDHINT = Email',
      'Edit',
      { shift: 'up', isPassword: '1', keyboardHint: 'email' },
    ],
    [
      'EDIT',
      'HIDDEN@SMALL, NOT NULL, DEFAULT = TODAY',
      'FormField',
      { hidden_small: '1', required: '1', defaultValue: 'TODAY' },
    ],
    ['EDIT', 'INCLUDE = (NULL, -1 TO +5, "a|b", S)', 'FormField', { include: 'NULL|-1:5|a\\|b|S' }],
    [
      'EDIT',
      'COMMENTS = "one \ntwo ""q"" \\x41" { old } , SCROLL',
      'Edit',
      { comment: 'one two "q" A', scroll: '1' },
    ],
    ['EDIT', 'PLACEHOLDER = %"hint"', 'LStr', { placeholder: 'hint' }],
    [
      'EDIT',
      'COLOR = RED REVERSE WHERE a BETWEEN 1 AND 2',
      'ColorCondition',
      { color: 'red', where: 'value BETWEEN 1 AND 2' },
    ],
    ['EDIT', 'KEY Control-B = "Back"', 'KeyLabel', { name: 'control-b', text: 'Back' }],
    ['IMAGE', 'WIDTH = 200 PIXELS, PIXELHEIGHT = 90', 'Image', { width: '200px', height: '90px' }],
    ['WEBCOMPONENT', 'PROPERTIES = (axis = (max = 5), days = (1, 2))', 'PropertyArray', { name: 'days' }],
    [
      '',
      'UPSHIFT\n--#, WIDGET = "FIELD_BMP", CONFIG = "zoom.bmp Control-Z"\n',
      'ButtonEdit',
      { image: 'zoom.bmp', action: 'control-z' },
    ],
    ['', 'WIDGET = "CHECK", CONFIG = "Y N {Is paid}"', 'CheckBox', { valueChecked: 'Y', text: 'Is paid' }],
  ])('%s with %j', (type, attributes, tag, expected) => {
    expect(
      nodesOf(clean(gridForm('[a    ]', `${type} a = FORMONLY.a, ${attributes};`)), tag)[0],
    ).toMatchObject(expected);
  });

  test('keywords serve as tags and names', () => {
    const form = clean(
      gridForm('[text|key|end ]', 'text = FORMONLY.comment;\nLABEL key: form;\nend = FORMONLY.screen;'),
    );
    expect(nodesOf(form, 'FormField').map(({ colName }) => colName)).toEqual(['comment', 'screen']);
  });

  test('.val and .att give defaults that the form overrides', () => {
    const files = {
      'shop.val': 'orders^total^INCLUDE^(0 to 99)^\norders^total^COMMENTS^Net^\norders^total^DEFAULT^1^',
      'shop.att': 'orders^total^1^3^n^n^n^n^##.##^< 0^',
    };
    const form = clean(
      `SCHEMA shop\n${gridForm('[a ]', 'a = total, DEFAULT = 2;').replace('ATTRIBUTES', 'TABLES orders\nATTRIBUTES')}`,
      files,
    );
    expect(nodesOf(form, 'FormField')).toMatchObject([
      { name: 'orders.total', sqlType: 'DECIMAL(9,2)', include: '0:99', defaultValue: '2' },
    ]);
    expect(nodesOf(form, 'Edit')).toMatchObject([{ comment: 'Net', format: '##.##' }]);
    expect(nodesOf(form, 'ColorCondition')).toEqual([{ color: 'red', where: 'value < 0' }]);
  });
});

describe('other layouts', () => {
  test('a SCREEN has boxes, wrapped fields and key labels', () => {
    const form = clean(
      'SCREEN SIZE 5 BY 40\n{\n\\gp-q\\g <x>\n[a  ]\n[a  ]\n}\nATTRIBUTES\na = FORMONLY.a, WORDWRAP COMPRESS;\nKEYS\nF5 = "Find"',
    );
    expect(nodesOf(form, 'RipGraphic').map(({ type, posX }) => type + posX)).toEqual(['ul0', 'ho1', 'ur2']);
    expect(places(form, 'TextEdit')).toEqual(['1 1 3 2']);
    expect(nodesOf(form, 'KeyLabel')).toEqual([{ name: 'f5', text: 'Find' }]);
  });

  test('a STACK defines its items in place', () => {
    const form = clean(
      'LAYOUT STACK\nGROUP\nEDIT FORMONLY.a, TITLE = "A";\nBUTTON go;\nEND\nTABLE rows\nLABEL FORMONLY.b;\nPHANTOM FORMONLY.c;\nEND\nEND',
    );
    expect(childTags(form, 'Group')).toEqual(['FormField', 'Button']);
    expect(childTags(form, 'Table')).toEqual(['TableColumn', 'PhantomColumn']);
  });

  test('a subform is merged, with its action defaults and later tab indexes', () => {
    const part = `ACTION DEFAULTS ACTION go (TEXT = "Go") END\n${gridForm('[b ]', 'b = FORMONLY.b, TABINDEX = 1;')}`;
    const form = clean(
      'LAYOUT VBOX\nGRID\n{\n[a ]\n}\nEND\nFORM "part"\nEND\nATTRIBUTES\na = FORMONLY.a, TABINDEX = 1;',
      { 'part.per': part },
    );
    expect(nodesOf(form, 'FormField')).toMatchObject([
      { fieldId: '0', tabIndex: '1' },
      { fieldId: '1', tabIndex: '2' },
    ]);
    expect(nodesOf(form, 'ActionDefault')).toEqual([{ name: 'go', text: 'Go' }]);
  });

  test('a condition chooses between headers, and a macro names the schema', () => {
    const text =
      '&include "db.inc"\nSCHEMA DB\nLAYOUT\n&ifdef WIDE\nHBOX\n&else\nVBOX\n&endif\nGRID\n{\nx\n}\nEND\nEND';
    const form = clean(text, { 'db.inc': '&define DB shop' });
    expect(form.root).toMatchObject({ attributes: { sqlDbName: 'shop' }, children: [{ tag: 'VBox' }] });
  });
});

test('the XML reads back as the same tree', () => {
  const bare = ({ tag, attributes, children }) => ({ tag, attributes, children: children.map(bare) });
  const { root } = compile(busyForm.replace('"Anything"', '"<a> & \\"b\\"\\n"'));
  expect(readFormXml(writeFormXml(root))).toEqual(bare(root));
});

test('an INCLUDE list reads back, whatever its values hold', () => {
  const entries = [{ from: null }, { from: 'NULL' }, { from: '08:00', to: '17:00' }, { from: 'a|\\' }];
  expect(parseInclude(formatInclude(entries))).toEqual(entries);
});
