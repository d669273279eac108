import { expect, test } from 'vitest';
import { orderForm } from './blocks';
import { outcomeOf, run, withForm } from './harness';

const definitions = `DEFINE dnd ui.DragDrop, i INT
  DEFINE l DYNAMIC ARRAY OF RECORD name, note STRING END RECORD = [(name: "a", note: "1"), (name: "b"), (name: "c")]
  DEFINE r DYNAMIC ARRAY OF RECORD name, note STRING END RECORD = [(name: "x"), (name: "y")]`;
const names = (array) => `FOR i = 1 TO ${array}.getLength() DISPLAY ${array}[i].name END FOR`;
const lists = (left, right = '') =>
  withForm(
    orderForm,
    `DIALOG DISPLAY ARRAY l TO edited.* ${left} END DISPLAY DISPLAY ARRAY r TO shown.* ${right} END DISPLAY
    ON ACTION done ${names('l')} ${names('r')} END DIALOG`,
    definitions,
  );
const finished = 'ON DRAG_FINISHED(dnd) MESSAGE NVL(dnd.getOperation(), "nothing")';

test('a row goes from one list to another through the five blocks', async () => {
  const files = lists(
    `ON DRAG_START(dnd) CALL dnd.setBuffer(l[arr_curr()].name)
    ON DRAG_FINISHED(dnd) IF dnd.getOperation() = "move" THEN CALL DIALOG.deleteRow("edited", arr_curr()) END IF`,
    `ON DRAG_ENTER(dnd) ON DRAG_OVER(dnd)
    ON DROP(dnd) CALL DIALOG.insertRow("shown", dnd.getLocationRow()) LET r[dnd.getLocationRow()].name = dnd.getBuffer()`,
  );
  const { trace, output } = await run(
    files,
    'drag edited 2\nhover shown 1 before move\nhover shown 3 before move\ndrop here\naction done',
  );
  expect(trace.slice(0, -1)).toEqual(
    ['DRAG_START', 'DRAG_ENTER', 'DRAG_OVER', 'DRAG_OVER', 'DROP', 'DRAG_FINISHED'].map(
      (name) => `ON ${name}`,
    ),
  );
  expect(output.join('')).toBe('acxyb');
});

test('without ON DRAG_START the selected rows are copied as text', async () => {
  const target = 'ON DROP(dnd) IF dnd.selectMimeType("text/plain") THEN DISPLAY dnd.getBuffer() END IF';
  const script = 'drag edited 1\nhover shown 1 before move\ndrop here\nexpect message "copy"';
  expect((await run(lists(finished, target), script)).output).toEqual(['a\t1']);
});

test('the user may copy only if the source offers it', async () => {
  const script = (operation) =>
    `drag edited 1\nhover shown 1 before copy\ndrop here\nexpect message "${operation}"`;
  await run(lists(`ON DRAG_START(dnd) ${finished}`, 'ON DROP(dnd)'), script('move'));
  await run(
    lists(`ON DRAG_START(dnd) CALL dnd.addPossibleOperation("copy") ${finished}`, 'ON DROP(dnd)'),
    script('copy'),
  );
});

test.each([
  ['ON DRAG_ENTER(dnd) CALL dnd.setOperation(NULL) ON DRAG_OVER(dnd) CALL dnd.setOperation("move")', 'here'],
  ['ON DRAG_OVER(dnd) CALL dnd.setOperation(NULL)', 'here'],
  ['', 'nowhere'],
])('nothing is dropped after "%s", released %s', async (blocks, where) => {
  const files = lists(`ON DRAG_START(dnd) ${finished}`, `${blocks} ON DROP(dnd) DISPLAY "dropped"`);
  const script = `drag edited 1\nhover shown 1 before move\ndrop ${where}\nexpect message "nothing"`;
  expect((await run(files, script)).output).toEqual([]);
});

test('dropInternal moves the selected rows within their list, and only there', async () => {
  const moving = 'ON DRAG_START(dnd) ON DROP(dnd) CALL dnd.dropInternal()';
  const files = lists(`BEFORE DISPLAY CALL DIALOG.setSelectionMode("edited", 1) ${moving}`, moving);
  const script = `row edited 1\nselect edited 2 extend\ndrag edited 1\nhover edited 4 before move\ndrop here
    expect field x "a"\naction done`;
  expect((await run(files, script)).output.join('')).toBe('cabxy');
  const { problem } = await outcomeOf(files, 'drag edited 1\nhover shown 1 before move\ndrop here');
  expect(problem.message).toContain('dropInternal()');
});

test('in a tree a node takes its children along, and cannot go under one of them', async () => {
  const form = `LAYOUT TREE (IDCOLUMN = name, PARENTIDCOLUMN = up)\n{\n[n      ]\n}\nEND END
    ATTRIBUTES EDIT n = FORMONLY.name; PHANTOM FORMONLY.up; END INSTRUCTIONS SCREEN RECORD sr(name, up) END`;
  const files = withForm(
    form,
    `DISPLAY ARRAY t TO sr.* ON DRAG_START(dnd) ON DROP(dnd) CALL dnd.dropInternal() END DISPLAY
    FOR i = 1 TO 3 DISPLAY t[i].up, "/", t[i].name END FOR`,
    `DEFINE dnd ui.DragDrop, i INT,
      t DYNAMIC ARRAY OF RECORD name, up STRING END RECORD = [(name: "a"), (name: "b", up: "a"), (name: "c")]`,
  );
  const script = `toggle sr 1\ndrag sr 1\nhover sr 2 onto move\ndrop here
    drag sr 1\nhover sr 3 onto move\ndrop here\nexpect field name "a"\naction accept`;
  expect((await run(files, script)).output).toEqual(['/c', 'c/a', 'a/b']);
});
