import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkModule } from '../../core/program/check-module';
import { LineIndex } from '../../core/text/line-index';
import { memoryEnvironment } from '../memory-files';
import { everyBlock } from './blocks';

function check(text, files = {}) {
  return checkModule('/project/main.4gl', text, memoryEnvironment(files)).map(
    ({ severity, code, message, location }) =>
      `${new LineIndex(text).positionAt(location.start).line} ${severity} ${code} ${message}`,
  );
}

test.each([
  ['DEFINE count INT\nLET cuont = 1', /^3 error -4369 .*Did you mean count\?/],
  ['DEFINE r RECORD a INT END RECORD\nLET r.b = 1', /^3 error -4335/],
  ['DEFINE a, a INT', /^2 error -4319/],
  ['DEFINE a INTEGRE', /^2 error null .*Did you mean integer\?/],
  ['IF 1 THEN\nEND FOR', /^3 error -6609 Expected END IF/],
  ['EXIT WHILE', /^2 error -4488/],
  ['GOTO nowhere', /error -4414/],
  ['DISPLAY "open', /^2 error null This string is never closed/],
  [
    'DEFINE a DYNAMIC ARRAY OF INT DISPLAY ARRAY a TO s.*\nON APPEND ON ACTION append END DISPLAY',
    /^3 error -8408/,
  ],
  ['RUN "ls" RETURNING status', /^2 warning null RUN is not supported/],
  ['CALL missing()', /^2 warning null The function missing\(\) was not found/],
  [`DISPLAY ${'('.repeat(5000)}`, /^2 error null The code nests more than 100 levels/],
])('reports %#', (body, expected) => {
  expect(check(`MAIN\n${body}\nEND MAIN`)).toEqual([expect.stringMatching(expected)]);
});

test('a missing schema, module or GLOBALS file is a warning, and the names that it may hold are no errors', () => {
  const found = check(
    'IMPORT FGL gone SCHEMA lost GLOBALS "away.4gl" MAIN DEFINE r RECORD LIKE t.* LET r.a = g_user CALL gone.f() END MAIN',
  );
  expect(found.map((line) => line.split(' ')[1])).toEqual(['warning', 'warning', 'warning']);
});

test('after a syntax error the next function is still checked', () => {
  expect(check('FUNCTION a()\nLET = 1\nEND FUNCTION\nFUNCTION b()\nEXIT FOR\nEND FUNCTION')).toHaveLength(2);
});

test('keywords serve as names, and SQL ends where the next statement starts', () => {
  const text = `FUNCTION f(message, type)
    DEFINE message, type, date, next STRING, input RECORD end, error INT END RECORD
    SELECT CASE WHEN a = 1 THEN "x" ELSE "y" END INTO message FROM t LEFT JOIN u ON t.k = u.k WHERE a IN (SELECT b FROM v) FOR UPDATE
    UPDATE t SET a = input.end, b = type WHERE CURRENT OF c
    SET LOCK MODE TO WAIT
    INSERT INTO t SELECT * FROM u
    SELECT * FROM t INTO TEMP copy
    IF next < = date THEN DELETE FROM t ELSE RETURN END IF
    OPTIONS INPUT WRAP, PROMPT LINE LAST - 1, ACCEPT KEY CONTROL-W, ON CLOSE APPLICATION CALL f
    --# LET input.error = 1
    RETURN message
  END FUNCTION`;
  expect(check(text)).toEqual([]);
});

test('no damage to a program makes the checker throw, or report outside the text', () => {
  const text = everyBlock(['INPUT', 'CONSTRUCT', 'INPUT ARRAY', 'DISPLAY ARRAY'])['main.4gl'];
  const pieces = fc.constantFrom(
    '',
    '(',
    ')',
    '[',
    '"',
    '{',
    '.*',
    ',',
    ' END ',
    ' SELECT ',
    ' THRU ',
    ' LET ',
    ' RECORD ',
    ' 1e999 ',
    ' constructor ',
    ' RETURN ',
  );
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(30), pieces), { minLength: 1, maxLength: 4 });
  const property = fc.property(edits, (all) => {
    const damaged = all.reduce(
      (current, [at, length, piece]) => current.slice(0, at) + piece + current.slice(at + length),
      text,
    );
    for (const { location } of checkModule('/project/main.4gl', damaged, memoryEnvironment()))
      expect(location.start).toBeLessThanOrEqual(damaged.length);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test('every unknown name is reported, and the first hundred with a hint', () => {
  const program = `MAIN DEFINE total INTEGER\n${'LET totl = 1\n'.repeat(150)}END MAIN`;
  const messages = checkModule('/project/main.4gl', program, memoryEnvironment()).map(
    ({ message }) => message,
  );
  expect(messages).toHaveLength(150);
  expect(messages.findLastIndex((message) => message.endsWith('Did you mean total?'))).toBe(99);
});
