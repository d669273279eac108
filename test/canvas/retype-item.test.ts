import fc from 'fast-check';
import { expect, test } from 'vitest';
// First, for its stand-ins to apply.
import { layOut, painted } from './painting';
import { typedItem } from '../../core/edit/outline/typed-item';
import { retypeItem } from '../../renderer/canvas/scene/retype-item';

const form = `SCHEMA shop
ACTION DEFAULTS ACTION go (TEXT = "Start") END
LAYOUT VBOX GRID
{
[l       ][a         ] [g       ]
[b       :c       ]
[m       ]
[m       ]
}
END TABLE
{
 Drawn title
[d          |e          |f     ]
                        [s     ]
}
END END END
TABLES c = customer END
ATTRIBUTES
LABEL l: name, TEXT = "Name";
EDIT a = c.name, REQUIRED;
BUTTON g: go;
CHECKBOX b = FORMONLY.b, TEXT = %"Yes";
COMBOBOX c = FORMONLY.kind, HIDDEN;
m = FORMONLY.many, NOENTRY;
EDIT d = c.num;
EDIT e = FORMONLY.sum TYPE INTEGER, TITLE = "Sum";
EDIT f = FORMONLY.summed TYPE MONEY;
AGGREGATE s = FORMONLY.total, AGGREGATETEXT = "All";
END`;

function retyped(text) {
  const scene = layOut(form);
  const item = typedItem(scene.outline, text);
  return item && retypeItem(scene, item) ? scene : undefined;
}

test.each([
  ['a caption', '"Name"', '"Names"'],
  ['a column of the schema', 'c.name', 'c.city'],
  ['an action with a default', ': go', ': stop'],
  ['a part of an hbox tag', 'kind, HIDDEN', 'kind'],
  ['every copy of a screen array', 'many, NOENTRY', 'many'],
  ['a column with a drawn title', 'c.num', 'c.city'],
  ['the type of a column', 'INTEGER', 'CHAR'],
])('%s is drawn ahead as the compiler will draw it', (_, from, to) => {
  const typed = form.replace(from, to);
  const { strokes } = painted(retyped(typed));
  expect(strokes).toEqual(painted(layOut(typed)).strokes);
  expect(strokes).not.toEqual(painted(layOut(form)).strokes);
});

test.each([
  ['another tag', 'EDIT a', 'EDIT ax'],
  ['another widget', 'EDIT a', 'DATEEDIT a'],
  ['an unclosed string', '"Name"', '"Name'],
  ['a second definition', 'c.name,', 'c.name; EDIT x = c.city,'],
  ['a comment over the rest', ', REQUIRED', '--, REQUIRED'],
  ['a caption that has no room', '"Name"', '"The name of the customer"'],
  ['a column with a summary', 'MONEY', 'CHAR'],
  ['a summary', '"All"', '"Al"'],
])('%s waits for the compiler', (_, from, to) => {
  expect(form).toContain(from);
  expect(retyped(form.replace(from, to))).toBeUndefined();
});

test('whatever is drawn ahead is what its compile draws', () => {
  let drawnAhead = 0;
  const place = fc.integer({ min: form.indexOf('TABLES'), max: form.length });
  const key = fc.constantFrom('', 'x', ' ', '-', '"', ';', ',', '.', '{', '#', '\n', '\n&', '都', '%');
  const property = fc.property(place, fc.nat(3), key, (start, length, text) => {
    const typed = form.slice(0, start) + text + form.slice(start + length);
    const scene = retyped(typed);
    if (!scene) return;
    drawnAhead++;
    expect(painted(scene).strokes).toEqual(painted(layOut(typed)).strokes);
  });
  fc.assert(property, { seed: 3, numRuns: 1500 });
  expect(drawnAhead).toBeGreaterThan(100);
});
