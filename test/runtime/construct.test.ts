import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dialects } from '../../core/dialog/run-request';
import { matches, parseMatches } from '../../core/values/pattern';
import { gridForm, outcomeOf, run, withForm } from './harness';

const form = gridForm(
  'EDIT num TYPE INTEGER, NOENTRY, REQUIRED, INCLUDE = (1)',
  'EDIT name TYPE VARCHAR',
  'EDIT day TYPE DATE',
  'EDIT seen TYPE DATETIME YEAR TO SECOND',
  'EDIT pay TYPE DECIMAL(6,2)',
);
const program = (statement) => withForm(form, `${statement}\nDISPLAY "[", w, "]"`, 'DEFINE w STRING');
const byName = program('CONSTRUCT BY NAME w ON num, name, day, seen, pay');

async function condition(field, typed, options) {
  return (await run(byName, `set ${field} ${JSON.stringify(typed)}\naction accept`, options)).output[0].slice(
    1,
    -1,
  );
}

describe('the condition', () => {
  test.each([
    ['num', '', ' 1=1'],
    ['num', '<> 3', 'num<>3'],
    ['num', '-2..7', 'num between -2 and 7'],
    ['num', '1|2', 'num in (1,2)'],
    ['name', "x' or '1'='1", "name='x'' or ''1''=''1'"],
    ['name', '!=', 'name is not null'],
    ['name', 'a:c', "name between 'a' and 'c'"],
    ['day', '>1/2/2020', "day>'01/02/2020'"],
    ['seen', '2020-01-02 03:04:05', 'seen=datetime(2020-01-02 03:04:05) year to second'],
  ])('for %s "%s"', async (field, typed, expected) => expect(await condition(field, typed)).toBe(expected));

  test.each([
    ['informix', "name matches 'a_*'", "day='01/02/2020'"],
    ['sqlite', "name glob 'a_*'", "day='2020-01-02'"],
    ['postgresql', "name like 'a!_%' escape '!'", "day=date '2020-01-02'"],
    ['oracle', "name like 'a!_%' escape '!'", "day=date '2020-01-02'"],
    ['sqlserver', "name collate Latin1_General_BIN2 like 'a[_]%'", "day='2020-01-02'"],
    ['mysql', "name like binary 'a!_%' escape '!'", "day='2020-01-02'"],
  ])('in %s', async (dialect, pattern, date) => {
    expect([
      await condition('name', 'a_*', { dialect }),
      await condition('day', '1/2/2020', { dialect }),
    ]).toEqual([pattern, date]);
  });

  test('has a dot in numbers whatever DBFORMAT says', async () => {
    expect(await condition('pay', '>=1,5', { settings: { dbFormat: ':.:,:' } })).toBe('pay>=1.5');
  });

  test.each(dialects)('selects in %s just the rows that the criterion means', async (dialect) => {
    const text = fc.string({ unit: fc.constantFrom(..."aAb%_'\\!.["), minLength: 1, maxLength: 3 });
    const names = fc.sample(text, { seed: 3, numRuns: 80 });
    const parts = fc.array(fc.constantFrom(..."aAb%_'!.?*", '\\\\', '\\[', '[a-b]', '[^a]'), {
      maxLength: 3,
    });
    const patterns = fc
      .sample(parts, { seed: 4, numRuns: 40 })
      .map((each, index) => each.join('') + '*?'[index % 2])
      .filter((each) => !/^!=|\.\./.test(each));
    const body = `CONNECT TO ":memory:" CREATE TABLE t (name VARCHAR(9), day DATE, seen DATETIME YEAR TO SECOND)
      ${names.map((name) => `LET w = ${JSON.stringify(name)} INSERT INTO t VALUES (w, MDY(1, 2, 2020), "2020-01-02 03:04:05")`).join('\n')}
      WHILE TRUE CONSTRUCT BY NAME w ON name, day, seen PREPARE p FROM "SELECT COUNT(*) FROM t WHERE " || w EXECUTE p INTO w DISPLAY w END WHILE`;
    const others = 'set day "12/31/2019:1/2/2020"\nset seen ">2020-01-02 03:04:04"';
    const script = patterns
      .map((pattern) => `set name ${JSON.stringify(pattern)}\n${others}\naction accept`)
      .join('\n');
    const { output } = await run(program(body), script, { dialect });
    expect(output).toEqual(
      patterns.map((pattern) => String(names.filter((name) => matches(name, parseMatches(pattern))).length)),
    );
  });
});

describe('fields and columns', () => {
  test.each(['many', '1*', '1:', '>', '1|x'])('"%s" is no criterion for a number', async (typed) => {
    await run(
      byName,
      `type "${typed}"\nkey Tab\nexpect error -1304\nexpect focus num\naction accept\nexpect focus num`,
    );
  });

  test('FROM pairs by position: the SQL has the listed names, and the field gives the type', async () => {
    const files = program('CONSTRUCT w ON c.code, title FROM num, name');
    const { output } = await run(
      files,
      'type "x"\nkey Tab\nexpect error -1304\nset num "4"\nset name "N"\naction accept',
    );
    expect(output).toEqual(["[c.code=4 and title='N']"]);
  });

  test('the two lists must be equally long', async () => {
    expect((await outcomeOf(program('CONSTRUCT w ON a, b FROM num'))).problem.code).toBe(-1109);
  });

  test('a schema gives the types, and table.* all its columns', async () => {
    const files = {
      ...withForm(
        'SCHEMA s LAYOUT GRID\n{\n[a    ][b    ]\n}\nEND END TABLES t END ATTRIBUTES a = t.id; b = t.name; END',
        'CONSTRUCT BY NAME w ON t.* DISPLAY w',
        'SCHEMA s DEFINE w STRING',
      ),
      's.sch': 't^id^2^4^1^\nt^name^0^9^2^\n',
    };
    expect((await run(files, 'set id "1"\nset name "1"\naction accept')).output).toEqual([
      "t.id=1 and t.name='1'",
    ]);
  });

  test('the criteria are in the buffers, and cancel leaves the variable alone', async () => {
    const files = program(
      'LET w = "old" CONSTRUCT BY NAME w ON num, name ON ACTION peek MESSAGE GET_FLDBUF(num), DIALOG.getFieldBuffer("name") END CONSTRUCT',
    );
    expect(
      (await run(files, 'type ">1"\nset name "a*"\naction peek\nexpect message ">1a*"\naction cancel'))
        .output,
    ).toEqual(['[old]']);
  });
});

test('a number keeps its digits as typed, and a displayed criterion is never cut', async () => {
  const long = 'Alder|Birch|Cedar|Hazel|Larch';
  const body = `CONSTRUCT BY NAME w ON price, wood BEFORE CONSTRUCT DISPLAY "${long}" TO wood END CONSTRUCT DISPLAY w`;
  const files = withForm(gridForm('EDIT price TYPE DECIMAL(4,1)', 'EDIT wood'), body, 'DEFINE w STRING');
  expect((await run(files, 'set price "2:10.250"\naction accept')).output).toEqual([
    "price between 2 and 10.250 and wood in ('Alder','Birch','Cedar','Hazel','Larch')",
  ]);
});
