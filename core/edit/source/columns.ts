import type { Definition, FormSyntax } from '../../form/syntax/syntax';
import type { TextEdit } from '../../text/text-edit';

// Many files set their definitions in columns: the tags line up, and so do the signs after them.

const modelCount = 4;

/** New definitions in the columns that the last ones of the file share, if blanks were spent on those. */
export function inColumns(
  { attributes, text }: FormSyntax,
  definitions: readonly string[],
): readonly string[] {
  const models = (attributes?.entries ?? []).filter(({ keyword, tag }) => keyword && tag).slice(-modelCount);
  const headers = models.map(({ start, headerEnd }) =>
    /^(\w+ +)(\w+ *)[=:]/.exec(text.slice(start, headerEnd)),
  );
  if (models.length < 2) return definitions;
  const shared = (starts: readonly (string | undefined)[]): number =>
    new Set(starts.map((start) => start?.length)).size === 1 && starts.some((start) => start?.endsWith('  '))
      ? (starts[0]?.length ?? 0)
      : 0;
  const tagColumn = shared(headers.map((header) => header?.[1]));
  const signColumn = shared(headers.map((header) => header?.[0].slice(0, -1)));
  return definitions.map((definition) =>
    definition.replace(/^(\w+ )(\w+ ?)(?=[=:])/, (_, keyword: string, tag: string) =>
      (keyword.padEnd(tagColumn) + tag).padEnd(signColumn),
    ),
  );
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
