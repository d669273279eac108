import { basename, extname } from 'pathe';
import { block, quoted, wrapped } from '../dialog/generate/source-writer';
import type { SchemaColumn } from '../resources/schema/parse-schema';

export interface Link {
  readonly key: SchemaColumn;
  readonly reference: SchemaColumn;
}

/** A `.sch` file has no keys, so the master's first column is taken for one, and its reference found by name. */
export function findLink(master: readonly SchemaColumn[], detail: readonly SchemaColumn[]): Link | undefined {
  const [key] = master;
  if (!key) return undefined;
  const stems = [key.table, key.table.replace(/s$/, '')];
  const names = stems.flatMap((stem) => [`${stem}_${key.name}`, `${stem}_id`, stem]);
  // A bare "id" is the detail's own key.
  if (key.name !== 'id') names.unshift(key.name);
  const [reference] = names.flatMap((wanted) => detail.filter(({ name }) => name === wanted));
  return reference && { key, reference };
}

function filling(array: string, header: string, select: string): string[] {
  const loop = block(`FOREACH ${array}_cursor INTO ${array}[i].*`, ['LET i = i + 1'], 'END FOREACH');
  const declaration = block(`DECLARE ${array}_cursor CURSOR FOR`, [select]);
  const body = ['DEFINE i INTEGER', '', `CALL ${array}.clear()`, ...declaration, 'LET i = 1', ...loop];
  return block(
    `FUNCTION fill_${array}(${header})`,
    [...body, `CALL ${array}.deleteElement(i)`],
    'END FUNCTION',
  );
}

/** A program that pages through the masters and lists the details of each. */
export function masterDetailProgram(
  schemaName: string,
  formPath: string,
  master: readonly SchemaColumn[],
  { key, reference }: Link,
): string {
  const fields = master.map(({ table, name }) => `${table}.${name}`);
  const dialog = [
    ...block(
      wrapped('DISPLAY ARRAY masters TO', fields),
      block('BEFORE ROW', [`CALL fill_details(masters[arr_curr()].${key.name})`]),
      'END DISPLAY',
    ),
    `DISPLAY ARRAY details TO sr_${reference.table}.*`,
    'END DISPLAY',
    ...block('ON ACTION close', ['EXIT DIALOG']),
  ];
  const main = [
    `CONNECT TO ${quoted(schemaName)}`,
    `OPEN FORM f FROM ${quoted(basename(formPath, extname(formPath)))}`,
    'DISPLAY FORM f',
    'CALL fill_masters()',
    '',
    ...block('DIALOG ATTRIBUTES(UNBUFFERED)', dialog, 'END DIALOG'),
  ];
  const sections = [
    [`SCHEMA ${/^\w+$/.test(schemaName) ? schemaName : quoted(schemaName)}`],
    [
      `DEFINE masters DYNAMIC ARRAY OF RECORD LIKE ${key.table}.*`,
      `DEFINE details DYNAMIC ARRAY OF RECORD LIKE ${reference.table}.*`,
    ],
    block('MAIN', main, 'END MAIN'),
    filling('masters', '', `SELECT * FROM ${key.table} ORDER BY ${key.name}`),
    filling(
      'details',
      `master_key LIKE ${key.table}.${key.name}`,
      `SELECT * FROM ${reference.table} WHERE ${reference.table}.${reference.name} = master_key`,
    ),
  ];
  return `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
