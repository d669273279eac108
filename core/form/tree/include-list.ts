/** One entry of INCLUDE: NULL, a value, or the range `from TO to`. */
export interface IncludeEntry {
  readonly from: string | null;
  readonly to?: string;
}

/** The `include` attribute of a field. */
export function formatInclude(entries: readonly IncludeEntry[]): string {
  const escape = (value: string): string => value.replace(/[\\|:]|^NULL$/g, '\\$&');
  const format = ({ from, to }: IncludeEntry): string =>
    from === null ? 'NULL' : escape(from) + (to === undefined ? '' : `:${escape(to)}`);
  return entries.map(format).join('|');
}

export function parseInclude(text: string): IncludeEntry[] {
  const unescape = (value: string): string => value.replace(/\\([^])/g, '$1');
  const entries = `${text}|`.matchAll(/((?:\\[^]|[^\\|:])*)(?::((?:\\[^]|[^\\|])*))?\|/g);
  return [...entries].map(([, from = '', to]) => {
    if (to !== undefined) return { from: unescape(from), to: unescape(to) };
    return { from: from === 'NULL' || from === '' ? null : unescape(from) };
  });
}
