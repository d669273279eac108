import { expect, test } from 'vitest';
import { parseScript } from '../../core/dialog/script/parse-script';
import { gridForm, run, withForm } from './harness';

const body = `INPUT BY NAME a ON KEY (PREVIOUS) MESSAGE "page" END INPUT
    DISPLAY SFMT("%1 %2", a, fgl_lastkey() = fgl_keyval("accept"))`;
const files = withForm(gridForm('EDIT a'), body, 'DEFINE a STRING');

test('a letter is typed, PREVIOUS is the page key, and Return counts as accept', async () => {
  const { output } = await run(files, 'key Prior\nexpect message "page"\nkey O\nkey k\nkey Return');
  expect(output).toEqual(['Ok 1']);
});

test('a step with a key that does not exist fails', async () => {
  const { runner } = await run(files);
  expect((await runner.perform(parseScript('key Tabb'))).reason).toBe('There is no key Tabb.');
});

test('`expect error` takes a string or a number', () => {
  expect(() => parseScript('expect error required')).toThrow('Write this step as');
});
