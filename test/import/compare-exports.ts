// Imports every .4fd below a folder and compares it with the .per that Studio exported from it:
// `npm run compare-imports -- FOLDER [--every N] [--verbose]`. An export is beside its form, or in ../per.
import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { basename, dirname, join, resolve } from 'pathe';
import { compileForm } from '../../core/form/compile-form';
import { importStudioForm } from '../../core/form/studio/import-form';
import { isField, widgetOf } from '../../core/form/tree/form-node';
import { findFiles } from '../../host/files/find-files';
import { memoryEnvironment } from '../memory-files';

const options = { every: { type: 'string', default: '1' }, verbose: { type: 'boolean' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const read = (path) =>
  readFileSync(path, 'utf8')
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');
const compile = (text) => compileForm('/project/form.per', text, memoryEnvironment());
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');

/** One line for each field, in layout order: its name, its widget, its cells and those of its layout tags. */
function fieldsOf(node, within = '') {
  const cells = ({ attributes: { posX, posY, gridWidth, gridHeight = 1, width } }) =>
    posX === undefined ? `w${width}` : `${posX},${posY} ${gridWidth}x${gridHeight}`;
  const { name, pageSize = '', posX, posY } = node.attributes;
  if (isField(node))
    return [`${name} ${node.tag}${pageSize} ${widgetOf(node).tag} ${within}${cells(widgetOf(node))}`];
  return node.children.flatMap((child) => fieldsOf(child, posX ? `${within}${posX},${posY}/` : within));
}

const counts = { forms: 0, refused: 0, 'with errors': 0, 'with notes': 0, pairs: 0, same: 0 };
const tell = (path, what) => values.verbose && console.log(`${path}: ${what}`);
for (const [index, path] of [...findFiles(resolve(positionals[0] ?? '.'), /\.4fd$/i)].entries()) {
  if (index % Number(values.every) > 0) continue;
  counts.forms++;
  const name = basename(path).replace(/4fd$/i, 'per');
  const exported = [dirname(path), join(path, '../../per')]
    .map((folder) => join(folder, name))
    .find(existsSync);
  if (exported) counts.pairs++;
  const { text, notes, refusal } = importStudioForm(read(path));
  if (refusal) {
    counts.refused++;
    tell(path, refusal);
    continue;
  }
  const form = compile(text);
  const [error] = errorsOf(form);
  if (error) counts['with errors']++;
  if (error) tell(path, `error ${error.code} ${error.message}`);
  if (notes.length > 0) counts['with notes']++;
  for (const note of notes) tell(path, `note ${note}`);
  if (!exported) continue;
  const [ours, theirs] = [form, compile(read(exported))].map(({ root }) => fieldsOf(root));
  const at = [...ours, ''].findIndex((field, index) => field !== (theirs[index] ?? ''));
  if (at < 0) counts.same++;
  else tell(path, `differs: ours ${ours[at]}; theirs ${theirs[at]}`);
}
console.log(
  counts,
  `${((100 * counts.same) / Math.max(1, counts.pairs)).toFixed(1)}% of the pairs are the same`,
);
