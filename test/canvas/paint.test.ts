import { expect, test, vi } from 'vitest';
import { outlineOf } from '../../core/edit/outline/outline';
import { paintBox } from '../../renderer/canvas/paint/paint-scene';
import { Pen } from '../../renderer/canvas/paint/pen';
import { drawBox, drawText } from '../../renderer/canvas/paint/strokes';
import { heightOf, widthOf } from '../../renderer/canvas/scene/geometry';
import { Scene } from '../../renderer/canvas/scene/scene';
import { compile } from '../form/forms';

// These two need a page. Every character is 7 pixels wide, about the mean of the real font.
vi.mock('../../renderer/canvas/paint/text-width', () => ({ textWidth: (text) => 7 * text.length }));
vi.mock('../../renderer/ui/theme', () => ({}));

function sceneOf(container, rows, definitions) {
  const outline = outlineOf(compile(`LAYOUT ${container}\n{\n${rows}\n}\nEND END ATTRIBUTES ${definitions}`));
  return new Scene(outline, { pages: new Map(), captionOf: () => '', textWidth: () => 0 });
}

function strokesOf(...form) {
  const { root } = sceneOf(...form);
  const pen = new Pen({ colors: {} }, new Map(), new Map());
  paintBox(pen, root, root.rect);
  return pen.strokes;
}

test('a column title is cut only when the whole column is too narrow for it', () => {
  const strokes = strokesOf(
    'TABLE',
    '[a        ][b   ]',
    'a = FORMONLY.a, TITLE = "Customer No"; b = FORMONLY.b, TITLE = "Customer name";',
  );
  const texts = strokes.filter(({ draw }) => draw === drawText).map(({ details }) => details[0]);
  expect(texts).toEqual(expect.arrayContaining(['Customer No', 'Cust…']));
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
