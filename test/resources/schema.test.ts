import { expect, test } from 'vitest';
import { decodeColumnType } from '../../core/resources/schema/column-type';
import { loadSchema } from '../../core/resources/schema/load-schema';
import { memoryEnvironment } from '../memory-files';

test.each([
  [261, 2306, 'DECIMAL(9,2)'],
  [5, 8447, 'DECIMAL(32)'],
  [8, 2050, 'MONEY(8,2)'],
  [13, 5 * 256 + 40, 'VARCHAR(40)'],
  [13, 200 * 256 + 250 - 65536, 'VARCHAR(250)'],
  [10, 17 * 256 + 13, 'DATETIME YEAR TO FRACTION(3)'],
  [14, 7 * 256 + 4 * 16 + 8, 'INTERVAL DAY(3) TO MINUTE'],
  [2048 + 2, 4, 'INTEGER'],
])('type %i of length %i is %s', (code, length, sqlType) => {
  expect(decodeColumnType(code, length).sqlType).toBe(sqlType);
});

const part = 'part^cost^261^2306^2^\nPart^ID^262^4^1^\n';
const find = (files, settings, tables) =>
  loadSchema('shop', '/project/app/forms', memoryEnvironment(files, settings), tables);

test('columns come in their order, with their rules and a note of bad lines', () => {
  const schema = find({
    'app/forms/SHOP.SCH': `${part}oops\n`,
    'app/forms/shop.val': 'part^cost^DEFAULT^1.5^',
  });
  expect([...schema.tables.get('part').values()]).toMatchObject([
    { name: 'id', isSerial: true },
    { name: 'cost', notNull: true, validation: new Map([['DEFAULT', '1.5']]) },
  ]);
  expect(schema.badLines).toEqual([3]);
});

test('FGLDBPATH outranks nearby folders, and nearer folders outrank farther ones', () => {
  const files = { '/etc/db/shop.sch': part, 'app/db/shop.sch': part, 'db/shop.sch': part };
  expect(find(files, { schemaPath: ['/etc/db'] }).path).toBe('/etc/db/shop.sch');
  expect(find(files).path).toBe('/project/app/db/shop.sch');
});

test('the search stops at the top of the repository and passes over an unrelated schema', () => {
  expect(find({ 'app/.git/HEAD': '', 'db/shop.sch': part })).toBeUndefined();
  expect(find({ 'db/shop.sch': part }, {}, ['customer'])).toBeUndefined();
});
