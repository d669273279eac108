import { expect, test } from 'vitest';
import { outlineOf } from '../../core/edit/outline/outline';
import { runCommand } from '../../core/edit/run-command';
import { compileForm } from '../../core/form/compile-form';
import { parseSchema } from '../../core/resources/schema/parse-schema';
import { addColumns } from '../../core/scaffold/column-form';
import { formFromTable } from '../../core/scaffold/form-from-table';
import { schemaTextOf } from '../../core/scaffold/sqlite-schema';
import { drawingOf } from '../edit/editing';
import { gridForm } from '../form/forms';
import { memoryEnvironment } from '../memory-files';
import { start } from '../runtime/harness';
import { loadSql } from '../runtime/memory-host';

const sch =
  'client^id^258^4^1^\nclient^full_name^13^12^2^\nclient^since^7^4^3^\nsale^id^258^4^1^\nsale^total^5^2306^2^\n';
const schema = parseSchema('/project/shop.sch', sch);
const environment = memoryEnvironment({ 'shop.sch': sch });

function dropped(text) {
  const form = compileForm('/project/a.per', text, environment);
  const columns = [...schema.tables.get('client').values()].slice(1);
  const result = runCommand(form, addColumns(outlineOf(form), schema, columns, { into: 'form/0' }));
  expect(result.form.diagnostics).toEqual([]);
  return result.form;
}

test('columns become captioned fields in a grid, with SCHEMA and TABLES', () => {
  const form = dropped(gridForm('[a ]', 'EDIT a = FORMONLY.a;'));
  expect(drawingOf(form).slice(-2)).toEqual(['Full name [full_name   ]', 'Since     [since       ]']);
  expect(form.text).toMatch(/^SCHEMA shop[^]*TABLES\s+client[^]*DATEEDIT since = client.since;/);
});

test('a schema whose name is not a word is written in quotes', () => {
  const odd = parseSchema('/project/my-shop.sch', sch);
  const form = compileForm(
    '/project/a.per',
    gridForm('[a ]', 'EDIT a = FORMONLY.a;'),
    memoryEnvironment({ 'my-shop.sch': sch }),
  );
  const columns = [...odd.tables.get('client').values()];
  const result = runCommand(form, addColumns(outlineOf(form), odd, columns, { into: 'form/0' }));
  expect(result.form.text).toMatch(/^SCHEMA "my-shop"\n/);
  expect(result.form.diagnostics).toEqual([]);
});

test('in a table they become titled columns of its record', () => {
  const { text } = dropped(
    gridForm('[a ]', 'EDIT a = FORMONLY.a;', 'SCREEN RECORD r(a);').replace('GRID', 'TABLE'),
  );
  expect(text).toContain('client.full_name, TITLE = "Full name";');
  expect(text).toContain('r(a, full_name, since)');
});

test.each([
  ['record', 'set full_name "Ann"\nexpect field full_name "Ann"'],
  ['query', 'set id ">3"\nexpect field id ">3"'],
  ['list', 'expect focus sr_client\nexpect field id "1"'],
  ['master-detail', 'set client.id "1"\nrow sr_sale 1\nexpect focus sr_sale'],
])('a %s form from a table runs under its program', async (kind, script) => {
  const path = '/project/clients.per';
  const { form, program } = formFromTable(
    schema,
    { kind, table: 'client', detail: 'sale' },
    path,
    environment,
  );
  expect(compileForm(path, form, environment).diagnostics).toEqual([]);
  await start({ 'shop.sch': sch, 'clients.per': form, 'main.4gl': program }).steps(script);
});

test('the details follow their master where a column names it', async () => {
  const linked = `${sch}sale^client_id^2^4^3^\n`;
  const { form, program } = formFromTable(
    parseSchema('/project/shop.sch', linked),
    { kind: 'master-detail', table: 'client', detail: 'sale' },
    '/project/clients.per',
    memoryEnvironment({ 'shop.sch': linked }),
  );
  const database = new (await loadSql()).Database();
  database.run(`CREATE TABLE client (id, full_name, since); CREATE TABLE sale (id, total, client_id);
    INSERT INTO client VALUES (1, 'Ann', NULL), (2, 'Bo', NULL), (3, 'Cy', NULL);
    INSERT INTO sale VALUES (7, 5, 2), (8, 6, 1)`);
  const files = {
    'shop.sch': linked,
    'shop.db': database.export(),
    'clients.per': form,
    'main.4gl': program,
  };
  await start(files).steps(
    `expect field sale.id "8"\naction nextrow\nexpect field full_name "Bo"\nexpect field sale.id "7"
    action nextrow\nexpect field sale.id ""`,
  );
});

test('a SQLite database gives a schema', async () => {
  const database = new (await loadSql()).Database();
  database.run(
    'CREATE TABLE Part (id INTEGER PRIMARY KEY, name VARCHAR(300), cost DECIMAL(9,2), at DATETIME, "a b")',
  );
  const columns = parseSchema('', schemaTextOf(database)).tables.get('part').values();
  expect([...columns].map(({ name, sqlType, notNull }) => [name, sqlType, notNull])).toEqual([
    ['id', 'INTEGER', true],
    ['name', 'VARCHAR(300)', false],
    ['cost', 'DECIMAL(9,2)', false],
    ['at', 'DATETIME YEAR TO SECOND', false],
  ]);
});
