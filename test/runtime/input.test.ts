import { describe, expect, test } from 'vitest';
import { everyBlock } from './blocks';
import { gridForm, outcomeOf, run, start, withForm } from './harness';

const record = 'DEFINE r RECORD a, b, c STRING END RECORD';
const plain = gridForm('EDIT a', 'EDIT b', 'EDIT c');
const input = (rest, form = plain, definitions = record) =>
  withForm(form, `INPUT BY NAME r.* ${rest}\nDISPLAY SFMT("%1|%2|%3", r.*)`, definitions);

describe('blocks and focus', () => {
  test('blocks run in order, and Tab from the last field accepts', async () => {
    const { trace } = await run(everyBlock(['INPUT']), 'type "x"\nkey Tab\nkey Tab\nkey Tab');
    expect(trace.join(', ')).toBe(
      'BEFORE INPUT, BEFORE FIELD a, ON CHANGE a, AFTER FIELD a, BEFORE FIELD b, AFTER FIELD b, BEFORE FIELD c, AFTER FIELD c, AFTER INPUT',
    );
  });

  test('cancel sets int_flag and checks nothing', async () => {
    expect((await run(everyBlock(['INPUT']), 'key Escape')).output).toEqual(['1 3 3']);
  });

  test('NEXT FIELD holds the user in a field, and in the dialog', async () => {
    const files = input(
      'AFTER FIELD a IF r.a IS NULL THEN ERROR "Needed" NEXT FIELD CURRENT END IF AFTER INPUT IF r.c IS NULL THEN NEXT FIELD c END IF END INPUT',
    );
    const script =
      'key Tab\nexpect focus a\nexpect error "Needed"\ntype "1"\naction accept\nexpect focus c\ntype "3"\naction accept';
    expect((await run(files, script)).output).toEqual(['1||3']);
  });

  test('the order is that of the binding, or with FIELD ORDER FORM that of TABINDEX', async () => {
    const form = gridForm('EDIT a, TABINDEX = 2', 'EDIT b, TABINDEX = 0', 'EDIT c, TABINDEX = 1');
    await run(input('', form), 'expect focus a\nkey Tab\nexpect focus b\nkey Shift-Tab\nexpect focus a');
    await run(
      withForm(form, 'OPTIONS INPUT WRAP, FIELD ORDER FORM INPUT BY NAME r.*', record),
      'expect focus c\nkey Tab\nexpect focus a\nkey Tab\nexpect focus c\nfocus b\nexpect focus b',
    );
  });

  test('Tab passes over fields that are NOENTRY, disabled or hidden, and the focus leaves one that becomes so', async () => {
    const files =
      input(`BEFORE INPUT CALL DIALOG.setFieldActive("b", FALSE) AFTER FIELD a CALL DIALOG.setFieldActive("b", r.a = "on")
      ON ACTION hide CALL DIALOG.getForm().setFieldHidden("b", 1) END INPUT`);
    await run(
      files,
      'key Tab\nexpect focus c\nset a "on"\nkey Tab\nexpect focus b\naction hide\nexpect focus c',
    );
    await run(
      input('', gridForm('EDIT a, NOENTRY', 'LABEL b', 'EDIT c')),
      'expect focus c\nfocus a\nexpect focus c',
    );
  });

  test('a field that is disabled while its text is not valid loses that text', async () => {
    const files = input(
      'ON ACTION off CALL DIALOG.setFieldActive("a", FALSE) END INPUT',
      plain,
      'DEFINE r RECORD a, b, c INT END RECORD',
    );
    await run(files, 'type "x"\naction off\nexpect focus b\nexpect field a ""');
  });

  test('a click skips the blocks of the fields in between, unless the program asks for them', async () => {
    const blocks = (isOn) =>
      `BEFORE INPUT CALL fgl_dialog_setFieldOrder(${isOn}) AFTER FIELD b MESSAGE "b" END INPUT`;
    await run(input(blocks(false)), 'focus c\nexpect message ""');
    await run(input(blocks(true)), 'focus c\nexpect message "b"');
  });

  test('a block or NEXT FIELD that names no field of the form is an error', async () => {
    expect((await outcomeOf(input('AFTER FIELD z END INPUT'))).problem.code).toBe(-1129);
    expect((await outcomeOf(input('BEFORE INPUT NEXT FIELD z END INPUT'))).problem.code).toBe(-1119);
  });
});

describe('typing', () => {
  test('shifts, PICTURE and AUTONEXT', async () => {
    const form = gridForm('EDIT a, UPSHIFT, PICTURE = "AA-##", AUTONEXT', 'EDIT b, DOWNSHIFT', 'EDIT c');
    await run(
      input('', form),
      'type "a1b23XY"\nexpect field a "AB-23"\nexpect focus b\nkey Backspace\nexpect field b "x"',
    );
  });

  test('FORMAT shapes numbers and dates both ways', async () => {
    const form = gridForm('EDIT a, FORMAT = "#,##&.&&"', 'DATEEDIT b, FORMAT = "dd mmm yyyy"', 'EDIT c');
    const files = input('', form, 'DEFINE r RECORD a DECIMAL(8,2), b DATE, c SMALLINT END RECORD');
    const script =
      'type "1234.5"\nset b "3 feb 2021"\nfocus c\nexpect field a "1,234.50"\nexpect field b "03 Feb 2021"\ntype "99999"\nkey Tab\nexpect error -1304\nset c ""\nset b "30/2/21"\nkey Tab\nexpect error -1206\nset b "1/3/21"\naction accept';
    expect((await run(files, script)).output).toEqual(['1234.50|03/01/2021|']);
  });

  test('the tag limits a number too, and a wide character takes two of its cells', async () => {
    const form =
      'LAYOUT GRID\n{\n[a  ][b    ][c  ]\n}\nEND END ATTRIBUTES a = FORMONLY.a; b = FORMONLY.b; c = FORMONLY.c; END';
    const files = withForm(
      form,
      'LET c = "123456" INPUT BY NAME a, b, c WITHOUT DEFAULTS',
      'DEFINE a INT, b, c STRING',
    );
    await run(
      files,
      `type "-1234"\nexpect field a "-12"\nset b "客戶編"\nexpect field b "客戶"
      focus c\nkey End\nkey Backspace\nexpect field c "12"`,
    );
  });

  test('a column shows more than can be typed, and a deletion leaves the rest', async () => {
    const table =
      'LAYOUT TABLE\n{\n[a  ]\n}\nEND END ATTRIBUTES a = FORMONLY.a; END INSTRUCTIONS SCREEN RECORD sr(a) END';
    const body = 'LET rows[1] = "123456" INPUT ARRAY rows WITHOUT DEFAULTS FROM sr.*';
    await run(
      withForm(table, body, 'DEFINE rows DYNAMIC ARRAY OF STRING'),
      'key Right\nkey Backspace\nexpect field a "12345"',
    );
  });

  test('the tag limits a column too, and the variable a picker or a field that scrolls', async () => {
    const table = `LAYOUT TABLE\n{\n[a  |b  |c  ]\n}\nEND END ATTRIBUTES EDIT a = FORMONLY.a; EDIT b = FORMONLY.b, SCROLL;
      DATEEDIT c = FORMONLY.c; END INSTRUCTIONS SCREEN RECORD sr(a, b, c) END`;
    const rows = 'DEFINE rows DYNAMIC ARRAY OF RECORD a, b VARCHAR(5), c DATE END RECORD';
    await run(
      withForm(table, 'INPUT ARRAY rows FROM sr.*', rows),
      `type "abcdefg"\nexpect field a "abc"\nset b "abcdefg"\nexpect field b "abcde"
      set c "01/02/20245"\nexpect field c "01/02/2024"`,
    );
  });

  test('a value that does not fit its field loses decimals or shows as stars, and its variable keeps it', async () => {
    const form =
      'LAYOUT GRID\n{\n[a  ][b  ][c    ]\n}\nEND END ATTRIBUTES a = FORMONLY.a; b = FORMONLY.b; c = FORMONLY.c; END';
    const body = `LET a = 1234 LET b = 3.141 LET c = MDY(1, 2, 2020)
      INPUT BY NAME a, b, c WITHOUT DEFAULTS ON ACTION raise LET b = 4.162 DISPLAY BY NAME b END INPUT
      DISPLAY SFMT("%1 %2 %3", a, b, c)`;
    const { output } = await run(
      withForm(form, body, 'DEFINE a INT, b DECIMAL(6,3), c DATE'),
      `expect field a "***"\nexpect field b "3.1"\nexpect field c "*****"
      key Tab\naction raise\nexpect field b "4.2"\naction accept`,
    );
    expect(output).toEqual(['1234 4.162 01/02/2020']);
  });

  test('the help action says that it shows nothing', async () => {
    const { warnings } = await run(input('HELP 3'), 'key F1');
    expect(warnings).toEqual(['A preview does not show help files.']);
  });

  test('VERIFY asks for the same text twice', async () => {
    const script =
      'type "x"\nkey Tab\nexpect error -1306\ntype "y"\nkey Tab\nexpect error -1302\ntype "z"\nkey Tab\ntype "z"\nkey Tab\nexpect focus b';
    await run(input('', gridForm('EDIT a, VERIFY', 'EDIT b', 'EDIT c')), script);
  });

  test('COLOR WHERE follows the value', async () => {
    const { screen, steps } = await run(
      input('', gridForm('EDIT a, COLOR = RED WHERE f0 < 0', 'EDIT b', 'EDIT c')),
    );
    const { node } = screen.latest.focus;
    await steps('type "-1"\nkey Tab');
    expect(screen.node(node).attributes.display).toBe('red');
  });
});

describe('buffers', () => {
  const actions = 'ON ACTION peek MESSAGE r.a, "/", GET_FLDBUF(a) ON ACTION poke LET r.b = "set" END INPUT';

  test('buffered: GET_FLDBUF sees the text before the variable does, and LET needs a DISPLAY', async () => {
    await run(
      input(actions),
      'type "new"\naction peek\nexpect message "/new"\naction poke\nexpect field b ""',
    );
  });

  test('UNBUFFERED: variables and fields agree around each action', async () => {
    await run(
      input(`ATTRIBUTES(UNBUFFERED) ${actions}`),
      'type "new"\naction peek\nexpect message "new/new"\naction poke\nexpect field b "set"',
    );
  });

  test('UNBUFFERED: a bad text blocks an action, unless that has VALIDATE=NO', async () => {
    const files = input(
      'ATTRIBUTES(UNBUFFERED) ON ACTION strict MESSAGE "strict" ON ACTION lax ATTRIBUTES(VALIDATE=NO) LET r.a = 5 MESSAGE GET_FLDBUF(a) END INPUT',
      plain,
      'DEFINE r RECORD a, b, c INT END RECORD',
    );
    await run(
      files,
      'type "1x"\naction strict\nexpect message ""\nexpect error -1304\naction lax\nexpect message "1x"\nexpect field a "1x"',
    );
  });

  test('GET_FLDBUF takes prefixes, and returns several fields', async () => {
    const form = `${plain}INSTRUCTIONS SCREEN RECORD two(a, b) END`;
    const body = `ON KEY(CONTROL-Z) CALL GET_FLDBUF(formonly.*) RETURNING copy.* CALL GET_FLDBUF(two.b, a) RETURNING copy.a, copy.b MESSAGE copy.* END INPUT`;
    await run(
      input(body, form, 'DEFINE r, copy RECORD a, b, c STRING END RECORD'),
      'type "1"\nset b "2"\nset c "3"\nkey Control-Z\nexpect message "213"',
    );
  });
});

describe('the prefix of a field', () => {
  const files = (body) => ({
    ...withForm(
      `SCHEMA s LAYOUT GRID\n{\n[a     ][b     ][c     ]\n}\nEND END TABLES t END
      ATTRIBUTES a = t.id; b = t.name; c = FORMONLY.note; END INSTRUCTIONS SCREEN RECORD sr(t.*) END`,
      body,
      'SCHEMA s DEFINE r, copy RECORD LIKE t.*, note STRING',
    ),
    's.sch': 't^id^2^4^1^\nt^name^13^9^2^\n',
    's.val': 't^id^DEFAULT^7^\n',
  });

  test.each([
    'INPUT BY NAME r.*, note',
    'INPUT r.*, note FROM sr.*, note',
    'CONSTRUCT BY NAME note ON t.*, note',
  ])('may be its table, its screen record or nothing, in %s', async (statement) => {
    const asked = `GET_FLDBUF(t.name), GET_FLDBUF(sr.name), GET_FLDBUF(name), "/",
        FIELD_TOUCHED(t.*) || FIELD_TOUCHED(sr.name) || FIELD_TOUCHED(name) || FIELD_TOUCHED(sr.id, formonly.note)`;
    await run(
      files(`${statement} ON ACTION ask MESSAGE ${asked} END ${statement.split(' ')[0]}`),
      'set name "Al  "\naction ask\nexpect message "AlAlAl/1110"',
    );
  });

  test('with a star fills a record, here with the DEFAULT of the schema', async () => {
    const body =
      'INPUT BY NAME r.* ON ACTION ask CALL GET_FLDBUF(t.*) RETURNING copy.* MESSAGE SFMT("%1 %2", copy.*) END INPUT';
    await run(files(body), 'set name "Al"\naction ask\nexpect message "7 Al"');
  });
});

describe('touched flags', () => {
  const files =
    input(`ON ACTION ask MESSAGE FIELD_TOUCHED(a) || FIELD_TOUCHED(formonly.b, c) || FIELD_TOUCHED(formonly.*) || FIELD_TOUCHED(*) || fgl_buffertouched()
    ON ACTION reset CALL DIALOG.setFieldTouched("*", FALSE) ON ACTION show DISPLAY "x" TO c END INPUT`);

  test('FIELD_TOUCHED lasts for the dialog, while fgl_buffertouched() is reset on entering a field', async () => {
    await run(
      files,
      'action ask\nexpect message "00000"\ntype "1"\naction ask\nexpect message "10111"\nkey Tab\nfocus a\naction ask\nexpect message "10110"',
    );
  });

  test('setFieldTouched resets the flag, and DISPLAY TO sets it', async () => {
    await run(
      files,
      'type "1"\nkey Tab\naction reset\naction ask\nexpect message "00000"\naction show\naction ask\nexpect message "01110"',
    );
  });

  test('a new dialog starts untouched, and outside one the operator is refused', async () => {
    const again = withForm(
      plain,
      'WHILE TRUE INPUT BY NAME r.* WITHOUT DEFAULTS BEFORE INPUT MESSAGE FIELD_TOUCHED(a) END INPUT END WHILE',
      record,
    );
    await run(again, 'type "1"\naction accept\nexpect message "0"');
    expect(await outcomeOf(withForm(plain, 'DISPLAY FIELD_TOUCHED(a)'))).toMatchObject({
      problem: { message: expect.stringContaining('FIELD_TOUCHED') },
    });
  });
});

describe('validation', () => {
  const ruled = gridForm(
    'EDIT a TYPE INTEGER, INCLUDE = (NULL, 1 TO 5), DEFAULT = 2',
    'EDIT b, REQUIRED',
    'EDIT c, NOT NULL',
  );

  test('INCLUDE is checked on leaving the field, REQUIRED and NOT NULL on accept', async () => {
    const script = `type "6"\nkey Tab\nexpect error -1301\nexpect focus a\nset a ""\nfocus c\naction accept\nexpect error -1305\nexpect focus b
      type "x"\nset b ""\naction accept\nexpect focus c\ntype " "\naction accept\nexpect focus c\nset c "z"\naction accept`;
    expect((await run(input('', ruled), script)).output).toEqual(['||z']);
  });

  test('by default variables are cleared and take DEFAULT; WITHOUT DEFAULTS keeps them and waives REQUIRED, but not NOT NULL', async () => {
    const program = (keeps) =>
      withForm(ruled, `LET r.a = 4 INPUT BY NAME r.* ATTRIBUTES(WITHOUT DEFAULTS = NOT ${!keeps})`, record);
    await run(program(false), 'expect field a "2"\naction accept\nexpect focus b');
    await run(program(true), 'expect field a "4"\naction accept\nexpect focus c\nexpect error -1305');
  });

  test('DIALOG.validate shows the error and registers the field, while the block goes on', async () => {
    const files = input(
      'ON ACTION save IF DIALOG.validate("*") < 0 THEN MESSAGE "bad" CONTINUE INPUT END IF MESSAGE "saved" ON ACTION ok ACCEPT INPUT END INPUT',
      ruled,
    );
    await run(
      files,
      'action save\nexpect message "bad"\nexpect error -1305\nexpect focus b\ntype "x"\naction ok\nexpect focus c\ntype "y"\naction save\nexpect message "saved"',
    );
  });

  test('in a DIALOG, validate takes a subset, and leaving a sub-dialog checks its fields', async () => {
    const body = `DIALOG INPUT BY NAME r.a, r.b END INPUT INPUT BY NAME r.c END INPUT
      ON ACTION check MESSAGE DIALOG.validate(["one.*", "formonly.a"]) ON ACTION accept ACCEPT DIALOG END DIALOG`;
    const files = withForm(`${ruled}INSTRUCTIONS SCREEN RECORD one(a) END`, body, record);
    await run(
      files,
      'action check\nexpect message "0"\nfocus c\nexpect focus b\ntype "x"\naction accept\nexpect focus c\nexpect error -1305',
    );
  });

  test('a DIALOG has no OK or Cancel of its own; NEXT FIELD out of a sub-dialog checks it, and EXIT DIALOG does not', async () => {
    const body = `DIALOG INPUT BY NAME r.a, r.b END INPUT INPUT BY NAME r.c END INPUT
      ON ACTION jump NEXT FIELD c ON ACTION quit EXIT DIALOG END DIALOG DISPLAY "left"`;
    const script = `expect action accept disabled\nexpect action cancel disabled
      action jump\nexpect error -1305\nexpect focus b\naction quit`;
    expect((await run(withForm(ruled, body, record), script)).output).toEqual(['left']);
  });

  test('REQUIRED is met by a DEFAULT, or by an entry that is erased again, after its AFTER FIELD', async () => {
    const form = gridForm('EDIT a, REQUIRED, DEFAULT = "x"', 'EDIT b, REQUIRED', 'EDIT c');
    const { output } = await run(
      input('AFTER FIELD b DISPLAY "seen" END INPUT', form),
      'action accept\nexpect focus b\ntype "y"\nkey Backspace\naction accept',
    );
    expect(output).toEqual(['seen', 'x||']);
  });

  test('ACCEPT DIALOG checks the fields before AFTER FIELD runs', async () => {
    const body = `DIALOG INPUT BY NAME r.* AFTER FIELD a DISPLAY "left" END INPUT
      ON ACTION accept ACCEPT DIALOG END DIALOG`;
    const files = withForm(gridForm('EDIT a', 'EDIT b, NOT NULL', 'EDIT c'), body, record);
    const { output } = await run(files, 'action accept\nexpect error -1305\nexpect focus b');
    expect(output).toEqual([]);
  });

  test('VALIDATE LIKE raises -1321 for variables, elements, records and ranges', async () => {
    const attempts = [
      'v LIKE t.size',
      'list[1] LIKE t.size',
      'r.* LIKE t.*',
      'r.size THRU r.qty LIKE t.*',
      'r.qty LIKE t.qty',
    ];
    const tries = attempts
      .map((each) => `TRY VALIDATE ${each} DISPLAY "ok" CATCH DISPLAY SFMT("%1", status) END TRY`)
      .join('\n');
    const { output } = await run({
      'main.4gl': `SCHEMA s MAIN DEFINE v LIKE t.size, list DYNAMIC ARRAY OF STRING, r RECORD LIKE t.*
        LET v = "M" LET list[1] = "X" LET r.size = "S" LET r.qty = 10 ${tries} END MAIN`,
      's.sch': 't^id^2^4^1^\nt^size^0^1^2^\nt^qty^2^4^3^\n',
      's.val': 't^size^INCLUDE^"S","M"^\nt^qty^INCLUDE^1 to 9^\n',
    });
    expect(output).toEqual(['ok', '-1321', '-1321', '-1321', '-1321']);
  });
});

describe('completers', () => {
  const form = gridForm('EDIT a, COMPLETER', 'BUTTONEDIT b, COMPLETER, ACTION = zoom', 'EDIT c');
  const propose = (
    count,
  ) => `ON CHANGE a, b, c CALL items.clear() FOR i = 1 TO ${count} LET items[i] = r.a, r.b, i USING "<<" END FOR
    TRY CALL DIALOG.setCompleterItems(items) CATCH DISPLAY "trapped" END TRY END INPUT`;
  const completing = (count) =>
    input(propose(count), form, `${record} DEFINE i INT, items DYNAMIC ARRAY OF STRING`);

  test('ON CHANGE fires while typing in an EDIT or a BUTTONEDIT, and not again on leaving', async () => {
    const script =
      'type "x"\nexpect completer "x1" "x2"\nexpect focus a\npick "x2"\nexpect completer\nkey Tab\ntype "y"\nexpect completer "x2y1" "x2y2"\nkey Tab\ntype "z"\nexpect completer';
    expect((await run(completing(2), script)).trace).toEqual(['ON CHANGE a', 'ON CHANGE a', 'ON CHANGE b']);
  });

  test('keys typed within the delay cause one ON CHANGE', async () => {
    const { runner, trace, steps } = start(completing(1));
    await steps();
    for (const event of [{ kind: 'type', text: 'a' }, { kind: 'type', text: 'b' }, { kind: 'pause' }])
      await runner.send(event);
    expect([trace, runner.screen.latest.completer.typed]).toEqual([['ON CHANGE a'], 'ab']);
  });

  test('50 items are allowed; one more is -8114, which TRY cannot trap', async () => {
    expect((await run(completing(50), 'type "x"')).screen.latest.completer.items).toHaveLength(50);
    const { runner, output } = await run(completing(51), 'type "x"', { mayFail: true });
    expect([runner.outcome.problem.code, output]).toEqual([-8114, []]);
  });
});

test('a text is cut to the width of its field, and the variable keeps the rest', async () => {
  const text = 'abcdefghijklmnopqrstuvwxyz';
  const body = `LET a = "${text}" LET b = a INPUT BY NAME a, b WITHOUT DEFAULTS DISPLAY BY NAME a DISPLAY a`;
  const { output } = await run(
    withForm(gridForm('EDIT a', 'EDIT b, SCROLL'), body, 'DEFINE a, b STRING'),
    `expect field a "${text.slice(0, 24)}"\nexpect field b "${text}"\nkey Tab\naction accept`,
  );
  expect(output).toEqual([text]);
});
