import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ScriptRecorder } from '../../core/dialog/script/recorder';
import { findField } from '../../core/dialog/script/find-on-screen';
import { Screen } from '../../core/dialog/screen';
import { startRun } from '../../core/dialog/start-run';
import { everyBlock, orderForm } from './blocks';
import { gridForm, run, withForm } from './harness';
import { memoryHost, requestFor } from './memory-host';

/** A front end that sends without waiting, as the preview does. */
function connect(files, options, host = {}) {
  const [screen, messages] = [new Screen(), []];
  const post = (message) => {
    messages.push(structuredClone(message));
    if (message.type === 'update') screen.apply(message);
  };
  const started = startRun(requestFor(options), { ...memoryHost(files), ...host, post });
  let sequence = 0;
  const send = (...events) =>
    events.forEach((event) => started.send({ type: 'event', sequence: ++sequence, event }));
  const until = (test) => vi.waitFor(() => expect(test()).toBeTruthy(), { timeout: 30_000, interval: 5 });
  const idle = () => until(() => screen.latest?.isIdle && screen.latest.acknowledged === sequence);
  return { run: started, screen, messages, send, until, idle };
}

test('keys typed ahead of a slow program reach the right fields, in order', async () => {
  const body = 'INPUT BY NAME a, b AFTER FIELD a FOR i = 1 TO 300000 END FOR END INPUT';
  const { send, idle, screen } = connect(
    withForm(gridForm('EDIT a', 'EDIT b'), body, 'DEFINE a, b STRING, i INT'),
  );
  const keys = (text) => [...text].map((key) => ({ kind: 'type', text: key }));
  send(...keys('one'), { kind: 'key', key: 'Tab' }, ...keys('twox'), { kind: 'key', key: 'Backspace' });
  await idle();
  expect(['a', 'b'].map((name) => screen.textOf(findField(screen, name)))).toEqual(['one', 'two']);
});

test.each([
  'WHILE TRUE END WHILE',
  'INPUT BY NAME a BEFORE FIELD a NEXT FIELD a END INPUT',
  'WHILE TRUE DISPLAY "again" END WHILE',
  'SLEEP 20',
])('Stop ends "%s"', async (body) => {
  const { run, messages, until } = connect(withForm(gridForm('EDIT a'), body, 'DEFINE a STRING'));
  await until(() => messages.some(({ type }) => type === 'update'));
  run.send({ type: 'stop' });
  expect(messages.at(-1)).toEqual({ type: 'end', outcome: { reason: 'stopped' } });
});

test('timers follow the real clock', async () => {
  const { messages, until } = connect({ 'main.4gl': 'MAIN MENU ON IDLE 0.01 EXIT MENU END MENU END MAIN' });
  await until(() => messages.at(-1)?.outcome?.reason === 'finished');
});

test('a recording waits for the timers that fired, so that they fire in the replay', async () => {
  const body = `MENU ON IDLE 0.25 DISPLAY "idle" EXIT MENU END MENU
    MENU ON ACTION go EXIT MENU END MENU
    MENU ON TIMER 0.125 DISPLAY "tick" LET ticks = ticks + 1 IF ticks = 3 THEN EXIT MENU END IF END MENU`;
  const files = withForm(gridForm('EDIT a'), body, 'DEFINE ticks INT');
  const { screen, send, until, messages } = connect(files);
  const recorder = new ScriptRecorder(screen);
  await until(() => screen.latest?.dialog?.actions.some(({ name }) => name === 'go'));
  recorder.record({ kind: 'action', name: 'go' });
  send({ kind: 'action', name: 'go' });
  await until(() => messages.at(-1).outcome);
  expect(recorder.text).toBe('wait 0.25\naction go\nwait 0.375\n');
  expect((await run(files, recorder.text)).output).toEqual(['idle', 'tick', 'tick', 'tick']);
});

/** Stands in for the real clock of a run. `pass` lets time go by, and the program act on it. */
function handClock() {
  let now = 0;
  const sleepers = new Set();
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  return {
    delay: (time) =>
      time > 0 ? new Promise((wake) => sleepers.add({ due: now + time, wake })) : setImmediate(),
    async pass(milliseconds) {
      for (const end = now + milliseconds; now < end;) {
        now += 50;
        for (const sleeper of sleepers) if (sleeper.due <= now && sleepers.delete(sleeper)) sleeper.wake();
        await setImmediate();
      }
    },
  };
}

test.each([
  [[2500, 2700, 200], 'go tick go go'],
  [[1000, 4500, 2900], 'go idle tick go go'],
  [[2900, 2900, 2900, 5000], 'go tick go go tick idle go'],
])('with ON IDLE and ON TIMER, pauses of %j ms are replayed as %s', async (pauses, expected) => {
  const files = {
    'main.4gl':
      'MAIN MENU ON IDLE 3 DISPLAY "idle" ON TIMER 5 DISPLAY "tick" ON ACTION go DISPLAY "go" END MENU END MAIN',
  };
  const { delay, pass } = handClock();
  const { screen, send, idle, messages } = connect(files, {}, { delay });
  const recorder = new ScriptRecorder(screen);
  await idle();
  for (const pause of pauses) {
    await pass(pause);
    recorder.record({ kind: 'action', name: 'go' });
    send({ kind: 'action', name: 'go' });
    await idle();
  }
  expect(messages.flatMap(({ output = [] }) => output).join(' ')).toBe(expected);
  expect((await run(files, recorder.text)).output.join(' ')).toBe(expected);
});

test('runs that share a memory compile the same form once', async () => {
  const [files, memory] = [{ 'f.per': gridForm('EDIT a') }, {}];
  const options = { target: { kind: 'form', path: '/project/f.per', dialog: 'input' } };
  await connect(files, options, { memory }).idle();
  const { form } = memory.last;
  await connect(files, options, { memory }).idle();
  expect(memory.last.form).toBe(form);
  await connect(files, { ...options, unsaved: { '/project/f.per': gridForm('EDIT b') } }, { memory }).idle();
  expect(memory.last.generated).toContain('formonly.b');
});

test('of 100,000 rows only a window is sent, which follows scrolling, sorting and the current row', async () => {
  const body = 'FOR i = 1 TO 100000 LET rows[i].n = i END FOR DISPLAY ARRAY rows TO shown.*';
  const { send, idle, screen } = connect(
    withForm(orderForm, body, 'DEFINE i INT, rows DYNAMIC ARRAY OF RECORD n, m INT END RECORD'),
  );
  await idle();
  const list = () => screen.listOf(findField(screen, 'v').id);
  expect([list().length, list().rows.length]).toEqual([100_000, 60]);
  send({ kind: 'scroll', list: list().id, offset: 5000, count: 3 });
  await idle();
  expect(list().rows.map(({ cells }) => cells[0])).toEqual(['5001', '5002', '5003']);
  send({ kind: 'sort', list: list().id, field: list().columns[0], descending: true });
  await idle();
  expect(list()).toMatchObject({ current: 99_999, offset: 99_998 });
});

test('lists that ask for rows one after another get one update', async () => {
  let timers = Promise.resolve();
  const { send, idle, screen, messages } = connect(
    everyBlock(['INPUT ARRAY', 'DISPLAY ARRAY']),
    {},
    { delay: () => timers },
  );
  await idle();
  messages.length = 0;
  let fire;
  timers = new Promise((resolve) => (fire = resolve));
  for (const list of screen.lists.keys()) {
    send({ kind: 'scroll', list, offset: 1, count: 1 });
    await setImmediate();
  }
  fire();
  await idle();
  expect(messages.filter(({ isIdle }) => isIdle)).toHaveLength(1);
  expect([...screen.lists.values()].map(({ offset }) => offset)).toEqual([1, 1]);
});

test('the inspection has buffers, variables, and the condition with its rows while it is typed', async () => {
  const files = {
    'f.per': gridForm('EDIT id TYPE INTEGER', 'EDIT city', 'EDIT for TYPE INTEGER, INCLUDE = (7)'),
  };
  const { send, idle, screen } = connect(files, {
    isInspected: true,
    target: { kind: 'form', path: '/project/f.per', dialog: 'construct' },
  });
  send({ kind: 'type', text: '<3' });
  await idle();
  const { fields, query, scopes } = screen.latest.inspection;
  expect(fields[0]).toMatchObject({ name: 'formonly.id', buffer: '<3', isTouched: true });
  expect(query).toMatchObject({
    condition: 'id<3',
    count: 2,
    rows: [
      ['1', 'Amsterdam', '7'],
      ['2', 'Barcelona', '7'],
    ],
  });
  expect(scopes[1].variables).toEqual([{ name: 'entry_where', type: 'STRING', value: null }]);
});

test('a query on more columns than SQLite holds still gives its condition, and says why it has no rows', async () => {
  const fields = Array.from({ length: 2001 }, (_, index) => `EDIT c${index}`);
  const target = { kind: 'form', path: '/project/f.per', dialog: 'construct' };
  const { screen } = await run({ 'f.per': gridForm(...fields) }, 'type "a"', { target, isInspected: true });
  expect(screen.latest.inspection.query).toMatchObject({
    condition: "c0='a'",
    problem: 'formonly has 2001 columns, and a table of SQLite holds 2000.',
  });
});

test('a restart on unsaved text keeps what was typed, the row and the focus', async () => {
  const files = everyBlock(['INPUT', 'INPUT ARRAY']);
  const first = connect(files);
  await first.idle();
  const id = (name) => findField(first.screen, name).id;
  first.send(
    { kind: 'type', text: 'kept' },
    { kind: 'focus', field: id('y'), row: 1 },
    { kind: 'type', text: 'half' },
  );
  await first.idle();
  first.run.send({ type: 'snapshot' });
  const options = {
    resume: first.messages.at(-1).snapshot,
    unsaved: { '/project/f.per': orderForm.replace('FORMONLY.y', 'FORMONLY.y, UPSHIFT') },
  };
  await run(
    files,
    'expect field a "kept"\nexpect field x "x2"\nexpect focus y\ntype "way"\nexpect field y "HALFWAY"',
    options,
  );
});

test('a form with a mistake does not start, and says where', async () => {
  const { messages, until } = connect(
    { 'f.per': 'LAYOUT GRID\n{\n[a ]\n}\nEND END' },
    { target: { kind: 'form', path: '/project/f.per', dialog: 'input' } },
  );
  await until(() => messages.length > 0);
  expect(messages).toMatchObject([
    { outcome: { reason: 'not-started', problems: [{ code: -2975, at: { line: 3 } }] } },
  ]);
});

test('a recorded script replays', async () => {
  const files = everyBlock(['INPUT', 'INPUT ARRAY']);
  const { runner, screen, trace } = await run(files);
  const recorder = new ScriptRecorder(screen);
  const id = (name) => findField(screen, name).id;
  const events = [
    { kind: 'edit', field: id('a'), text: '"' },
    { kind: 'edit', field: id('a'), text: '"a' },
    { kind: 'choose', field: id('c'), value: '1' },
    { kind: 'focus', field: id('x'), row: 2 },
    { kind: 'key', key: 'Tab' },
  ];
  for (const event of events) {
    recorder.record(event);
    await runner.send(event);
  }
  recorder.expect();
  expect(recorder.text).toContain('set a "\\"a"\nset c "1"\nrow edited 3\n');
  expect((await run(files, recorder.text)).trace).toEqual(trace);
});

test('moved and hidden columns and the screen size change the tab order, in a replay too', async () => {
  const form = `LAYOUT TABLE\n{\n[a  |b  |c  |d  ]\n}\nEND END ATTRIBUTES a = FORMONLY.a; b = FORMONLY.b;
    c = FORMONLY.c, HIDDEN@SMALL; d = FORMONLY.d; END INSTRUCTIONS SCREEN RECORD sr(a THRU d) END`;
  const files = withForm(
    form,
    'OPTIONS FIELD ORDER FORM INPUT ARRAY rows FROM sr.*',
    'DEFINE rows DYNAMIC ARRAY OF RECORD a, b, c, d STRING END RECORD',
  );
  const { screen } = await run(files);
  const recorder = new ScriptRecorder(screen);
  const [a, b, c, d] = [...'abcd'].map((name) => findField(screen, name).id);
  recorder.record({ kind: 'move-columns', fields: [d, b, c, a] });
  recorder.record({ kind: 'hide-column', field: b, hidden: true });
  recorder.record({ kind: 'screen-size', size: 'small' });
  await run(files, `${recorder.text}key Shift-Tab\nexpect focus d`);
});
