import type { FunctionSyntax, ModuleSyntax, Statement } from './ast';
import { Cursor } from './cursor';
import { ParseError, tokenize } from './lexer';
import { parseOptions } from './parse-command';
import { parseDefinition, parseParameters, parseSignature } from './parse-definition';
import { parseDialog } from './parse-dialog';
import { parseDatabaseName } from './parse-sql';
import { parseBody, parseWhenever } from './parse-statement';

const maximumErrors = 50;

/** Never throws. After an error it goes on with the next function. */
export function parseModule(source: string): { module: ModuleSyntax; errors: ParseError[] } {
  const errors: ParseError[] = [];
  const cursor = new Cursor(tokenize(source, errors), source);
  const isTruncated = errors.some(({ severity }) => severity === 'error');
  const module: ModuleSyntax = {
    imports: [],
    packages: [],
    globalFiles: [],
    isShortCircuit: false,
    items: [],
  };
  while (cursor.token.kind !== 'end' && errors.length < maximumErrors) {
    const { position } = cursor;
    try {
      parseItem(cursor, module);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      if (!isTruncated || error.at < source.length) errors.push(error);
      if (cursor.position === position) cursor.next();
      while (!startsFunction(cursor)) cursor.next();
    }
  }
  return { module, errors };
}

function startsFunction({ token }: Cursor): boolean {
  return (
    token.kind === 'end' || (token.startsLine && /^(function|main|report|public|private)$/.test(token.key))
  );
}

function parseItem(cursor: Cursor, module: ModuleSyntax): void {
  const { at } = cursor;
  const scope = cursor.takeAny('public', 'private');
  const header = { kind: 'function', at, isPrivate: scope === 'private' } as const;
  if (/^(define|constant|type)$/.test(cursor.token.key)) module.items.push(parseDefinition(cursor, scope));
  else if (cursor.take('main'))
    module.items.push({ ...header, name: 'main', parameters: [], body: parseTo(cursor, 'main') });
  else if (cursor.take('function')) {
    const [receiver] = cursor.is('(') ? parseParameters(cursor) : [];
    const name = cursor.name();
    module.items.push({
      ...header,
      name,
      receiver,
      ...parseSignature(cursor),
      body: parseTo(cursor, 'function'),
    });
  } else if (cursor.take('report')) module.items.push({ ...header, ...parseReport(cursor, at) });
  else if (cursor.take('dialog')) {
    const [name, parameters] = [cursor.name(), parseParameters(cursor)];
    const body: Statement[] = [];
    while (/^(define|constant|type)$/.test(cursor.token.key)) body.push(parseDefinition(cursor));
    module.items.push({
      ...header,
      name,
      parameters,
      body: [...body, parseDialog(cursor, 'declared', parseBody)],
    });
  } else if (cursor.take('import')) parseImport(cursor, module, at);
  else if (cursor.take('globals')) parseGlobals(cursor, module, at);
  else if (cursor.take('whenever')) module.items.push(parseWhenever(cursor, at));
  else if (cursor.take('package')) cursor.path();
  else if (cursor.take('options')) {
    module.isShortCircuit ||= parseOptions(cursor).some(({ name }) => name === 'short circuit');
  } else if (cursor.is('schema') || cursor.is('database')) {
    module.schema = { at, connects: cursor.name() === 'database', name: parseDatabaseName(cursor) };
  } else if (!cursor.take(';')) throw cursor.expected('MAIN, FUNCTION or a definition');
}

function parseTo(cursor: Cursor, word: string): Statement[] {
  const body = parseBody(cursor);
  cursor.expect('end', word);
  return body;
}

/** A report cannot run, so its body is passed over. */
function parseReport(cursor: Cursor, at: number): Pick<FunctionSyntax, 'name' | 'parameters' | 'body'> {
  const name = cursor.name();
  while (!cursor.take('end', 'report')) if (cursor.next().kind === 'end') throw cursor.expected('END REPORT');
  return { name, parameters: [], body: [{ kind: 'unsupported', at, what: `REPORT ${name}` }] };
}

function parseImport(cursor: Cursor, module: ModuleSyntax, at: number): void {
  const kind = cursor.takeAny('fgl', 'java');
  const path = [cursor.ofKind('word').text];
  while (cursor.take('.')) path.push(cursor.is('*') ? cursor.next().text : cursor.ofKind('word').text);
  if (kind === 'fgl') module.imports.push({ at, path, alias: cursor.take('as') ? cursor.name() : undefined });
  else {
    const names = kind === 'java' ? [path[0], path.at(-1)] : path;
    module.packages.push(
      ...names.map((name = '') => ({ at, name: name.toLowerCase(), isJava: kind === 'java' })),
    );
  }
}

function parseGlobals(cursor: Cursor, module: ModuleSyntax, at: number): void {
  if (cursor.token.kind === 'string') module.globalFiles.push({ at, path: cursor.next().text });
  else
    while (!cursor.take('end', 'globals'))
      if (!cursor.take(';')) module.items.push(parseDefinition(cursor, 'global'));
}
