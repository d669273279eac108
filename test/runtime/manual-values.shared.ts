import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { dialects } from '../../core/dialog/run-request';
import { everyBlock } from './blocks';
import { gridForm, outputOf, run, start, withForm } from './harness';

/** The values and block orders that the vendor's manual states, each tried as a program. */
const entries = JSON.parse(readFileSync(process.env.MANUAL_VALUES, 'utf8'));
const quote = (value) => (value === null ? 'NULL' : JSON.stringify(String(value)));
const settingsOf = ({ env = {} }) => ({ settings: { dbFormat: env.DBFORMAT, dbDate: env.DBDATE } });
const trimmed = ({ compare }, text) => (compare === 'trimmed' ? text.trim() : text);

function literal(type, value) {
  if (value === null) return 'NULL';
  const [year, month, day] = value.split('-');
  return type === 'DATE'
    ? `MDY(${month}, ${day}, ${year})`
    : /CHAR|STRING|DATETIME/.test(type)
      ? quote(value)
      : value;
}

async function query(entry, dialect) {
  const { column, type, widget = 'EDIT', state, expected } = entry;
  const attributes = {
    COMBOBOX: ', ITEMS=("value", "value1", "value2")',
    RADIOGROUP: ', ITEMS=((NULL, "none"), ("a", "A"))',
    CHECKBOX: ', VALUECHECKED="Y", VALUEUNCHECKED="N"',
  };
  const typed = entry.typed?.replace('|...', '') ?? { grayed: '', checked: 'Y', unchecked: 'N' }[state];
  const form = gridForm(
    `${widget} ${column} TYPE ${type.replace('any', 'VARCHAR')}${attributes[widget] ?? ''}`,
  );
  const rows = [...(expected.matches ?? []), ...(expected.rejects ?? [])];
  const body = `CONNECT TO ":memory:" CREATE TABLE t (col ${type === 'INTEGER' ? type : 'VARCHAR(20)'})
    ${rows.map((row) => `INSERT INTO t VALUES (${quote(row)})`).join('\n')}
    CONSTRUCT BY NAME condition ON ${column}
    DISPLAY condition
    IF ${rows.length} THEN
      DECLARE c CURSOR FROM "SELECT col FROM t WHERE " || condition
      FOREACH c INTO found DISPLAY found END FOREACH
    END IF`;
  const { output } = await run(
    withForm(form, body, 'DEFINE condition, found STRING'),
    `set ${column} ${quote(typed)}\naction accept`,
    { dialect },
  );
  return { condition: output[0], rows: output.slice(1) };
}

async function checkQuery(entry) {
  const { expected, typed, state } = entry;
  const sets = typed?.startsWith('[^') ? { matches: ['Cab', 'ab'], rejects: ['Ab', 'B'] } : expected;
  if (sets.matches) {
    for (const dialect of dialects)
      expect((await query({ ...entry, expected: sets }, dialect)).rows, dialect).toEqual(
        sets.matches.map(String),
      );
    return;
  }
  const byState = { grayed: ' 1=1', checked: "col='Y'", unchecked: "col='N'" };
  const filled = expected.template?.replace(',...', '').replace(/value\d?/g, "'$&'");
  expect((await query(entry, 'informix')).condition).toBe(filled ?? byState[state] ?? expected);
}

async function checkPicture({ mask, typed, dialog, expected }) {
  const statements = {
    INPUT: 'INPUT BY NAME p',
    CONSTRUCT: 'CONSTRUCT BY NAME p ON p',
    'DISPLAY ARRAY': 'LET list[1] = "1-2" DISPLAY ARRAY list TO formonly.*',
  };
  const files = withForm(
    gridForm(`EDIT p, PICTURE = "${mask}"`),
    statements[dialog],
    'DEFINE p STRING, list DYNAMIC ARRAY OF STRING',
  );
  const keys = typed ?? (dialog === 'INPUT' ? 'ab1234c' : '1-2');
  const { screen } = await run(files, dialog === 'DISPLAY ARRAY' ? '' : `type ${quote(keys)}`);
  const shown = screen.textOf(screen.node(screen.latest.focus.node));
  expect(shown).toBe(
    typed === undefined ? (dialog === 'INPUT' ? 'ab1234-c' : '1-2') : expected.accepted ? typed : '',
  );
}

async function checkConversion(entry) {
  const { op, from, value, to, expected, expression } = entry;
  if (entry.today) vi.useFakeTimers({ toFake: ['Date'], now: new Date(`${entry.today}T12:00`) });
  const source = from === 'DECIMAL' ? 'DECIMAL(32)' : from;
  const definition = `DEFINE a ${source}, b ${to?.replace('(p,', '(9,') ?? 'STRING'}, s INTEGER LET a = ${from && literal(from, value)}`;
  if (op !== 'assign') {
    const [shown] = await outputOf(
      op === 'display' ? `${definition} DISPLAY a` : `DISPLAY ${expression}`,
      '',
      settingsOf(entry),
    );
    return expect(trimmed(entry, shown)).toBe(expected);
  }
  const body = `${definition} WHENEVER ANY ERROR CONTINUE LET b = a LET s = status DISPLAY SFMT("%1", b) DISPLAY SFMT("%1 %2", s, b IS NULL)`;
  const [text, flags] = await outputOf(body, '', settingsOf(entry));
  const [status, isNull] = flags.split(' ').map(Number);
  expect(isNull ? null : trimmed(entry, text)).toBe(expected.value);
  if ('status' in expected) expect(status).toBe(expected.status);
}

/** The steps that lead up to the described situation, the step whose blocks count, and what the blocks hold. */
function scenario({ dialog, action }) {
  const named =
    dialog === 'DIALOG'
      ? (action.match(/INPUT ARRAY|DISPLAY ARRAY|INPUT|CONSTRUCT/g) ?? ['INPUT'])
      : [dialog];
  const kinds =
    dialog === 'DIALOG' && named.length === 1
      ? [...named, named[0] === 'CONSTRUCT' ? 'INPUT' : 'CONSTRUCT']
      : named;
  const before = [
    /new row/.test(action) && 'action append',
    /(field|value) changed/.test(action) && 'type "new"',
  ].filter(Boolean);
  const [, instruction, block] = /following (\w+ \w+) in (\w+ \w+)/.exec(action) ?? [];
  if (instruction) {
    const step = {
      'BEFORE INSERT': 'action insert',
      'AFTER INSERT': 'key Up',
      'BEFORE DELETE': 'action delete',
      'AFTER INPUT': 'action accept',
    }[block];
    return {
      kinds,
      before: block === 'AFTER INSERT' ? ['action append', 'type "new"'] : [],
      step,
      code: { [block]: instruction },
      after: block,
    };
  }
  const entrances = {
    INPUT: 'focus a',
    CONSTRUCT: 'focus q',
    'INPUT ARRAY': 'focus x',
    'DISPLAY ARRAY': 'focus v',
  };
  const steps = [
    [/^start/, ''],
    [/checkbox/, 'set c "1"'],
    [/another row|leave a new row/, /new row/.test(action) ? 'key Up' : 'key Down'],
    [/^move/, 'key Tab'],
    [/^EXIT/, 'action leave'],
    [/^(accept|cancel|insert|append|delete)/i, `action ${action.split(/\W/)[0].toLowerCase()}`],
    [/ to /, entrances[named[1]]],
  ];
  return {
    kinds,
    before: /checkbox/.test(action) ? ['focus c'] : before,
    step: steps.find(([pattern]) => pattern.test(action))[1],
  };
}

async function checkOrder(entry) {
  const { kinds, before, step, code, after } = scenario(entry);
  const { steps, trace } = start(everyBlock(kinds, code));
  await steps(before.join('\n'));
  if (step) trace.length = 0;
  await steps(step);
  const blocks = trace
    .filter((block) => !block.startsWith('ON ACTION'))
    .map((block) => block.replace(/ [a-z]+$/, ''));
  expect(blocks.slice(blocks.indexOf(after) + 1)).toEqual(entry.expected);
}

async function checkMask(entry) {
  const { type, value, mask, expected } = entry;
  const [shown] = await outputOf(
    `DEFINE v ${type} LET v = ${literal(type, value)} DISPLAY v USING ${quote(mask)}`,
    '',
    settingsOf(entry),
  );
  expect(trimmed(entry, shown)).toBe(expected);
}

const checks = {
  qbe: checkQuery,
  using: checkMask,
  picture: checkPicture,
  order: checkOrder,
  convert: checkConversion,
};

describe("the manual's values", () => {
  afterEach(() => vi.useRealTimers());
  test.each(entries.map((entry) => [JSON.stringify(entry), entry]))('%s', (_, entry) =>
    checks[entry.kind](entry),
  );
});
