import { generateProgram } from '../dialog/generate/generate-program';
import { compileForm } from '../form/compile-form';
import type { Environment } from '../resources/project';
import type { Schema, SchemaColumn } from '../resources/schema/parse-schema';
import { captionFor } from './column-field';
import { ColumnForm } from './column-form';
import { findLink, masterDetailProgram } from './master-detail-program';

export interface TableForm {
  readonly kind: 'record' | 'list' | 'query' | 'master-detail';
  readonly table: string;
  /** The table of the list, for a master-detail form. */
  readonly detail?: string;
}

const dialogs = {
  record: 'input',
  list: 'display-array',
  query: 'construct',
  'master-detail': 'input',
} as const;

/** The texts of a form at `path` that shows a table, and of a program that runs it. */
export function formFromTable(
  schema: Schema,
  { kind, table, detail }: TableForm,
  path: string,
  environment: Environment,
): { form: string; program: string } {
  const columnsOf = (name = ''): SchemaColumn[] => [...(schema.tables.get(name)?.values() ?? [])];
  const writer = new ColumnForm(schema);
  const main = kind === 'list' ? writer.table(columnsOf(table)) : writer.grid(columnsOf(table));
  const layout =
    kind === 'master-detail' ? ['VBOX', ...main, ...writer.table(columnsOf(detail)), 'END'] : main;
  const form = writer.text(captionFor(table), layout);
  const link = kind === 'master-detail' ? findLink(columnsOf(table), columnsOf(detail)) : undefined;
  const program = link
    ? masterDetailProgram(writer.schemaName, path, columnsOf(table), link)
    : generateProgram(compileForm(path, form, environment), { path, dialog: dialogs[kind] });
  return { form, program };
}
