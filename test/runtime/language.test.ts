import { describe, expect, test } from 'vitest';
import { outcomeOf, outputOf, run } from './harness';

const valueOf = async (expression, settings) =>
  (await outputOf(`DISPLAY SFMT("%1", ${expression})`, '', { settings }))[0];

describe('expressions', () => {
  test.each([
    ['1 + 2 * 3 ** 2 - 7 MOD 4', '16'],
    ['0.1 + 0.2 = 0.3', '1'],
    ['7 / 2', '3.5'],
    ['1.10 * 3', '3.30'],
    ['9007199254740993 + 2', '9007199254740995'],
    ['1 / 0', ''],
    ['NULL + 1', ''],
    ['"5" + 1', '6'],
    ['"a" = "a   "', '1'],
    ['NULL = NULL', ''],
    ['FALSE AND NULL', '0'],
    ['TRUE AND NULL', ''],
    ['NULL OR TRUE', '1'],
    ['NOT 1 = 2', '1'],
    ['"a" || NULL IS NULL', '1'],
    ['3 IN (1, 2, 3)', '1'],
    ['"abc" NOT MATCHES "[a-b]?c"', '0'],
    ['"a%c" LIKE "a!%_" ESCAPE "!"', '1'],
    ['MDY(2, 28, 2024) + 2', '03/01/2024'],
    ['MDY(3, 1, 2023) - MDY(2, 1, 2023)', '28'],
    ['WEEKDAY(MDY(7, 4, 2021))', '0'],
    ['MDY(1, 31, 2023) + 1 UNITS MONTH', ''],
    ['DATETIME(2024-12-31 23:30) YEAR TO MINUTE + 45 UNITS MINUTE', '2025-01-01 00:15'],
    ['DATETIME(2024-03-02 06:00) YEAR TO MINUTE - DATETIME(2024-02-28 18:30) YEAR TO MINUTE', '2 11:30'],
    ['INTERVAL(1:30) HOUR TO MINUTE * 3', '4:30'],
    ['EXTEND(DATETIME(2024-03-02 06:07:08) YEAR TO SECOND, HOUR TO MINUTE)', '06:07'],
    ['9007199254740993 MOD 2', '1'],
    ['0.000000001 / 1', '1e-9'],
    ['"a  " MATCHES "?"', '1'],
    ['" " MATCHES "?"', '0'],
    ['NOT MDY(12, 31, 1899)', '1'],
    ['MDY(3, 1, 2023) - "02/01/2023"', '28'],
    ['MDY(3, 1, 2023) - "1"', '02/28/2023'],
    ['MDY(12, 31, 9999) + 1', ''],
    ['INTERVAL(1:30) HOUR TO MINUTE - "0:45"', '0:45'],
    ['DATETIME(10:30) HOUR TO MINUTE - "09:00"', '1:30'],
    ['1.25 UNITS FRACTION(3)', '1.25000'],
    ['-1234.5 USING "##,##&.&&-"', ' 1,234.50-'],
    ['12 USING "-<<<<"', ' 12'],
    ['-0.004 USING "--&.&&"', '  0.00'],
    ['"ab  " CLIPPED || (2 SPACES) || ASCII 65', 'ab  A'],
    ['ASCII(64) + 2 || ASCII(67) || "d"', 'BCd'],
  ])('%s is "%s"', async (expression, expected) => expect(await valueOf(expression)).toBe(expected));

  test('DBDATE, DBCENTURY, DBFORMAT and DBMONEY shape texts both ways', async () => {
    expect(await valueOf('DATE("5.1.99")', { dbDate: 'DMY4.', dbCentury: 'P' })).toBe('05.01.1999');
    expect(await valueOf('"1,5" + 1', { dbFormat: ':.:,:' })).toBe('2,5');
    expect(
      await outputOf('DEFINE m MONEY(6,2) LET m = 4 DISPLAY SFMT("%1", m)', '', {
        settings: { dbMoney: ',kr' },
      }),
    ).toEqual(['4,00kr']);
  });

  test('operands are evaluated from left to right, around calls that change them', async () => {
    const bump = 'DEFINE n INTEGER FUNCTION bump() LET n = n + 1 RETURN n END FUNCTION';
    expect(await outputOf('DISPLAY n || bump() || n || bump()', bump)).toEqual(['0112']);
  });

  test('AND evaluates both sides unless the module asks for SHORT CIRCUIT', async () => {
    const noisy = 'FUNCTION noisy() DISPLAY "called" RETURN TRUE END FUNCTION';
    expect(await outputOf('IF FALSE AND noisy() THEN END IF', noisy)).toEqual(['called']);
    expect(
      await outputOf(
        'IF FALSE AND noisy() THEN END IF IF TRUE AND noisy() THEN DISPLAY "yes" END IF',
        `OPTIONS SHORT CIRCUIT ${noisy}`,
      ),
    ).toEqual(['called', 'yes']);
  });

  test('IIF evaluates only the branch that it takes', async () => {
    const noisy = 'CONSTANT k = IIF(TRUE, "a", "b") FUNCTION noisy(s STRING) DISPLAY s RETURN s END FUNCTION';
    const body = `DEFINE a DYNAMIC ARRAY OF STRING
      DISPLAY IIF(a.getLength() > 0, a[a.getLength()], k) DISPLAY IIF(NULL, noisy("yes"), noisy("no")) || "!"`;
    expect(await outputOf(body, noisy)).toEqual(['a', 'no', 'no!']);
  });

  test('COLUMN counts from the start of its line', async () => {
    expect(await outputOf('DISPLAY "ab", COLUMN 5, "c\\nd", COLUMN(3), "e", COLUMN 2, "f"')).toEqual([
      'ab  c',
      'd ef',
    ]);
  });

  test('only a STRING can be empty without being NULL', async () => {
    const body = `DEFINE s STRING, c CHAR(3), v VARCHAR(3) LET s = "  " LET c = s CLIPPED LET v = s.trim()
      DISPLAY SFMT("%1 %2 %3", s.trim() IS NULL, c IS NULL, v IS NULL)
      LET s = NULL LET c = "a" LET v = "a" DISPLAY SFMT("%1 %2 %3", s.trim() IS NULL, c[2] IS NULL, v[2] IS NULL)`;
    expect(await outputOf(body)).toEqual(['0 1 1', '1 0 1']);
  });

  test.each([
    ['INTERVAL YEAR TO MONTH', 'P2Y14M', '3-02'],
    ['INTERVAL DAY(3) TO FRACTION(2)', '-P120DT4H5.5S', '-120 04:00:05.50'],
    ['INTERVAL HOUR TO MINUTE', 'PT90M', '1:30'],
    ['INTERVAL HOUR TO MINUTE', 'P1Y', ''],
  ])('an %s reads the ISO duration %s', async (type, text, expected) => {
    expect(await outputOf(`DEFINE i ${type} LET i = "${text}" DISPLAY SFMT("%1", i)`)).toEqual([expected]);
  });

  test('a time with a zone becomes local time', async () => {
    const body = `DEFINE t DATETIME YEAR TO MINUTE
      LET t = "2021-07-01T00:30:00+02:00" DISPLAY util.Datetime.toUTC(t)
      LET t = "2021-01-01 22:00-03:30" DISPLAY util.Datetime.toUTC(t)`;
    expect(await outputOf(body, 'IMPORT util')).toEqual(['2021-06-30 22:30', '2021-01-02 01:30']);
  });

  test('CHAR pads, and takes substrings both ways', async () => {
    expect(
      await outputOf('DEFINE c CHAR(6) LET c = "abc" LET c[5,6] = "xyz" DISPLAY "[", c, "]", c[2]'),
    ).toEqual(['[abc xy]b']);
  });
});

describe('variables', () => {
  test('records are copied, while dynamic arrays and dictionaries are shared', async () => {
    const body = `DEFINE a, b RECORD n INTEGER, list DYNAMIC ARRAY OF STRING END RECORD, d, e DICTIONARY OF INTEGER
      LET a.n = 1 LET b.* = a.* LET b.n = 2 LET b.list[2] = "x" LET e = d LET e["k"] = 5
      DISPLAY a.n || a.list.getLength() || d["k"] || d.contains("z")`;
    expect(await outputOf(body)).toEqual(['1250']);
  });

  test('static arrays have bounds, and several dimensions', async () => {
    const body = `DEFINE grid ARRAY[2,3] OF SMALLINT LET grid[2,3] = 7 DISPLAY grid[2,3] + grid[1,1] USING "&"
      LET grid[3,1] = 1`;
    const { output, runner } = await run({ 'main.4gl': `MAIN ${body} END MAIN` }, '', { mayFail: true });
    expect([output, runner.outcome.problem.code]).toEqual([['7'], -1326]);
  });

  test('constants, types, initializers and VAR', async () => {
    const module = `CONSTANT size = 2 + 1, label STRING = "n"
      TYPE point RECORD x, y INTEGER END RECORD
      DEFINE points DYNAMIC ARRAY OF point = [(x: 1, y: 2), (y: size)]`;
    expect(
      await outputOf('VAR sum = points[1].y LET sum += points[2].y DISPLAY label || sum', module),
    ).toEqual(['n5']);
  });

  test('a VAR belongs to its block, and starts afresh each time', async () => {
    const body = `DEFINE i INT, ports DICTIONARY OF INT = ("Http": 80), s STRING
      FOR i = 1 TO 2 VAR n INT LET n = n + i LET s ,= n USING "&" END FOR
      IF TRUE THEN VAR i = "inner" LET s ,= i END IF DISPLAY s || i || ports["Http"]`;
    expect(await outputOf(body)).toEqual(['12inner380']);
  });

  test('LIKE and INITIALIZE LIKE follow the schema', async () => {
    const files = {
      'shop.sch': 'part^code^0^3^1^\npart^cost^5^1282^2^\n',
      'shop.val': 'part^cost^DEFAULT^9.5^\n',
    };
    const body =
      'DEFINE p RECORD LIKE part.* INITIALIZE p.* LIKE part.* LET p.code = "abcdef" DISPLAY p.code || p.cost';
    expect(await outputOf(body, 'SCHEMA shop', { files })).toEqual(['abc9.50']);
  });

  test('a record.* or a THRU range stands for its members in calls and assignments', async () => {
    const swap = 'FUNCTION swap(a, b) DEFINE a, b STRING RETURN b, a END FUNCTION';
    const body = `DEFINE r RECORD a, b, c STRING END RECORD LET r.a = "1" LET r.b = "2"
      CALL swap(r.a THRU r.b) RETURNING r.b THRU r.c DISPLAY r.*`;
    expect(await outputOf(body, swap)).toEqual(['121']);
  });
});

describe('control flow', () => {
  test('loops, with EXIT, CONTINUE and a negative STEP', async () => {
    const body = `DEFINE i INTEGER, s STRING
      FOR i = 9 TO 1 STEP -2 IF i = 7 THEN CONTINUE FOR END IF LET s = s, i USING "&" IF i = 3 THEN EXIT FOR END IF END FOR
      WHILE i < 6 LET i = i + 1 CASE i WHEN 4 LET s = s, "a" WHEN 5 EXIT CASE OTHERWISE LET s = s, "z" END CASE END WHILE
      LABEL again: LET i = i + 1 IF i < 9 THEN GOTO again END IF
      DISPLAY s || i`;
    expect(await outputOf(body)).toEqual(['953az9']);
  });

  test('a FOR takes NULL for 0', async () => {
    const body =
      'DEFINE i INT FOR i = NULL TO 1 DISPLAY i USING "-&" END FOR FOR i = -1 TO NULL DISPLAY i USING "-&" END FOR';
    expect(await outputOf(body)).toEqual([' 0', ' 1', '-1', ' 0']);
  });

  test('methods, interfaces, INOUT and function references', async () => {
    const module = `TYPE shape INTERFACE area() RETURNS INTEGER END INTERFACE
      TYPE square RECORD side INTEGER END RECORD
      TYPE change FUNCTION(s square INOUT)
      FUNCTION (this square) area() RETURNS INTEGER RETURN this.side * this.side END FUNCTION
      FUNCTION grow(s square INOUT) LET s.side = s.side + 1 END FUNCTION`;
    const body =
      'DEFINE s square, any shape, f change LET s.side = 2 LET any = s LET f = FUNCTION grow CALL f(s) DISPLAY any.area() USING "&"';
    expect(await outputOf(body, module)).toEqual(['9']);
  });

  test('recursion is as deep as real programs need', async () => {
    const sum = 'FUNCTION sum(n INTEGER) IF n = 0 THEN RETURN 0 END IF RETURN n + sum(n - 1) END FUNCTION';
    expect(await outputOf('DISPLAY SFMT("%1", sum(20000))', sum)).toEqual(['200010000']);
  });
});

describe('errors', () => {
  test('a failed conversion is silent, except under TRY and ANY ERROR', async () => {
    const body = `DEFINE n INTEGER LET n = "x" DISPLAY SFMT("%1 %2", n IS NULL, status)
      TRY LET n = "x" DISPLAY "not here" CATCH DISPLAY SFMT("%1", status) END TRY
      WHENEVER ANY ERROR CALL complain LET n = 1 / 0 DISPLAY "goes on"`;
    const { output } = await run({
      'main.4gl': `MAIN ${body} END MAIN FUNCTION complain() DISPLAY err_get(status) END FUNCTION`,
    });
    expect(output).toEqual(['1 0', '-1213', 'The divisor is zero.', 'goes on']);
  });

  test('status outlasts an assignment, but not a DISPLAY', async () => {
    const body = `DEFINE n INTEGER WHENEVER ANY ERROR CONTINUE LET n = "x" LET n = 1
      DISPLAY SFMT("%1", status) DISPLAY SFMT("%1", status)`;
    expect(await outputOf(body)).toEqual(['-1213', '0']);
  });

  test('TRY sees an error of a called function only if that one raises it', async () => {
    const program = (policy) => `MAIN TRY CALL f() CATCH DISPLAY "caught" END TRY END MAIN
      FUNCTION f() ${policy} DELETE FROM t END FUNCTION`;
    expect((await run({ 'main.4gl': program('WHENEVER ERROR RAISE') })).output).toEqual(['caught']);
    expect(await outcomeOf({ 'main.4gl': program('') })).toMatchObject({
      problem: { code: -1803, at: { path: '/project/main.4gl', line: 2 } },
      stack: [
        { name: 'f', line: 2 },
        { name: 'main', line: 1 },
      ],
    });
  });

  test.each([
    ['CALL two(1)', -1318],
    ['CALL two(1, 2) RETURNING a', -1320],
    ['CALL nowhere()', -1338],
    ['CALL w.setText("x")', -8083],
    ['DISPLAY BY NAME a', -1114],
    ['OPEN FORM f FROM "none"', -1110],
    ['DELETE FROM t', -1803],
  ])('%s stops with %i', async (statement, code) => {
    const text = `MAIN DEFINE a INT, w ui.Window ${statement} END MAIN FUNCTION two(a INT, b INT) RETURN a, b END FUNCTION`;
    expect((await outcomeOf({ 'main.4gl': text })).problem.code).toBe(code);
  });

  test.each([
    ['LET a[2] = 1', -1326],
    ['DISPLAY c[3,9]', -1332],
    ['CALL nowhere()', -1338],
  ])('TRY does not trap %s', async (statement, code) => {
    const text = `MAIN DEFINE a ARRAY[1] OF INT, c CHAR(2) TRY ${statement} CATCH END TRY END MAIN`;
    expect((await outcomeOf({ 'main.4gl': text })).problem.code).toBe(code);
  });

  test('endless recursion is stopped by name', async () => {
    const { problem } = await outcomeOf({
      'main.4gl': 'MAIN CALL f() END MAIN FUNCTION f() CALL f() END FUNCTION',
    });
    expect(problem.message).toContain('f() may recurse without end');
  });

  test('what cannot run stops the program only when it is reached', async () => {
    const text = `IMPORT com\nIMPORT JAVA java.util.Date\nMAIN DEFINE d Date, r com.HttpRequest\nIF FALSE THEN LET r = com.HttpRequest.Create("u") END IF
      DISPLAY "so far"\nSTART REPORT r1 TO FILE "x"\nEND MAIN\nREPORT r1() FORMAT ON EVERY ROW PRINT COLUMN 3, "x" END REPORT`;
    const { output, runner } = await run({ 'main.4gl': text }, '', { mayFail: true });
    expect(output).toEqual(['so far']);
    expect(runner.outcome.problem).toMatchObject({
      message: 'START REPORT is not supported in a preview.',
      at: { line: 6 },
    });
  });
});

test('modules: IMPORT FGL, GLOBALS, includes, and functions that would be linked', async () => {
  const { output } = await run({
    'main.4gl': `IMPORT FGL tools\nGLOBALS "shared.4gl"\n&include "macros.inc"\nMAIN DEFINE t tools.tag LET t = prefix LET total = TWICE(2)
      CALL tools.count() CALL linked() DISPLAY t || tools.calls || total END MAIN`,
    'lib/tools.4gl':
      'PUBLIC TYPE tag CHAR(2) PUBLIC CONSTANT prefix = "abc" PUBLIC DEFINE calls INT FUNCTION count() LET calls = calls + 1 END FUNCTION',
    'shared.4gl': 'GLOBALS DEFINE total INTEGER END GLOBALS',
    'other.4gl': 'GLOBALS "shared.4gl"\nFUNCTION linked() LET total = total + 1 END FUNCTION',
    'macros.inc': '&define TWICE(x) (x * 2)\n',
  });
  expect(output).toEqual(['ab15']);
});
