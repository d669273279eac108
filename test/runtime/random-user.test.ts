import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScript } from '../../core/dialog/script/parse-script';
import { everyBlock } from './blocks';
import { run } from './harness';

const steps = [
  ...['Tab', 'Shift-Tab', 'Control-Tab', 'Up', 'Down', 'Next', 'Home', 'End', 'Backspace'].map(
    (key) => `key ${key}`,
  ),
  ...['insert', 'append', 'delete', 'delete', 'update', 'edited.append', 'shown.delete'].map(
    (name) => `action ${name}`,
  ),
  ...[...'aqxyv'].map((name) => `focus ${name}`),
  ...[1, 3, 4].flatMap((row) => [`row edited ${row}`, `row shown ${row}`]),
  'type "t"',
  'sort x descending',
  'sort v ascending',
];

test.each([[['INPUT ARRAY']], [['DISPLAY ARRAY']], [['INPUT', 'INPUT ARRAY', 'CONSTRUCT', 'DISPLAY ARRAY']]])(
  'whatever the user does in %j, each sub-dialog and row that is entered is left once',
  async (kinds) => {
    const property = fc.asyncProperty(
      fc.array(fc.constantFrom(...steps), { maxLength: 30, size: 'max' }),
      async (chosen) => {
        const { runner, trace } = await run(everyBlock(kinds));
        // A step that does not apply just now, such as a disabled action, is passed over.
        for (const step of [...chosen, 'action accept']) await runner.perform(parseScript(step));
        expect(runner.outcome).toEqual({ reason: 'finished', status: 0 });
        const sides = (pattern) =>
          trace
            .filter((block) => pattern.test(block))
            .map((block) => block[0])
            .join('');
        expect(sides(/^(BEFORE|AFTER) (INPUT|CONSTRUCT|DISPLAY)$/)).toMatch(/^(BA)+$/);
        // An inserted row is entered by BEFORE INSERT alone.
        const rows = trace
          .join(',')
          .replaceAll('BEFORE ROW,BEFORE INSERT', 'BEFORE ROW')
          .replaceAll('BEFORE INSERT', 'BEFORE ROW');
        expect(
          rows
            .match(/[A-Z]+(?= ROW(,|$))/g)
            ?.map((word) => word[0])
            .join('') ?? '',
        ).toMatch(/^(BA)*$/);
      },
    );
    await fc.assert(property, { seed: 11, numRuns: 60 });
  },
);
