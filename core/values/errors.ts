/** The numbers are the vendor's, and the sentences our own. */
const texts: Record<number, string> = {
  [-201]: 'The SQL statement has a syntax error.',
  [-206]: 'The database has no such table.',
  [-217]: 'No table of the query has such a column.',
  [-254]: 'The values do not match the placeholders in number.',
  [-255]: 'No transaction was begun.',
  [-268]: 'Another row has this unique key.',
  [-284]: 'The SELECT must give one row at most.',
  [-310]: 'The database has such a table already.',
  [-391]: 'The column takes no NULL.',
  [-400]: 'The cursor must be opened before a FETCH.',
  [-404]: 'The cursor or statement was never declared, or has been freed.',
  [-530]: 'The row breaks a CHECK constraint.',
  [-535]: 'A transaction has been begun already.',
  [-805]: 'LOAD cannot read its file.',
  [-846]: 'A line of the LOAD file has more or fewer values than there are columns.',
  [-1102]: 'The form has no such field.',
  [-1107]: 'The screen array has no such line.',
  [-1108]: 'The form has no such screen record.',
  [-1109]: 'The variables do not match the fields in number.',
  [-1110]: 'The form cannot be opened.',
  [-1114]: 'The window shows no form.',
  [-1119]: 'NEXT FIELD names no field of the dialog.',
  [-1129]: 'The block names no field of the form.',
  [-1133]: 'NEXT OPTION names no option of the menu.',
  [-1140]: 'NEXT OPTION names an option that is hidden.',
  [-1141]: 'A window cannot be closed while its dialog runs.',
  [-1143]: 'A window of that name is open.',
  [-1202]: 'The divisor is zero.',
  [-1204]: 'The year of the date is not valid.',
  [-1205]: 'The month of the date is not valid.',
  [-1206]: 'The day of the date is not valid.',
  [-1207]: 'The variable is too short for the number.',
  [-1210]: 'The number of days gives no date.',
  [-1213]: 'The text is not a number.',
  [-1214]: 'The number is beyond the range of a SMALLINT.',
  [-1215]: 'The number is beyond the range of an INTEGER.',
  [-1218]: 'The text is not a date.',
  [-1226]: 'The number has more digits than the DECIMAL or MONEY holds.',
  [-1260]: 'The value does not convert to that type.',
  [-1262]: 'The text is not a DATETIME or INTERVAL of that form.',
  [-1263]: 'A part of the DATETIME is beyond its range.',
  [-1265]: 'The DATETIME or INTERVAL overflows its qualifier.',
  [-1267]: 'The calculation gives a day that does not exist.',
  [-1284]: 'The number is beyond the range of a BIGINT.',
  [-1301]: 'Only certain values are valid here, and this is not one of them.',
  [-1302]: 'The second entry differs from the first. Start again.',
  [-1304]: 'This field cannot take that value.',
  [-1305]: 'This field requires a value.',
  [-1306]: 'Type it once more to confirm it.',
  [-1307]: 'The list has no room for another row.',
  [-1309]: 'The list ends here.',
  [-1318]: 'The call has the wrong number of arguments.',
  [-1320]: 'The function returned the wrong number of values.',
  [-1321]: 'VALIDATE found a value that the schema does not allow.',
  [-1326]: 'The array has no such element.',
  [-1332]: 'The subscripts lie outside the text.',
  [-1338]: 'No module defines the function.',
  [-1373]: 'The dialog does not control that field.',
  [-1803]: 'There is no such database connection.',
  [-6332]: 'The front call is unknown.',
  [-6340]: 'The file cannot be opened.',
  [-6344]: 'The channel is not open for writing.',
  [-6346]: 'The channel is not open for reading.',
  [-6372]: 'The database reported an error.',
  [-8083]: 'The object is NULL.',
  [-8089]: 'The dialog has no such action.',
  [-8097]: 'The number is beyond the range of a TINYINT.',
  [-8105]: 'No row has that text.',
  [-8106]: 'INFIELD names no field of the dialog.',
  [-8109]: 'The text is not valid JSON.',
  [-8112]: 'An argument is not valid.',
  [-8114]: 'A completer takes 50 proposals at most.',
};

const untrappable = new Set([-1320, -1326, -1332, -1338, -8114]);

export function errorText(code: number): string {
  return texts[code] ?? `Error ${code}.`;
}

/** An error of the running program. `detail` names the culprit. */
export class RuntimeError extends Error {
  constructor(
    readonly code: number | null,
    readonly detail = '',
  ) {
    super(code === null ? detail : `${errorText(code)} ${detail}`.trim());
  }

  get isTrappable(): boolean {
    return !untrappable.has(this.code ?? 0);
  }
}

/** A limit of the preview, which no handler can trap. */
export class FatalError extends RuntimeError {
  constructor(detail: string) {
    super(null, detail);
  }

  override get isTrappable(): boolean {
    return false;
  }
}

export function unsupported(what: string): FatalError {
  return new FatalError(`${what} is not supported in a preview.`);
}
