import { describe, expect, test } from 'vitest';
import { findAggregate } from '../../core/dialog/script/find-on-screen';
import { everyBlock, orderForm } from './blocks';
import { outcomeOf, run, withForm } from './harness';

function tableForm({ attributes = '', amount = '', footer = '', more = '' } = {}) {
  return `LAYOUT TABLE ${attributes}\n{\n[n       |q       ]\n[n       |q       ]\n${footer}}\nEND END
    ATTRIBUTES EDIT n = FORMONLY.name; EDIT q = FORMONLY.amount TYPE DECIMAL${amount}; ${more} END INSTRUCTIONS SCREEN RECORD sr(name, amount) END`;
}
const rows = `DEFINE rows DYNAMIC ARRAY OF RECORD name STRING, amount DECIMAL(8,2) END RECORD
  = [(name: "pear", amount: 1000), (name: "apple", amount: 250.5), (name: "fig")], i INT`;
const listing = 'FOR i = 1 TO rows.getLength() DISPLAY SFMT("%1:%2", rows[i].*) END FOR';
const list = (statement, form = tableForm()) => withForm(form, `${statement}\n${listing}`, rows);

describe('INPUT ARRAY', () => {
  const editing = (rest = '', form) => list(`INPUT ARRAY rows WITHOUT DEFAULTS FROM sr.* ${rest}`, form);

  test('leaving a changed row runs its blocks in order', async () => {
    const { trace } = await run(everyBlock(['INPUT ARRAY']), 'type "z"\nkey Down');
    expect(trace.slice(3)).toEqual([
      'ON CHANGE x',
      'AFTER FIELD x',
      'ON ROW CHANGE',
      'AFTER ROW',
      'BEFORE ROW',
      'BEFORE FIELD x',
    ]);
  });

  test('rows are edited, inserted, appended and deleted', async () => {
    const script =
      'action delete\naction insert\ntype "new"\nrow sr 3\nkey Tab\ntype "3"\nkey Tab\ntype "last"\naction accept';
    expect((await run(editing(), script)).output).toEqual(['new:', 'apple:250.50', 'fig:3.00', 'last:']);
  });

  test('an untouched temporary row vanishes, and AFTER ROW sees it gone', async () => {
    const files = editing(
      'AFTER INSERT DISPLAY "never" AFTER ROW MESSAGE arr_curr() || "/" || arr_count() END INPUT',
    );
    expect(
      (
        await run(
          files,
          'action append\nkey Up\nexpect message "4/3"\nexpect field name "fig"\naction accept',
        )
      ).output,
    ).toHaveLength(3);
  });

  test('DEFAULT and REQUIRED apply to new rows only', async () => {
    const form = tableForm({ amount: ', DEFAULT = 5' }).replace('FORMONLY.name', 'FORMONLY.name, REQUIRED');
    const script =
      'row sr 3\nexpect field amount ""\naction append\nexpect field amount "5.00"\nset amount "6"\nkey Up\nexpect error -1305\nexpect focus name';
    await run(editing('', form), script);
  });

  test('NOT NULL holds the user in an old row too', async () => {
    await run(
      editing('', tableForm({ amount: ', NOT NULL' })),
      'row sr 3\nkey Up\nexpect error -1305\nexpect focus amount\nexpect field name "fig"',
    );
  });

  test('alone it empties the array by default, and in a DIALOG it keeps the rows', async () => {
    expect(
      (await run(list('INPUT ARRAY rows FROM sr.*'), 'expect field name ""\naction accept')).output,
    ).toEqual([]);
    await run(list('DIALOG INPUT ARRAY rows FROM sr.* END INPUT END DIALOG'), 'expect field name "pear"');
  });

  test('MAXCOUNT, the row options and CANCEL DELETE set limits', async () => {
    const files = editing(
      'ATTRIBUTES(MAXCOUNT = 3, INSERT ROW = FALSE) BEFORE DELETE CANCEL DELETE END INPUT',
    );
    expect(
      (
        await run(
          files,
          'expect action insert disabled\naction append\nexpect error -1307\naction delete\naction accept',
        )
      ).output,
    ).toHaveLength(3);
  });

  test('GET_FLDBUF and FIELD_TOUCHED mean the current row', async () => {
    const files = editing(
      'ON ACTION ask MESSAGE GET_FLDBUF(sr.name), FIELD_TOUCHED(sr.*) USING "&" END INPUT',
    );
    await run(
      files,
      'type "p"\naction ask\nexpect message "p1"\nkey Down\naction ask\nexpect message "apple0"',
    );
  });

  test('a DISPLAY ARRAY on the same fields touches them', async () => {
    const files =
      editing(`ON ACTION peek DISPLAY ARRAY rows TO sr.* BEFORE ROW MESSAGE DIALOG.getFieldTouched("name") END DISPLAY
      MESSAGE "outer ", FIELD_TOUCHED(amount) USING "&" END INPUT`);
    await run(files, 'action peek\nexpect message "1"\naction cancel\nexpect message "outer 1"');
  });

  test('a static array on a screen array takes its length from set_count()', async () => {
    const form =
      'SCREEN\n{\n[a   ]\n[a   ]\n}\nATTRIBUTES a = FORMONLY.a; INSTRUCTIONS SCREEN RECORD s[2](a)';
    const body = `LET fixed[3] = "c" CALL set_count(3) INPUT ARRAY fixed WITHOUT DEFAULTS FROM s.* BEFORE ROW MESSAGE arr_curr() || scr_line() END INPUT
      DISPLAY arr_count() || fixed[4]`;
    const script =
      'key Down\nkey Down\nexpect message "32"\nexpect field a "c"\nkey Down\ntype "d"\naction accept';
    expect((await run(withForm(form, body, 'DEFINE fixed ARRAY[9] OF CHAR(1)'), script)).output).toEqual([
      '4d',
    ]);
  });
});

describe('DISPLAY ARRAY', () => {
  test('sorting changes what is shown, not the array', async () => {
    const files = list(
      'DISPLAY ARRAY rows TO sr.* ON SORT MESSAGE DIALOG.getSortKey("sr") END DISPLAY DISPLAY arr_curr() USING "&"',
    );
    const { output } = await run(
      files,
      'sort name ascending\nexpect message "name"\nexpect field name "pear"\nrow sr 1\nexpect field name "apple"\ndouble-click sr 2',
    );
    expect(output.slice(0, 2)).toEqual(['3', 'pear:1000.00']);
  });

  test.each([
    ['OF RECORD name, amount STRING END RECORD', 'looks[2].name', ['red', '']],
    ['WITH DIMENSION 2 OF STRING', 'looks[2, 1]', ['red', '']],
    ['WITH DIMENSION 2 OF STRING', 'looks[2, 2]', ['', 'red']],
    ['OF STRING', 'looks[2]', ['red', 'red']],
  ])('cell attributes come from an array %s, as in %s', async (type, element, expected) => {
    const { screen } = await run(
      list(`DEFINE looks DYNAMIC ARRAY ${type} LET ${element} = "RED"
        DISPLAY ARRAY rows TO sr.* BEFORE DISPLAY CALL DIALOG.setArrayAttributes("sr", looks) END DISPLAY`),
    );
    const [{ rows }] = screen.lists.values();
    expect(rows.map(({ displays }) => displays)).toEqual([undefined, expected, undefined]);
  });

  test('under FOCUSONFIELD, Left and Right go from cell to cell, and stop at the ends of the row', async () => {
    const files = list(`DISPLAY ARRAY rows TO sr.* ATTRIBUTES(FOCUSONFIELD)
      BEFORE FIELD name, amount DISPLAY DIALOG.getCurrentItem(), " ", arr_curr() USING "&" END DISPLAY`);
    const { output } = await run(files, 'key Left\nkey Right\nkey Right\nkey Down\nkey Left');
    expect(output).toEqual(['sr.name 1', 'sr.amount 1', 'sr.amount 2', 'sr.name 2']);
  });

  test('ON APPEND and ON UPDATE edit a row in place, and cancelling undoes them', async () => {
    const edit = 'INPUT rows[arr_curr()].* WITHOUT DEFAULTS FROM sr[scr_line()].*;';
    const files = list(
      `DISPLAY ARRAY rows TO sr.* ON APPEND ${edit} ON UPDATE ${edit} ON DELETE END DISPLAY`,
    );
    const script = `action delete\naction update\ntype "x"\nkey Tab\nexpect field name "x"\naction cancel\nexpect field name "apple"
      action append\naction cancel\naction append\ntype "kiwi"\naction accept\nexpect field name "kiwi"\naction accept`;
    expect((await run(files, script)).output).toEqual(['apple:250.50', 'fig:', 'kiwi:']);
  });

  test('find goes to the next row that shows a text, round the end, and leaves int_flag alone', async () => {
    const script = `key Control-F\ntype "P"\naction accept\nexpect field name "apple"
      action findnext\nexpect field name "pear"\naction find\ntype "fig"\naction cancel\nexpect field name "pear"
      action find\ntype "kiwi"\naction accept\nexpect error -8105\naction accept`;
    const { output } = await run(list('DISPLAY ARRAY rows TO sr.* DISPLAY int_flag USING "&"'), script);
    expect(output[0]).toBe('0');
  });

  test('several rows can be selected', async () => {
    const files = list(`DISPLAY ARRAY rows TO sr.* BEFORE DISPLAY CALL DIALOG.setSelectionMode("sr", 1)
      ON SELECTION CHANGE MESSAGE DIALOG.isRowSelected("sr", 1) || DIALOG.isRowSelected("sr", 2) || DIALOG.isRowSelected("sr", 3) END DISPLAY`);
    await run(
      files,
      'row sr 1\nselect sr 3 extend\nexpect message "111"\nselect sr 2 toggle\nexpect message "101"\nrow sr 2\nexpect message "010"',
    );
  });

  test('ON FILL BUFFER gives a page at a time', async () => {
    const files = list(`DISPLAY ARRAY rows TO sr.* ATTRIBUTES(COUNT = 500) ON FILL BUFFER
      FOR i = 1 TO fgl_dialog_getBufferLength() LET rows[i].name = fgl_dialog_getBufferStart() + i - 1 END FOR END DISPLAY`);
    await run(
      files,
      'expect field name "1"\nrow sr 300\nexpect field name "300"\nkey End\nexpect field name "500"',
    );
  });

  test('a tree opens and closes, and may be filled as it opens', async () => {
    const form = `LAYOUT TREE (IDCOLUMN = id, PARENTIDCOLUMN = up, ISNODECOLUMN = more)\n{\n[n      ]\n[n      ]\n}\nEND END
      ATTRIBUTES EDIT n = FORMONLY.name; PHANTOM FORMONLY.id; PHANTOM FORMONLY.up; PHANTOM FORMONLY.more; END INSTRUCTIONS SCREEN RECORD sr(name, id, up, more) END`;
    const definitions =
      'DEFINE t DYNAMIC ARRAY OF RECORD name, id, up STRING, more BOOLEAN END RECORD = [(name: "A", id: "a", more: 1), (name: "B", id: "b")], i INT';
    const body =
      'DISPLAY ARRAY t TO sr.* ON EXPAND(i) LET i = DIALOG.appendNode("sr", i) LET t[i].name = "under ", t[i].up END DISPLAY';
    const { screen, steps } = await run(
      withForm(form, body, definitions),
      'toggle sr 1\nkey Down\nexpect field name "under a"',
    );
    const depths = () => [...screen.lists.values()][0].rows.map(({ tree }) => tree.depth);
    expect(depths()).toEqual([0, 1, 0]);
    await steps('toggle sr 1\nexpect field name "A"');
    expect(depths()).toEqual([0, 0]);
  });
});

describe('aggregates', () => {
  const totalled = (type, amount = '') =>
    tableForm({
      amount,
      footer: '[c       |t       ]\n',
      more: `AGGREGATE c = FORMONLY.howmany, AGGREGATETYPE = COUNT; AGGREGATE t = FORMONLY.total${type};`,
    });

  test.each([
    ['', '1250.50'],
    [', AGGREGATETYPE = AVG', '416.83'],
    [', AGGREGATETYPE = MIN', '250.50'],
    [', AGGREGATETYPE = MAX', '1000.00'],
    [', AGGREGATETYPE = PROGRAM', ''],
  ])('"%s" shows "%s"', async (type, total) => {
    await run(
      list('DISPLAY ARRAY rows TO sr.*', totalled(type)),
      `expect field total "${total}"\nexpect field howmany "3"`,
    );
  });

  test("they follow edits, in the column's FORMAT", async () => {
    const files = list('INPUT ARRAY rows WITHOUT DEFAULTS FROM sr.*', totalled('', ', FORMAT = "##,##&.&"'));
    await run(
      files,
      'expect field total "1,250.5"\nset amount "2000"\nkey Down\nexpect field total "2,250.5"\naction delete\nexpect field total "2,000.0"\nexpect field howmany "2"',
    );
  });

  test('one may be a column of the schema, with a localized text', async () => {
    const form = totalled(', AGGREGATETEXT = %"sum"')
      .replace('FORMONLY.total', 'stock.total')
      .replace('ATTRIBUTES', 'TABLES stock END ATTRIBUTES');
    const { screen } = await run(
      {
        ...list('DISPLAY ARRAY rows TO sr.*', `SCHEMA s ${form}`),
        's.sch': 'stock^total^5^2050^1^\n',
        'main.str': '"sum" = "Somme"\n',
      },
      'expect field stock.total "1250.50"',
    );
    expect(findAggregate(screen, 'total').attributes.aggregateText).toBe('Somme');
  });

  test('a tag that is under no column is refused', async () => {
    const form = totalled('').replace('[c       |t       ]', '[c  ]  [t   ]');
    const { problem } = await outcomeOf(list('DISPLAY ARRAY rows TO sr.*', form));
    expect(problem.message).toMatch(/f\.per:5: .*column/);
  });

  test('what the program displays takes that FORMAT too', async () => {
    const statement =
      'VAR total = 4321 DISPLAY ARRAY rows TO sr.* BEFORE DISPLAY DISPLAY BY NAME total ON ACTION other DISPLAY 5 TO total END DISPLAY';
    await run(
      list(statement, totalled(', AGGREGATETYPE = PROGRAM', ', FORMAT = "#,##&.&&"')),
      'expect field total "4,321.00"\naction other\nexpect field total "5.00"',
    );
  });
});

test('arr_curr() stays to the end of a block that deletes its row, while getCurrentRow() follows', async () => {
  const body = `LET rows[2].n = 1 DISPLAY ARRAY rows TO shown.*
    ON ACTION cut CALL DIALOG.deleteRow("shown", arr_curr()) DISPLAY arr_curr() || DIALOG.getCurrentRow("shown")
    ON ACTION tell DISPLAY SFMT("%1", arr_curr()) END DISPLAY`;
  const files = withForm(orderForm, body, 'DEFINE rows DYNAMIC ARRAY OF RECORD n, m INT END RECORD');
  expect((await run(files, 'key Down\naction cut\naction tell\naction cut')).output).toEqual([
    '21',
    '1',
    '10',
  ]);
});
