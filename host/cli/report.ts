import { isAbsolute, relative } from 'pathe';
import picocolors from 'picocolors';
import { encodingLabels } from '../../core/host/encodings';
import type { SourceFile } from '../../core/host/source-file';
import type { Diagnostic, Severity } from '../../core/text/diagnostic';
import type { FileSource } from '../../core/text/file-source';
import { LineIndex } from '../../core/text/line-index';
import { remembered } from '../files/remember-files';
import { printable } from './printable';

/** A diagnostic as the command line gives it. */
export interface Finding {
  readonly severity: Severity;
  readonly code: number | null;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** Only for a place in another file, such as an included one. */
  readonly path?: string;
}

/** From the working folder where the file is below it, else in full. */
export function shownPath(path: string): string {
  const short = relative(process.cwd(), path);
  return short.startsWith('../') || isAbsolute(short) ? path : short;
}

function encodingDoubt({ text, encoding, rival, path }: SourceFile): Diagnostic[] {
  if (!rival) return [];
  const start = text.search(/[^\0-\x7f]/);
  const message =
    `This was read as ${encodingLabels[encoding]}, but it could be ${encodingLabels[rival]}. ` +
    'Say which with --encoding, or with "encoding" in formwright.json.';
  return [{ severity: 'warning', code: null, message, location: { path, start, end: start + 1 } }];
}

/** Gives each diagnostic of `file` its line and column. `files` has the texts that it includes. */
export function findingsOf(
  file: SourceFile,
  diagnostics: readonly Diagnostic[],
  files: FileSource,
): Finding[] {
  const indexes = new Map<string, LineIndex>();
  return [...encodingDoubt(file), ...diagnostics].map(
    ({ severity, code, message, location: { path, start } }) => {
      const index = remembered(indexes, path, () => {
        const text = path === file.path ? file.text : files.readText(path);
        return new LineIndex(typeof text === 'string' ? text : '');
      });
      const finding = { severity, code, ...index.positionAt(start), message };
      return path === file.path ? finding : { ...finding, path: shownPath(path) };
    },
  );
}

export function printFindings(stream: NodeJS.WriteStream, path: string, findings: readonly Finding[]): void {
  if (findings.length === 0) return;
  const { NO_COLOR, TERM } = process.env;
  const colors = picocolors.createColors(Boolean(stream.isTTY) && !NO_COLOR && TERM !== 'dumb');
  const lines = findings.map(({ severity, code, line, column, message, path: other }) => {
    const place = colors.bold(`${printable(other ?? path)}:${line}:${column}:`);
    const kind = (severity === 'error' ? colors.red : colors.yellow)(
      `${severity}${code === null ? '' : ` ${code}`}:`,
    );
    return `${place} ${kind} ${printable(message)}\n`;
  });
  stream.write(lines.join(''));
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === 'error');
}
