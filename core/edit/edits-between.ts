import { diffArrays } from 'diff';
import { type TextEdit, trimmed } from '../text/text-edit';

/** Comparing takes the square of the lines that differ, and so many edits are no better for an editor than one. */
const mostChangedLines = 200;

/** One edit for each run of changed lines, without what the old and the new run start and end with. */
export function editsBetween(before: string, after: string): TextEdit[] {
  const linesOf = (text: string): string[] => text.split(/(?<=\n)/);
  const runs = diffArrays(linesOf(before), linesOf(after), { maxEditLength: mostChangedLines });
  if (!runs) return [trimmed(before, { start: 0, end: before.length, text: after })];

  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of runs) {
    const text = value.join('');
    const end = added ? offset : offset + text.length;
    if (added || removed) {
      const begun = edits.at(-1)?.end === offset ? edits.pop() : undefined;
      edits.push({ start: begun?.start ?? offset, end, text: (begun?.text ?? '') + (added ? text : '') });
    }
    offset = end;
  }
  return edits.map((edit) => trimmed(before, edit));
}
