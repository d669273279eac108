import fc from 'fast-check';
import { expect, test } from 'vitest';
import { staticTextOf } from '../../core/edit/outline/element';
import { outlineOf } from '../../core/edit/outline/outline';
import { typedRow } from '../../core/edit/outline/typed-row';
import { blankContext } from '../../renderer/canvas/scene/box';
import { retypeRow } from '../../renderer/canvas/scene/retype-row';
import { Scene } from '../../renderer/canvas/scene/scene';
import { fields } from '../edit/editing';
import { compile, gridForm } from '../form/forms';

const form = gridForm(
  [
    'Name [a      ]  Age [b |c  ]',
    '',
    '<G g                        >',
    ' City [d    ]  ----  都市',
    '<                           >',
    'Note [e    ]  [f  :"x":h  ]',
    '     [     ]',
    'Rows [i ]',
    '     [i ]',
    '<T t      >',
    ' Title',
    '[j       ]',
  ].join('\n'),
  fields(...'abcdefhij'),
  'SCREEN RECORD list(j);',
);

const sceneOf = (text) => new Scene(outlineOf(compile(text)), blankContext);

/** The texts and widgets that a scene paints, from the top left on. Heights depend on other rows. */
function pictureOf({ root }) {
  const leaves = (box) => (box.children.length > 0 ? box.children.flatMap(leaves) : box);
  return leaves(root)
    .sort((a, b) => a.rect.top - b.rect.top || a.rect.left - b.rect.left)
    .map(({ look, rect, element, isSecondary }) => [
      look,
      [rect.left, rect.top, rect.right],
      staticTextOf(element) ?? element.id,
      isSecondary,
    ]);
}

function retyped(before, after) {
  const scene = sceneOf(before);
  const row = typedRow(scene.outline, after);
  return row && retypeRow(scene, row) ? scene : undefined;
}

test.each([
  ['a caption, which pushes its neighbours', 'Name [', 'Names ['],
  ['a wider tag', '[b |', '[b   |'],
  ['a text on an empty row', ']\n\n', ']\nNew\n'],
  ['a caption that is taken away', 'Name [', '['],
  ['a row inside a group', ' City', ' Cities'],
  ['a text beside a copy of a screen array', '     [i ]', 'Two  [i ]'],
])('%s is drawn ahead as the compiler will draw it', (_, from, to) => {
  const typed = form.replace(from, to);
  expect(pictureOf(retyped(form, typed))).toEqual(pictureOf(sceneOf(typed)));
});

test.each([
  ['another id', '[a ', '[ax'],
  ['a tag that is taken away', '[a      ]', ''],
  ['an unclosed tag', '|c  ]', '|c  '],
  ['a new line', 'Name', 'Na\nme'],
  ['a layout tag', '<G g ', '<G gg'],
  ['an hbox tag', '"x"', '"y"'],
  ['a list', 'Title', 'Titles'],
  ['a definition', 'FORMONLY.a', 'FORMONLY.aa'],
])('%s waits for the compiler', (_, from, to) => {
  expect(form).toContain(from);
  expect(retyped(form, form.replace(from, to))).toBeUndefined();
});

test('whatever is drawn ahead of a faultless text is what its compile draws', () => {
  let drawnAhead = 0;
  const place = fc.integer({ min: 0, max: form.indexOf('ATTRIBUTES') });
  const key = fc.constantFrom('', 'x', ' ', '  ', '-', '[', ']', '|', ':', '"', '都', '\t', '\n', '<', '}');
  const property = fc.property(place, fc.nat(3), key, (start, length, text) => {
    const typed = form.slice(0, start) + text + form.slice(start + length);
    const scene = retyped(form, typed);
    if (!scene || compile(typed).diagnostics.length > 0) return;
    drawnAhead++;
    expect(pictureOf(scene)).toEqual(pictureOf(sceneOf(typed)));
  });
  fc.assert(property, { seed: 3, numRuns: 1500 });
  expect(drawnAhead).toBeGreaterThan(100);
});
