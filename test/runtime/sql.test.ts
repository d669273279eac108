import { describe, expect, test } from 'vitest';
import { outputOf } from './harness';
import { loadSql } from './memory-host';

const table = `DEFINE r RECORD id INT, name CHAR(8), born DATE, pay DECIMAL(8,2) END RECORD, n INT, s STRING
  CONNECT TO ":memory:+driver='dbmsqt'"
  CREATE TABLE staff (id SERIAL(10) PRIMARY KEY, name CHAR(8) NOT NULL, born DATE, pay DECIMAL(8,2), seen DATETIME YEAR TO SECOND)
  INSERT INTO staff (id, name, born, pay) VALUES (0, "Ann", "02/03/1990", 10.5)
  INSERT INTO staff (name, born) VALUES ("O'Dea", MDY(12, 1, 1985))\n`;
const sql = (body, options) => outputOf(table + body, '', options);

test('static statements bind variables, and set SQLCA', async () => {
  const body = `DISPLAY SFMT("%1", sqlca.sqlerrd[2])
    LET s = "x' OR 'a'='a" SELECT id INTO n FROM staff WHERE name = s DISPLAY status = NOTFOUND
    SELECT id, name, born, pay INTO r.* FROM staff WHERE id = 10 DISPLAY r.name || r.born || " " || r.pay
    UPDATE staff SET pay = r.pay * 2 WHERE born < r.born OR name = r.name DISPLAY SFMT("%1", sqlca.sqlerrd[3])`;
  expect(await sql(body)).toEqual(['11', '     1', 'Ann     02/03/1990 10.50', '2']);
});

test.each([
  ['SELECT name INTO s FROM staff WHERE name MATCHES "[N-P]*"', "O'Dea"],
  ['SELECT FIRST 1 name INTO s FROM staff ORDER BY born', "O'Dea"],
  ['SELECT SKIP 1 FIRST 1 name[1,2] INTO s FROM staff ORDER BY born', 'An'],
  ['SELECT NVL(pay, 7) INTO s FROM staff WHERE pay IS NULL', '7'],
  ['SELECT COUNT(UNIQUE name) INTO s FROM staff WHERE born < TODAY - 30', '2'],
  ['SELECT born + 1 INTO r.born FROM staff WHERE YEAR(born) = 1990 LET s = r.born', '02/04/1990'],
  ['SELECT name INTO s FROM staff WHERE born BETWEEN "1/1/1990" AND "12/31/1990"', 'Ann'],
  [
    'UPDATE staff SET seen = DATETIME(2020-01-02 03:04:05) YEAR TO SECOND SELECT MAX(seen) INTO s FROM staff WHERE seen < CURRENT',
    '2020-01-02 03:04:05',
  ],
  [
    'SELECT id, name FROM staff INTO TEMP few LET r.id = 1 UPDATE few SET few.* = (r.id, "Bo") SELECT MIN(name) INTO s FROM few',
    'Bo',
  ],
  ['LET n = 10 SQL SELECT name INTO $s FROM staff WHERE id = $n END SQL', 'Ann'],
])('%s', async (statement, expected) => expect(await sql(`${statement} DISPLAY s`)).toEqual([expected]));

describe('as in Informix', () => {
  const trip = `DEFINE s STRING, n INT, d DATE = MDY(1, 12, 2020) DATABASE travel
    CREATE TABLE trip (id SERIAL, code CHAR(4), out DATE, back DATE, at DATETIME YEAR TO MINUTE, cost DECIMAL(6,2), days INT CHECK (days > 0))
    INSERT INTO trip VALUES (0, "ab", "01/02/2020", "03/05/2020", "2020-01-02 10:30", 10, 4)\n`;
  const shown = (body) => outputOf(`${trip}${body} DISPLAY s`);

  test.each([
    ['cost / days', '2.5'],
    ['back - out', '63'],
    ['trip.out + days * 2 - 1', '01/09/2020'],
    ['d - out + days', '14'],
    ['MAX(back) - MIN(out)', '63'],
    ['(SELECT MAX(back) FROM trip) - 5', '02/29/2020'],
    ['out + CASE WHEN days > 1 THEN days - 1 END', '01/05/2020'],
    ['out + 1 UNITS MONTH', '02/02/2020'],
    ['at - (days + 8) UNITS HOUR', '2020-01-01 22:30'],
    ['at + INTERVAL(1:45) HOUR TO MINUTE', '2020-01-02 12:15'],
    ['EXTEND(at, HOUR TO MINUTE)', '10:30'],
    ['-days + 1 - COUNT(*)', '-4'],
    ['USER', 'preview'],
  ])('SELECT %s gives %s', async (expression, expected) => {
    expect(await shown(`SELECT ${expression} INTO s FROM trip`)).toEqual([expected]);
  });

  test.each([
    'TODAY - out > 30',
    'at < CURRENT - 1 UNITS DAY',
    'out BETWEEN d - 10 AND d - 9',
    'out = DATE("01/02/2020") AND DATE(at) = out',
    '"01/02/2020" = trip.out',
    'code = "ab  " AND code IN ("x", "ab ") AND code || " " != code',
    'code MATCHES "a!b" ESCAPE "!"',
  ])('the row has %s', async (condition) => {
    expect(await shown(`SELECT COUNT(*) INTO s FROM trip WHERE ${condition}`)).toEqual(['1']);
  });

  test.each([
    ['DELETE FROM trip INSERT INTO trip (code) VALUES ("c") SELECT id INTO s FROM trip', '2'],
    ['RENAME COLUMN trip.days TO nights SELECT nights INTO s FROM trip', '4'],
    ['TRY UPDATE trip SET days = 0 CATCH LET s = status END TRY', '-530'],
    ['TRY DISCONNECT "other" CATCH LET s = status END TRY', '-1803'],
  ])('%s gives %s', async (body, expected) => expect(await shown(body)).toEqual([expected]));
});

test.each([
  ['staff, OUTER desk WHERE holder = id', "Ann 1, O'Dea -"],
  ['OUTER desk d, staff p WHERE d.room BETWEEN n AND 9 AND p.name != s AND d.holder = p.id', 'Ann -'],
  ['staff, OUTER (desk, floor) WHERE holder = id AND room = door AND level = 7', "Ann -, O'Dea -"],
  ['staff, OUTER (desk, OUTER floor) WHERE holder = id AND room = door AND level = 7', "Ann 1, O'Dea -"],
])('an OUTER join keeps the rows without a partner: FROM %s', async (from, expected) => {
  const body = `CREATE TABLE desk (room INT, holder INT) CREATE TABLE floor (door INT, level INT)
    INSERT INTO desk VALUES (1, 10) INSERT INTO floor VALUES (1, 3) LET n = 2 LET s = "O'Dea"
    DECLARE c CURSOR FOR SELECT name || " " || NVL(room, "-") FROM ${from} ORDER BY 1
    FOREACH c INTO s DISPLAY s END FOREACH`;
  expect((await sql(body)).join(', ')).toBe(expected);
});

test('cursors scroll, take parameters and update their row', async () => {
  const body = `PREPARE p FROM "SELECT name FROM staff WHERE id >= ? ORDER BY id"
    DECLARE c SCROLL CURSOR FOR p OPEN c USING 10
    FETCH LAST c INTO s DISPLAY s FETCH PREVIOUS c INTO s DISPLAY s FETCH ABSOLUTE 3 c INTO s DISPLAY SFMT("%1", status)
    DECLARE u CURSOR FOR SELECT id INTO n FROM staff FOR UPDATE
    FOREACH u UPDATE staff SET pay = n WHERE CURRENT OF u END FOREACH
    SELECT SUM(pay) INTO s FROM staff DISPLAY s`;
  expect(await sql(body)).toEqual(["O'Dea", 'Ann', '100', '21.00']);
});

test('a transaction rolls back', async () => {
  expect(
    await sql('BEGIN WORK DELETE FROM staff ROLLBACK WORK SELECT COUNT(*) INTO s FROM staff DISPLAY s'),
  ).toEqual(['2']);
});

test.each([
  ['SELECT id INTO n FROM staff', -284],
  ['DELETE FROM nobody', -206],
  ['PREPARE p FROM "SELECT absent FROM staff"', -217],
  ['INSERT INTO staff (id, name) VALUES (10, "Twin")', -268],
  ['INSERT INTO staff (id) VALUES (5)', -391],
  [
    'LET n = 10 ALTER TABLE staff ADD CONSTRAINT UNIQUE (name) UPDATE staff SET name = "Ann" WHERE id > $n',
    -268,
  ],
  ['COMMIT WORK', -255],
  ['DECLARE c CURSOR FOR SELECT id FROM staff FETCH c', -400],
  ['LOAD FROM "none.unl" INSERT INTO staff', -805],
])('%s gives %i', async (statement, code) => {
  expect(
    await sql(`WHENEVER ERROR CONTINUE ${statement} DISPLAY SFMT("%1 %2", status, sqlca.sqlcode)`),
  ).toEqual([`${code} ${code}`]);
});

test('LOAD reads what UNLOAD wrote', async () => {
  const body = `UPDATE staff SET name = "a|b" WHERE id = 10 UNLOAD TO "out.unl" SELECT * FROM staff DELETE FROM staff
    LOAD FROM "out.unl" INSERT INTO staff SELECT name, born INTO s, r.born FROM staff WHERE born = MDY(2, 3, 1990) DISPLAY s, r.born`;
  expect(await sql(body)).toEqual(['a|b02/03/1990']);
});

test('a SqlHandle describes its result', async () => {
  const body = `VAR h base.SqlHandle = base.SqlHandle.create() CALL h.prepare("SELECT born FROM staff WHERE id = ?") CALL h.setParameter(1, 10)
    CALL h.open() CALL h.fetch() DISPLAY h.getResultName(1), h.getResultType(1), h.getResultValue(1)`;
  expect(await sql(body)).toEqual(['bornDATE02/03/1990']);
});

describe('DATABASE', () => {
  const files = {
    'shop.sch':
      'item^id^262^4^1^\nitem^city^13^20^2^\nitem^size^0^1^3^\nitem^stock^1^2^4^\nitem^price^5^770^5^\n',
    'shop.val': 'item^size^INCLUDE^"S", "M"^\nitem^stock^INCLUDE^5 TO 8^\n',
  };
  const listing =
    'DEFINE r RECORD LIKE item.* DECLARE c CURSOR FOR SELECT * FROM item FOREACH c INTO r.* DISPLAY SFMT("%1 %2 %3 %4 %5", r.*) END FOREACH';

  test('makes the same sample rows from the schema each time, within types and INCLUDE', async () => {
    const rows = await outputOf(listing, 'DATABASE shop', { files });
    expect(rows).toHaveLength(25);
    for (const row of rows) expect(row).toMatch(/^\d+ [A-Z][a-z]+ [SM] [5-8] \d\.\d\d$/);
    expect(await outputOf(listing, 'DATABASE shop', { files })).toEqual(rows);
  });

  test('without a schema file, LIKE takes its types from the SQLite file', async () => {
    const database = new (await loadSql()).Database();
    database.run("CREATE TABLE item (id INT, price DECIMAL(5,2), note); INSERT INTO item VALUES (1, 2, 'x')");
    const body = 'DEFINE r RECORD LIKE item.* SELECT * INTO r.* FROM item DISPLAY r.price || r.note';
    expect(await outputOf(body, 'DATABASE shop', { files: { 'db/shop.db': database.export() } })).toEqual([
      '2.00x',
    ]);
  });

  test("prefers a copy of the project's SQLite file", async () => {
    const database = new (await loadSql()).Database();
    database.run(
      "CREATE TABLE item (id, city, size, stock, price); INSERT INTO item VALUES (1, 'Own', 'S', 5, 1)",
    );
    const options = { files: { ...files, 'shop.db': database.export() } };
    expect(await outputOf(`${listing} DELETE FROM item`, 'DATABASE shop', options)).toEqual([
      '1 Own S 5 1.00',
    ]);
    expect(await outputOf(listing, 'DATABASE shop', options)).toHaveLength(1);
  });
});
