import { parseColumn } from './parse-field';
import type { FormSyntax, RecordMember, ScreenRecord } from './syntax';
import { nameOf, type TokenReader } from './token-reader';

function atInstruction(reader: TokenReader): boolean {
  return (
    reader.at('SCREEN') || reader.atKeyword('DELIMITERS') || reader.at('SAMPLE', 1) || reader.atSectionEnd()
  );
}

/** One entry of INSTRUCTIONS. A screen record is returned; the other entries are stored in `form`. */
export function parseInstruction(reader: TokenReader, form: FormSyntax): ScreenRecord | undefined {
  const errors = reader.problems.errorCount;
  let record: ScreenRecord | undefined;
  if (reader.at('SCREEN')) {
    record = parseRecord(reader);
  } else if (reader.take('DELIMITERS')) {
    form.delimiters = reader.takeKind('string');
    if (!form.delimiters) reader.expected('two characters in quotes');
  } else if (reader.at('DEFAULT') && reader.at('SAMPLE', 1)) {
    reader.next();
    reader.next();
    form.sample = reader.take('=') && reader.takeKind('string');
    if (!form.sample) reader.expected('= and a string');
  } else if (!reader.at(';')) {
    reader.unexpected('SCREEN RECORD, DELIMITERS or END');
    reader.skipPast(() => atInstruction(reader));
  }
  if (reader.problems.errorCount > errors) reader.skipUntil(() => atInstruction(reader));
  reader.take(';');
  return record && { ...record, end: reader.offset };
}

function parseRecord(reader: TokenReader): ScreenRecord | undefined {
  const errors = reader.problems.errorCount;
  const { start } = reader.next();
  reader.next();
  const name = reader.takeName();
  if (!name) {
    reader.expected('the name of the record');
    return undefined;
  }
  const hasSize = reader.take('[');
  const size = hasSize && reader.takeKind('number');
  if (hasSize && !reader.take(']')) reader.expected(size ? 'a closing ]' : 'the number of rows');
  const opening = reader.take('(');
  const members: RecordMember[] = [];
  if (opening) {
    do {
      const member =
        reader.startsLine() && atInstruction(reader) ? reader.expected('a field name') : parseMember(reader);
      if (member) members.push(member);
    } while (reader.take(','));
    if (reader.problems.errorCount === errors && !reader.take(')'))
      reader.expected('a comma or a closing parenthesis');
  } else reader.expected('the fields of the record in parentheses');
  const parentheses = opening && { start: opening.start, end: reader.offset };
  return {
    start,
    end: reader.offset,
    name,
    size,
    members,
    parentheses,
    isBroken: reader.problems.errorCount > errors,
  };
}

function parseMember(reader: TokenReader): RecordMember | undefined {
  const { start } = reader.peek();
  if (reader.at('.', 1) && reader.at('*', 2)) {
    const table = nameOf(reader.next());
    reader.next();
    const column = nameOf(reader.next());
    return { start, end: column.end, first: { start, end: column.end, table, column }, isAll: true };
  }
  const first = parseColumn(reader);
  const last = first && (reader.take('THRU') ?? reader.take('THROUGH')) && parseColumn(reader);
  return first && { start, end: reader.offset, first, last, isAll: false };
}
