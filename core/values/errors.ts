/** The texts of the vendor's error numbers that the runtime raises. */
const texts: Record<number, string> = {
  [-201]: 'A syntax error has occurred.',
  [-206]: 'The specified table is not in the database.',
  [-217]: 'Column not found in any table in the query.',
  [-254]: 'Too many or too few host variables given.',
  [-255]: 'Not in transaction.',
  [-268]: 'Unique constraint violated.',
  [-284]: 'A subquery has returned not exactly one row.',
  [-310]: 'Table already exists in database.',
  [-391]: 'Cannot insert a null into column.',
  [-400]: 'Fetch attempted on unopen cursor.',
  [-404]: 'The cursor or statement is not available.',
  [-535]: 'Already in transaction.',
  [-805]: 'Cannot open file for load.',
  [-846]: 'Number of values in load file is not equal to number of columns.',
  [-1102]: 'Field name not found in form.',
  [-1107]: 'Field subscript out of bounds.',
  [-1108]: 'Record name not in form.',
  [-1109]: 'List and record field counts differ.',
  [-1110]: 'The form cannot be opened.',
  [-1114]: 'No form has been displayed.',
  [-1119]: 'NEXT FIELD name not found in form.',
  [-1129]: 'Field in BEFORE/AFTER clause not found in form.',
  [-1133]: 'The NEXT OPTION name is not in the menu.',
  [-1140]: 'NEXT OPTION is a hidden option.',
  [-1141]: 'Cannot close window with active INPUT, DISPLAY ARRAY, or MENU statement.',
  [-1143]: 'Window is already open.',
  [-1202]: 'An attempt was made to divide by zero.',
  [-1204]: 'Invalid year in date.',
  [-1205]: 'Invalid month in date.',
  [-1206]: 'Invalid day in date.',
  [-1207]: 'Converted value does not fit into the allotted space.',
  [-1210]: 'Date could not be converted to month/day/year format.',
  [-1213]: 'A character to numeric conversion process failed.',
  [-1214]: 'Value too large to fit in a SMALLINT.',
  [-1215]: 'Value too large to fit in an INTEGER.',
  [-1218]: 'String to date conversion error.',
  [-1226]: 'Decimal or money value exceeds maximum precision.',
  [-1260]: 'It is not possible to convert between the specified types.',
  [-1262]: 'Non-numeric character in datetime or interval.',
  [-1263]: 'A field in a datetime or interval is out of range.',
  [-1265]: 'Overflow occurred on a datetime or interval operation.',
  [-1267]: 'The result of a datetime computation is out of range.',
  [-1284]: 'Value will not fit in a BIGINT or INT8.',
  [-1301]: 'This value is not among the valid possibilities.',
  [-1302]: 'The two entries were not the same -- please try again.',
  [-1304]: 'Error in field.',
  [-1305]: 'This field requires an entered value.',
  [-1306]: 'Please type again for verification.',
  [-1307]: 'Cannot insert another row - the input array is full.',
  [-1309]: 'There are no more rows in the direction you are going.',
  [-1318]: 'A parameter count mismatch has occurred between the calling function and the called function.',
  [-1319]: 'The program has run out of runtime data space memory.',
  [-1320]: 'A function has not returned the correct number of values expected by the calling function.',
  [-1321]: 'A validation error has occurred as a result of the VALIDATE command.',
  [-1326]: 'An array variable has been referenced outside of its specified dimensions.',
  [-1332]: 'A character variable has referenced subscripts that are out of range.',
  [-1338]: 'The function has not been defined in any module in the program.',
  [-1373]: 'The field is not in the list of fields of the dialog.',
  [-1803]: 'Connection does not exist.',
  [-6332]: 'Front end function could not be found.',
  [-6340]: 'Cannot open file.',
  [-6344]: 'Channel: Cannot write to unopened file or pipe.',
  [-6346]: 'Channel: Cannot read from unopened file or pipe.',
  [-6372]: 'General SQL error.',
  [-8083]: 'NULL pointer exception.',
  [-8089]: 'Action not found in dialog.',
  [-8097]: 'Value too large to fit in a TINYINT.',
  [-8109]: 'JSON parse error.',
  [-8114]: 'Completer item list too long. The list must not contain more than 50 items.',
};

export function errorText(code: number): string {
  return texts[code] ?? `Error ${code}.`;
}

/** An error of the running program, which TRY and WHENEVER can handle. `detail` names the culprit. */
export class RuntimeError extends Error {
  constructor(
    readonly code: number | null,
    readonly detail = '',
  ) {
    super(code === null ? detail : `${errorText(code)} ${detail}`.trim());
  }
}

/** An error that no handler can trap. */
export class FatalError extends RuntimeError {}

export function unsupported(what: string): FatalError {
  return new FatalError(null, `${what} is not supported in a preview.`);
}
