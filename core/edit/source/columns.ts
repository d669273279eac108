import type { Definition, FormSyntax } from '../../form/syntax/syntax';
import type { TextEdit } from '../../text/text-edit';

// Many files set their definitions in columns: the tags line up, and so do the signs after them.

const modelCount = 4;

/** A new definition in the columns that the last ones of the file share, if blanks were spent on those. */
export function inColumns({ attributes, text }: FormSyntax, definition: string): string {
  const models = (attributes?.entries ?? []).filter(({ keyword, tag }) => keyword && tag).slice(-modelCount);
  const headers = models.map(({ start, headerEnd }) =>
    /^(\w+ +)(\w+ *)[=:]/.exec(text.slice(start, headerEnd)),
  );
  const [written, keyword, tag] = /^(\w+ )(\w+ ?)(?=[=:])/.exec(definition) ?? [];
  if (!written || !keyword || !tag || models.length < 2) return definition;
  const shared = (starts: readonly (string | undefined)[]): number =>
    new Set(starts.map((start) => start?.length)).size === 1 && starts.some((start) => start?.endsWith('  '))
      ? (starts[0]?.length ?? 0)
      : 0;
  const tagColumn = shared(headers.map((header) => header?.[1]));
  const signColumn = shared(headers.map((header) => header?.[0].slice(0, -1)));
  return (keyword.padEnd(tagColumn) + tag).padEnd(signColumn) + definition.slice(written.length);
}

/** Another type keyword, which leaves the tag in its column if blanks had put it there. */
export function keywordReplacement(
  text: string,
  keyword: NonNullable<Definition['keyword']>,
  written: string,
): TextEdit {
  const blanks = /^ */.exec(text.slice(keyword.end, keyword.end + 40))?.[0].length ?? 0;
  const { start, end } = keyword;
  return blanks < 2
    ? { start, end, text: written }
    : { start, end: end + blanks, text: `${written} `.padEnd(end + blanks - start) };
}
