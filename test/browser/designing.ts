import { gridForm } from '../form/forms';
import { Canvas } from './canvas';
import { test as base } from './fixture';

export { expect } from './fixture';

/** `open(text)` shows a form in the window and gives its canvas. */
export const test = base.extend({
  open: ({ designer }, use) =>
    use(async (text, files = {}) => {
      await designer.open({ 'form.per': text, ...files });
      return new Canvas(designer);
    }),
});

export const grid = 'form/0';
export const fields = (...names) => names.map((name) => `EDIT ${name} = FORMONLY.${name};`).join('\n');
export const person = gridForm(
  ['Name [a       ]      Age [b   ]', 'City [c       ]', '', 'Note [d             ]'].join('\n'),
  fields('a', 'b', 'c', 'd'),
);
export const table = gridForm(
  ' Code    Name\n[a      |b         ]\n[a      |b         ]',
  fields('a', 'b'),
  'SCREEN RECORD r(a, b);',
).replace('GRID', 'TABLE');

const page = (name, row) => `PAGE ${name} (TEXT = "${name}")\nGRID\n{\n${row}\n}\nEND\nEND\n`;
export const folder = `LAYOUT\nFOLDER\n${page('one', '[a       ] [b       ]')}${page('two', '[c       ]')}END\nEND\nATTRIBUTES\n${fields('a', 'b', 'c')}\nEND\n`;

/** The rows of each drawing in a text. */
export const drawings = (text) =>
  [...text.matchAll(/\{\n([^]*?)\n\s*\}/g)].map(([, rows]) => rows.split('\n'));
export const rows = async (canvas) => drawings(await canvas.text())[0];

/** The keywords of the containers, in their order. */
export const outline = (text) =>
  text
    .match(/^\s*(VBOX|HBOX|GROUP|FOLDER|PAGE \w+|GRID|TABLE|TREE)\b(?! \w+:)/gm)
    .map((line) => line.trim())
    .join(' ');
