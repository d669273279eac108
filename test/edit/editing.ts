import { expect } from 'vitest';
import { outlineOf } from '../../core/edit/outline/outline';
import { runCommand } from '../../core/edit/run-command';
import { applyEdits } from '../../core/text/text-edit';
import { compile } from '../form/forms';

export const fields = (...names) => names.map((name) => `EDIT ${name} = FORMONLY.${name};`).join('\n');

/** The text after some intents, with the last result. */
export function edit(text, ...intents) {
  let result;
  for (const intent of intents) {
    result = runCommand(compile(text), intent);
    expect(result.refusal).toBeUndefined();
    text = applyEdits(text, result.edits);
  }
  expect(compile(text).diagnostics).toEqual([]);
  return { ...result, text };
}

export const refusalOf = (text, intent) => runCommand(compile(text), intent).refusal;

/** The rows between the first pair of braces. */
export const drawingOf = ({ text }) => /\{\n([^]*?)\n\s*\}/.exec(text)[1].split('\n');

/** The lines of a section, without its keyword and END. */
export const sectionOf = ({ text }, keyword) =>
  new RegExp(`${keyword}\\n([^]*?)\\n?END`, 'i').exec(text)?.[1].split('\n');

export const at = (x, y) => ({ into: 'form/0', cell: { x, y } });
export const textAt = (x, y) => `form/0@${x},${y}`;

export function resizing(text, id, changes) {
  const { shapes, part } = outlineOf(compile(text)).get(id);
  const { x, y, width, height } = { ...shapes[0], ...part };
  return { do: 'resize', id, cells: { x, y, width, height, ...changes } };
}
