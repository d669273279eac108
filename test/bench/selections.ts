import { outlineOf } from '../../core/edit/outline/outline';
import { runCommand } from '../../core/edit/run-command';
import { compileForm } from '../../core/form/compile-form';
import { Projects } from '../../host/project/projects';
import { formOf, gridsOf, stackOf } from './inputs';
import { workAtBothSizes } from './processor-time';

const idsOf = (elements, test) => elements.filter(test).map(({ id }) => id);
const fields = (elements) => idsOf(elements, ({ item }) => item);
const captions = (elements) => idsOf(elements, ({ role }) => role === 'text');
const everything = (elements) => [...captions(elements), ...fields(elements)];
const lastInRow = (elements) => fields(elements).filter((_, index) => index % 4 === 3);
const half = (ids, which) => ids.filter((_, index) => Math.floor((2 * index) / ids.length) === which);
const atTop = { into: 'form/0', cell: { x: 0, y: 0 } };

/** The first field is wider and higher than the others, and the last of the second row is out of line. */
const unevenForm = (count) =>
  formOf(count).replace(/\[f1 (.*)\n(.*)\[f8 /, `[f1   $1\n${' '.repeat(10)}[${' '.repeat(14)}]\n$2  [f8 `);

/** A form of so many fields, and what is asked of its elements. */
// prettier-ignore
const commands = {
  nudge: [formOf, (all) => ({ do: 'nudge', ids: fields(all), dx: 4, dy: 0 })],
  move: [formOf, (all) => ({ do: 'move', ids: [...half(captions(all), 1), ...half(fields(all), 1)], target: atTop })],
  'move to another grid': [
    (count) => formOf(count).replace('GRID', 'VBOX GRID {\n} END GRID').replace('END\nEND', 'END END END'),
    (all) => ({ do: 'move', ids: everything(all), target: { into: 'form/0/0' } }),
  ],
  'move in a stack': [stackOf, (all) => ({ do: 'move', ids: half(fields(all), 1), target: { into: 'form/0/0', index: 0 } })],
  delete: [formOf, (all) => ({ do: 'remove', ids: everything(all) })],
  'delete in many grids': [gridsOf, (all) => ({ do: 'remove', ids: fields(all) })],
  duplicate: [formOf, (all) => ({ do: 'duplicate', ids: everything(all) })],
  paste: [formOf, (_, text) => ({ do: 'paste', clip: text, target: { into: 'form/0' } })],
  align: [unevenForm, (all) => ({ do: 'align', ids: lastInRow(all), edge: 'right' })],
  distribute: [unevenForm, (all) => ({ do: 'distribute', ids: lastInRow(all), axis: 'y' })],
  'same width': [unevenForm, (all) => ({ do: 'sameSize', ids: fields(all), axis: 'x' })],
  'same height': [unevenForm, (all) => ({ do: 'sameSize', ids: fields(all), axis: 'y' })],
  'set a property': [formOf, (all) => ({ do: 'setAttribute', ids: fields(all), keyword: 'STYLE', value: '"a"' })],
  'convert fields': [formOf, (all) => ({ do: 'convert', ids: fields(all), kind: 'TEXTEDIT' })],
  'convert captions': [formOf, (all) => ({ do: 'convert', ids: captions(all), kind: 'STATIC_LABEL' })],
  wrap: [formOf, (all) => ({ do: 'wrap', ids: everything(all), kind: 'GROUP' })],
  'add a record': [formOf, (all) => ({ do: 'addRecord', fields: all.flatMap(({ item }) => item?.holder.attributes.name ?? []) })],
};

const path = '/bench/form.per';
const environment = new Projects(
  { variables: {}, allowedFolders: [], workingFolder: '/bench' },
  [],
).environmentOf(path);

function commandOn([formWith, intentFor], fieldCount) {
  const form = compileForm(path, formWith(fieldCount), environment);
  const intent = intentFor([...outlineOf(form).elements.values()], form.text);
  return () => {
    const { refusal, edits } = runCommand(form, intent);
    if (!edits?.length) throw new Error(`${intent.do} changed nothing. ${refusal ?? ''}`);
  };
}

/**
 * Each command on a selection in a form of 5,000 fields. The floor is the same at a tenth of the size. The first row
 * only reads the form, as each step of a command does, and shows what the larger heap costs by itself.
 */
export async function largeSelections() {
  const rows = {
    '5,000 fields: read (ms)': await workAtBothSizes((count) => {
      const text = formOf(count);
      return () => outlineOf(compileForm(path, text, environment));
    }),
  };
  for (const [name, command] of Object.entries(commands))
    rows[`5,000 fields: ${name} (ms)`] = await workAtBothSizes((count) => commandOn(command, count));
  return rows;
}
