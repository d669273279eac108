import type { IncludeEntry } from '../../form/tree/include-list';
import type { SchemaColumn } from '../../resources/schema/parse-schema';

const literal = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^\s,()]+`;

/** A value as a `.val` file writes it, quoted or not. */
export function literalOf(written: string): string | null {
  if (/^null$/i.test(written)) return null;
  return /^["']/.test(written) ? written.slice(1, -1).replace(/\\(.)/g, '$1') : written;
}

/** The INCLUDE of a column, if the `.val` file gives it one. */
export function includeOf({ validation }: SchemaColumn): IncludeEntry[] | undefined {
  const entries = validation
    .get('INCLUDE')
    ?.matchAll(new RegExp(`(${literal})(?:\\s+to\\s+(${literal}))?`, 'gi'));
  return (
    entries &&
    [...entries].map(([, from = '', to]) => ({
      from: literalOf(from),
      to: (to && literalOf(to)) ?? undefined,
    }))
  );
}
