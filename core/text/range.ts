/** A span of UTF-16 offsets in a text; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A range in a named file. */
export interface Location extends Range {
  readonly path: string;
}

/** Whether a caret at `offset` touches the range, at either end too. */
export function touches(range: Range, offset: number): boolean {
  return range.start <= offset && offset <= range.end;
}
