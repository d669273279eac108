import { expect, test } from 'vitest';
// First, for its stand-ins to apply.
import { layOut, newPen, painted } from './painting';
import { paintOverlay } from '../../renderer/canvas/paint/paint-overlay';
import { drawBox, drawText } from '../../renderer/canvas/paint/strokes';
import { columnAt, heightOf, leftOfColumn, widthOf } from '../../renderer/canvas/scene/geometry';

const formOf = (container, rows, definitions) =>
  `LAYOUT ${container}\n{\n${rows}\n}\nEND END ATTRIBUTES ${definitions}`;
const sceneOf = (...form) => layOut(formOf(...form));

const strokesOf = (...form) => painted(sceneOf(...form)).strokes;
const textsOf = ({ strokes }) =>
  strokes.filter(({ draw }) => draw === drawText).map(({ details }) => details[0]);

test('in uniform cells, a column title is cut only when the whole column is too narrow for it', () => {
  const titles = 'a = FORMONLY.a, TITLE = "Customer No"; b = FORMONLY.b, TITLE = "Customer name";';
  const pen = painted(layOut(formOf('TABLE', '[a        ][b   ]', titles), true));
  expect(textsOf(pen)).toEqual(expect.arrayContaining(['Customer No', 'Cust…']));
  expect(pen.cuts.map(({ text }) => text)).toEqual(['Customer name']);
});

const long = 'A caption that is far longer than the few cells that it is drawn on';
const b = 'b = FORMONLY.b;';

test.each([
  ['a label', formOf('GRID', '[a][b  ]', `LABEL a: a, TEXT = "${long}"; ${b}`)],
  ['a label at the end of a row', formOf('GRID', '[b  ][a]', `LABEL a: a, TEXT = "${long}"; ${b}`)],
  ['a label in an hbox tag', formOf('GRID', '[a :b  ]', `LABEL a: a, TEXT = "${long}"; ${b}`)],
  [
    'a label at the end of a group',
    formOf('GRID', '<G g  >\n [a]\n<     >', `LABEL a: a, TEXT = "${long}";`),
  ],
  [
    'a label beside a tall item',
    formOf('GRID', '   [b ]\n[a][  ]', `LABEL a: a, TEXT = "${long}"; TEXTEDIT ${b}`),
  ],
  ['a button', formOf('GRID', '[a]    [b]', `BUTTON a: a, TEXT = "${long}", IMAGE = "ok"; ${b}`)],
  ['a check box', formOf('GRID', '[a|b  ]', `CHECKBOX a = FORMONLY.a, TEXT = "${long}"; ${b}`)],
  [
    'a radio item',
    formOf('GRID', '[a][b ]', `RADIOGROUP a = FORMONLY.a, ITEMS = ("${long.slice(40)}", "No"); ${b}`),
  ],
  ['a column', formOf('TABLE', '[a|b ]', `a = FORMONLY.a, TITLE = "${long}"; ${b}`)],
  ['a column of a layout tag', formOf('GRID', '<T t  >\n[a|b ]', `a = FORMONLY.a, TITLE = "${long}"; ${b}`)],
  [
    'a summary',
    formOf('TABLE', '[b ]\n[a ]', `${b} AGGREGATE a = FORMONLY.a, AGGREGATETEXT = "${long.slice(9)}";`),
  ],
  ['a group tag', formOf('GRID', '<G g >\n [b]\n<    >', `GROUP g: g, TEXT = "${long.slice(9)}"; ${b}`)],
  ['a group', `LAYOUT GROUP (TEXT = "${long}") GRID\n{\n[b]\n}\nEND END END ATTRIBUTES ${b}`],
  ['the window', formOf(`(TEXT = "${long}") GRID`, '[b]', b)],
  ['a stacked field', `LAYOUT STACK GROUP EDIT FORMONLY.a, TITLE = "${long}"; END END END`],
])('the caption of %s is whole and inside the window', (_, text) => {
  const scene = layOut(text);
  const pen = painted(scene);
  const { rect, details } = pen.strokes.find(({ details }) =>
    String(details[0]).includes('that it is drawn on'),
  );
  expect(pen.cuts.filter(({ text }) => text.length > 1)).toEqual([]);
  expect(rect.left + 7 * details[0].length).toBeLessThanOrEqual(scene.root.rect.right);
});

test('only the cells of a caption without other room are widened, and the rows stay in line', () => {
  const widths = (rows) => {
    const scene = sceneOf('GRID', rows, `LABEL a: a, TEXT = "Customer"; ${b} c = FORMONLY.c;`);
    expect(scene.rectOf('tag:b').left).toBe(scene.rectOf('tag:c').left);
    return ['a', 'b', 'c'].map((tag) => widthOf(scene.rectOf(`tag:${tag}`)));
  };
  expect(widths('[a ]    [b ]\n        [c  ]')).toEqual([16, 16, 24]);
  expect(widths('[a ][b ]\n    [c  ]')).toEqual([48, 16, 24]);
});

test('a column and its place lead back to each other', () => {
  const origin = { left: 30, top: 0, edges: [0, 8, 31, 53] };
  const lefts = [-1, 0, 1, 2, 3, 4].map((x) => leftOfColumn(origin, x));
  expect(lefts).toEqual([22, 30, 38, 61, 83, 91]);
  expect(lefts.map((left) => columnAt(origin, left))).toEqual([-1, 0, 1, 2, 3, 4]);
  expect(columnAt(origin, 72)).toBe(2.5);
});

test.each([
  ['below', '[a]\n\n\n[b]', 1],
  ['above', 'x\n\n[a]\n[b]', -1],
  ['nowhere', 'x x\n[a]\n[b]', undefined],
])('the badge of the selection hides nothing, and goes %s', (_, rows, side) => {
  const scene = sceneOf('GRID', rows, `a = FORMONLY.a; ${b}`);
  const pen = newPen();
  paintOverlay(pen, { scene, selection: [scene.outline.get('tag:a')], isRefused: false });
  const badge = pen.strokes.find(({ draw }) => draw === drawText);
  expect(badge && Math.sign(badge.rect.top - scene.rectOf('tag:a').top)).toBe(side);
});

test('the badge of an item at the right ends with the form', () => {
  const scene = sceneOf('GRID', `${' '.repeat(60)}[a]\n\n\nx`, 'a = FORMONLY.a_long_name;');
  const pen = newPen();
  paintOverlay(pen, { scene, selection: [scene.outline.get('tag:a')], isRefused: false });
  expect(pen.strokes.find(({ draw }) => draw === drawText).rect.right).toBeCloseTo(scene.root.rect.right);
});

test('a check box in one cell is as large as any other', () => {
  const strokes = strokesOf('GRID', '[a] [b    ]', 'CHECKBOX a = FORMONLY.a; CHECKBOX b = FORMONLY.b;');
  const marks = strokes.filter(({ draw, rect }) => draw === drawBox && heightOf(rect) < 20);
  expect(marks.map(({ rect }) => widthOf(rect))).toEqual([13, 13]);
});

test('a layout tag that is never closed stays inside its grid', () => {
  const { boxes } = sceneOf('GRID', '<G g    >\n [a   ]', 'a = FORMONLY.a;');
  const bottomOf = (look) => boxes.find((box) => box.look === look).rect.bottom;
  expect(bottomOf('frame')).toBeLessThanOrEqual(bottomOf('grid'));
});
