import { describe, expect, test } from 'vitest';
import { busyForm, compile, gridForm, nodesOf } from './forms';

const found = (form) =>
  form.diagnostics.map(({ severity, code, location }) => [
    severity,
    code,
    form.text.slice(location.start, location.end),
  ]);
const fieldCount = (form) =>
  ['FormField', 'Matrix', 'TableColumn'].flatMap((tag) => nodesOf(form, tag)).length;

describe('one mistake gives one error, and the other fields survive', () => {
  const whole = fieldCount(compile(busyForm));

  // prettier-ignore
  test.each([
    ['a missing semicolon', 'customer.num;', 'customer.num', -6803, 'num'],
    ['a missing comma', 'NULL, INCLUDE', 'NULL INCLUDE', -6803, 'INCLUDE'],
    ['a stray comma', 'customer.num;', 'customer.num,;', -6803, ';'],
    ['an unclosed string', '"Anything";', '"Anything;', -6812, '"Anything'],
    ['an unclosed string in a header', '(TEXT = "More")', '(TEXT = "More)', -6812, '"More) { an old comment }'],
    ['an unclosed parenthesis', '(DOUBLECLICK = open)', '(DOUBLECLICK = open', -6803, 'open'],
    ['an unclosed list', '(1 TO 9);', '(1 TO 9;', -6803, 'INCLUDE = (1 TO 9'],
    ['an unclosed comment', 'TABLES customer', '{ TABLES customer', -6803, '{'],
    ['an unclosed drawing', ']\n  }\n', ']\n', -6803, '{'],
    ['an unclosed tag', '[f3             ]', '[f3', -2830, '[f3'],
    ['a bad tag', '[f3             ]', '[f3 x           ]', -2820, 'x'],
    ['a misspelt tag', '[f3 ', '[f33', -2975, 'f33'],
    ['a misspelt item type', 'COMBOBOX', 'COMBOBX', -6803, 'COMBOBX'],
    ['a misspelt attribute', 'FORMAT', 'FORMT', -6803, 'FORMT'],
    ['a misspelt container', 'FOLDER', 'FOLDR', -6803, 'FOLDR'],
    ['a misspelt section', 'INSTRUCTIONS', 'INSTRUCTONS', -6803, 'INSTRUCTONS'],
    ['a misspelt ATTRIBUTES', 'ATTRIBUTES', 'ATRIBUTES', -6803, 'ATRIBUTES'],
    ['a misspelt column', 'customer.city', 'customer.cty', -2865, 'cty'],
    ['a misspelt table', 'TABLES customer', 'TABLES custmer', -2862, 'custmer'],
    ['a misspelt type', 'TYPE DATE', 'TYPE DAET', -6803, 'DAET'],
    ['an unlisted table', 'customer, orders END', 'orders END', -2864, 'customer'],
    ['an ambiguous column', 'customer.num', 'num', -2859, 'num'],
    ['a missing END of a grid', '  }\n  END\n  FOLDER', '  }\n  FOLDER', -6803, '}'],
    ['a missing END of a page', '    END\n    PAGE more', '    PAGE more', -6803, 'END'],
    ['an END too many', 'END\n\nTABLES', 'END\nEND\n\nTABLES', -6803, 'END'],
    ['a missing definition', 'EDIT d2 = FORMONLY.hours;', '', -2975, 'd2'],
    ['an undrawn definition', '[k1        ]', '', -2840, 'k1'],
    ['a tag defined twice', 'BUTTON b1: save;', 'BUTTON b1: save;\nBUTTON B1: other;', -2992, 'B1'],
    ['a field defined twice', 'FORMONLY.paid', 'FORMONLY.note', -2892, 'FORMONLY.note'],
    ['an attribute of another type', 'COMMENT = "Anything"', 'VALUEMIN = 1', -6810, 'VALUEMIN'],
    ['a value of the wrong shape', 'DOUBLECLICK = open', 'DOUBLECLICK = 5 5', -6803, 'DOUBLECLICK = 5 5'],
    ['a value of the wrong type', '(1 TO 9)', '(1 TO "z")', -2860, 'INCLUDE = (1 TO "z")'],
    ['a repeated item', '("O", ', '("B", ', -6827, expect.stringMatching(/^ITEMS/)],
    ['a condition on another tag', 'WHERE a2', 'WHERE a1', -2045, 'a1'],
    ['copies of unequal width', ']  [a1 ] [a2 ]\n  <', ']  [a1 ] [a2]\n  <', -2893, '[a2]'],
    ['copies out of line', ']  [a1 ] [a2 ]\n  <', '] [a1 ]  [a2 ]\n  <', -6832, '[a1 ]'],
    ['a wrong array size', 'sr_limits[2]', 'sr_limits[3]', -2029, '3'],
    ['a title over no column', ' Order  Total', ' Order  Total      Lost', -6807, 'Lost'],
    ['a row out of line', '      [c1    |c2        ]\n             [sum', '      [c1     |c2       ]\n             [sum', -6848, '[c1     |'],
    ['a summary under no column', '       [sum       ]', '                     [sum ]', -6837, '[sum ]'],
    ['a table without a record', 'SCREEN RECORD sr_orders(orders.*);', '', -6817, 'TABLE'],
    ['a record that lacks a column', 'orders.*', 'total', -6819, 'sr_orders'],
    ['a record of two tables', 'orders.*', 'orders.*, day', -6814, 'sr_orders'],
    ['an unknown member', '(low, high)', '(low, hihg)', -2843, 'hihg'],
    ['an unknown prefix', 'orders.*', 'order.*', -2028, 'order'],
    ['THRU backwards', 'id THRU hours', 'hours THRU id', -6835, 'hours THRU id'],
    ['a record name that is taken', 'sr_limits', 'customer', -2024, 'customer'],
    ['text across the edge of a group', '[f3             ]', '[f3             ]  far too long a text', -6813, 'far too long a text'],
    ['a closing tag without an opening', '      [k1', '      <   >\n      [k1', -6823, '<   >'],
    ['a row left of the brace', '  -----', ' ------', -6815, '-'],
  ])('%s', (_, before, after, code, marked) => {
    expect(busyForm).toContain(before);
    const form = compile(busyForm.replace(before, after));
    expect(found(form)).toEqual([['error', code, marked]]);
    expect(fieldCount(form)).toBeGreaterThanOrEqual(whole - 1);
  });
});

describe('a construct that the compiler does not take has its number', () => {
  const two = 'a = FORMONLY.a; b = FORMONLY.b;';
  const list = (kind, rows, attributes = two) =>
    gridForm(rows, attributes, 'SCREEN RECORD r(a, b);').replace('GRID', kind);
  const tree = 'TREE (IDCOLUMN = a, PARENTIDCOLUMN = b)';

  // prettier-ignore
  test.each([
    ['a repeated button', gridForm('[a ]\n[a ]', 'BUTTON a: go;'), -6808, '[a ]'],
    ['a button as a column', gridForm('[a |k ]', 'a = FORMONLY.a; BUTTON k: go;', 'SCREEN RECORD r(a);').replace('GRID', 'TABLE'), -6808, '|k ]'],
    ['a layout tag of no kind', gridForm('<Q x     >'), -6809, '<Q x     >'],
    ['bounds the wrong way round', gridForm('[a ]', 'SLIDER a = FORMONLY.a, VALUEMIN = 5, VALUEMAX = 1;'), -6818, 'VALUEMIN = 5'],
    ['nested group tags', gridForm('<G       >\n <G    >\n <     >\n<        >'), -6820, '<G    >'],
    ['a repeated tag in an hbox tag', gridForm('[a :b ]\n[a :  ]', two), -6821, 'a'],
    ['box drawing in a grid', gridForm('\\gp--q\\g'), -6822, '\\g'],
    ['a table tag without columns', gridForm('<T    >\n<     >'), -6824, '<T    >'],
    ['equal values of a check box', gridForm('[a ]', 'CHECKBOX a = FORMONLY.a, VALUECHECKED = 1, VALUEUNCHECKED = 1;'), -6826, 'VALUEUNCHECKED = 1'],
    ['an icon field of no record', list('TABLE', '[a |b ]', 'a = FORMONLY.a, IMAGECOLUMN = icon; b = FORMONLY.b;'), -6829, 'icon'],
    ['a record of phantoms', gridForm('x', 'PHANTOM FORMONLY.p;', 'SCREEN RECORD r(p);'), -6831, 'r'],
    ['a tree that starts with a check box', list(tree, '[a |b ]', `CHECKBOX ${two}`), -6833, 'CHECKBOX'],
    ['a tree field of no record', list(tree.replace('= b', '= up'), '[a |b ]'), -6834, 'up'],
    ['rows with other tags', list('TABLE', '[a |b ]\n[b |a ]'), -6839, '[b |'],
    ['a subform with a toolbar', 'LAYOUT FORM "sub" END', -6841, '"sub"'],
    ['rows in a resizable scrollgrid', list('SCROLLGRID (WANTFIXEDPAGESIZE = NO)', '[a |b ]\n[a |b ]'), -6843, '[a |'],
    ['a tag in two containers', gridForm('[a ]\n<G   >\n[a ]', 'a = FORMONLY.a;'), -6845, '[a ]'],
    ['a list in a scrollgrid tag', gridForm('<S        >\n <T     >\n [a |b  ]\n <      >\n<         >', two, 'SCREEN RECORD r(a, b);'), -6846, '<T     >'],
    ['a list in a scrollgrid', list('SCROLLGRID', '<T     >\n[a |b  ]\n<      >'), -6846, '<T     >'],
    ['a row over two lines', list('TABLE', '[a ]\n[b ]\n[a ]\n[b ]'), -8061, '[b ]'],
    ['a summary in a stack', 'LAYOUT\nSTACK\nGROUP\nAGGREGATE FORMONLY.s;\nEND END END', -8082, 'AGGREGATE'],
  ])('%s', (_, text, code, marked) => {
    expect(found(compile(text, { 'sub.per': `TOOLBAR ITEM go END\n${gridForm('x')}` }))).toEqual([['error', code, marked]]);
  });
});

test('a misspelling names what was meant', () => {
  expect(compile(busyForm.replace('FORMAT', 'FORMT')).diagnostics[0].message).toBe(
    'FORMT is not an attribute. Did you mean FORMAT?',
  );
});

describe('what only limits the form is one warning', () => {
  test.each([
    ['a missing schema', busyForm.replace('SCHEMA shop', 'SCHEMA gone'), -6802],
    ['a missing include with the definitions', gridForm('[a ]', '&include "gone.inc"'), -8032],
    ['a missing subform', 'LAYOUT FORM "gone" END', -8032],
    ['text after the last END', `${busyForm}\nwritten by the stores team, it's old`, null],
    ['an attribute without effect', gridForm('[a ]', 'a = FORMONLY.a, QUERYCLEAR;'), -8005],
    ['two labels of one name', gridForm('[a ] [b ]', 'LABEL a: same; LABEL b: SAME;'), -8071],
    ['bytes that could not be read', gridForm('Stra\ufffde  Gr\ufffdn'), -8081],
    [
      'a repeated tab index',
      gridForm('[a ] [b ]', 'BUTTON a: go, TABINDEX = 1; BUTTON b: go, TABINDEX = 1;'),
      -6847,
    ],
    ['a column subscript', gridForm('[a ]', 'a = FORMONLY.a[1,2];'), -8005],
  ])('%s', (_, text, code) => {
    expect(compile(text).diagnostics).toMatchObject([{ severity: 'warning', code }]);
  });
});

test('an error in an included file is placed there', () => {
  const { diagnostics } = compile(gridForm('[a ]', '&include "fields.inc"'), {
    'fields.inc': '\na = FORMONLY.a, OOPS;',
  });
  expect(diagnostics).toMatchObject([{ location: { path: '/project/fields.inc', start: 17, end: 21 } }]);
});

describe('input past a limit is refused once, by name', () => {
  test.each([
    ['nesting', `LAYOUT\n${'VBOX\n'.repeat(5000)}`, /100 levels/],
    ['columns', gridForm(`${' '.repeat(10_001)}[a ]`, 'a = FORMONLY.a;'), /10,000 columns/],
    ['rows', gridForm('x\n'.repeat(10_001)), /10,000 columns or rows/],
    ['tags and texts', gridForm(`${'x  '.repeat(1000)}\n`.repeat(201)), /200,000 tags and texts/],
    [
      'words',
      gridForm('[a ]', `COMBOBOX a = FORMONLY.a, ITEMS = (${'1,'.repeat(250_000)}1);`),
      /500,000 words/,
    ],
    ['size', `# ${'x'.repeat(17 * 2 ** 20)}`, /16 MB/],
    ['a subform that takes in itself', 'LAYOUT FORM "form" END', /takes in itself/],
  ])('%s', (_, text, message) => {
    expect(compile(text, { 'form.per': text }).diagnostics.map((diagnostic) => diagnostic.message)).toEqual([
      expect.stringMatching(message),
    ]);
  });
});

test('a table of 120,000 cells, just inside the limits, compiles', () => {
  const tags = Array.from({ length: 20 }, (_, at) => `c${at}`);
  const fields = tags.map((tag) => `${tag} = FORMONLY.${tag};`).join('\n');
  const form = gridForm(`[${tags.join('|')}]\n`.repeat(6000), fields, 'SCREEN RECORD r(FORMONLY.*);');
  expect(found(compile(form.replace('GRID', 'TABLE')))).toEqual([]);
});
