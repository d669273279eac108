import type { CompiledForm } from '../../form/compile-form';
import type { TextEdit } from '../../text/text-edit';

/** Marks new lines that are not meant for the branch of an `&ifdef` that the text before them happens to be in. */
export function unconditional(edit: TextEdit): TextEdit & { isUnconditional: true } {
  return { ...edit, isUnconditional: true };
}

/**
 * Moves such lines past the `&endif`s that come before the next token. `edit` is for the preprocessed text, and
 * `inSource` is the same for the user's text.
 */
export function outsideBranches({ main, text }: CompiledForm, edit: TextEdit, inSource: TextEdit): TextEdit {
  const { syntax, preprocessed } = main.unit;
  if (!('isUnconditional' in edit) || preprocessed.map.isIdentity) return inSource;
  const next = syntax.tokens.find(({ start, kind }) => start >= edit.end && kind !== 'end');
  const gap = text.slice(inSource.end, next && preprocessed.map.locateInMain(next).start);
  let depth = 0;
  let moved = inSource;
  for (const { 0: line, 1: opens, index } of gap.matchAll(/^[ \t]*&[ \t]*(?:(ifn?def)|endif)\b.*\n?/gm)) {
    depth += opens ? 1 : -1;
    if (depth >= 0) continue;
    depth = 0;
    const offset = inSource.end + index + line.length;
    moved = { start: offset, end: offset, text: (line.endsWith('\n') ? '' : '\n') + inSource.text };
  }
  return moved;
}
