import { dirname } from 'pathe';
import type { Environment } from '../../resources/project';
import { readNamedText } from '../../resources/trust';
import type { Diagnostic, Severity } from '../diagnostic';
import type { FileFailure } from '../file-source';
import { limits } from '../limits';
import { LineIndex } from '../line-index';
import type { Location, Range } from '../range';
import { resolve } from '../resolve-path';
import { MacroError, Macros, stringPattern } from './macros';
import { type Segment, SourceMap } from './source-map';

export interface Preprocessed {
  readonly text: string;
  readonly map: SourceMap;
  readonly diagnostics: readonly Diagnostic[];
  /** False when an included file was not found, so that names may be missing through no fault of the text. */
  readonly isComplete: boolean;
}

interface File {
  readonly path: string;
  readonly text: string;
  readonly via?: Range;
  lines?: LineIndex;
}

interface Condition {
  readonly range: Range;
  isTaken: boolean;
  hasElse: boolean;
}

const directiveOrPlace = /^[ \t]*&|__(?:LINE|FILE)__/m;
const directive = String.raw`^[ \t]*&[ \t]*(include|define|undef|ifdef|ifndef|else|endif)\b((?:\\\n|.)*)\n?`;
const lexeme = `${directive}|--#|--.*|#.*|[{}]|${stringPattern}|\`[^\`]*\`|\\w+`;
const stringOrComment = new RegExp(`(${stringPattern})|--.*|\\{[^}]*\\}`, 'g');
const maximumIncludes = 10_000;

/** Runs the `&` directives of a form or a program and expands its macros. */
export function preprocess(path: string, text: string, environment: Environment): Preprocessed {
  return new Preprocessor(path, environment).run(text);
}

function needsPreprocessing(text: string): boolean {
  // The plain searches are many times faster, and rule out most files.
  return (text.includes('&') || text.includes('E__')) && directiveOrPlace.test(text);
}

class Preprocessor {
  private readonly macros = new Macros();
  private readonly segments: Segment[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  private readonly including: string[] = [];
  private output = '';
  private includeCount = 0;
  private isComplete = true;
  private isStopped = false;

  constructor(
    private readonly path: string,
    private readonly environment: Environment,
  ) {
    for (const [name, body] of Object.entries(environment.project.defines)) {
      this.macros.definitions.set(name, { body });
    }
  }

  run(text: string): Preprocessed {
    const file = { path: this.path, text };
    if (this.macros.definitions.size > 0 || needsPreprocessing(text)) this.scan(file);
    else this.emit(file, { start: 0, end: text.length });
    const { output, diagnostics, isComplete } = this;
    return { text: output, map: new SourceMap(this.path, this.segments), diagnostics, isComplete };
  }

  private scan(file: File): void {
    const scanner = new RegExp(lexeme, 'gm');
    const conditions: Condition[] = [];
    // In a form, braces may hold a grid, whose rows a directive can choose between.
    const obeysDirectivesInBraces = /\.per$/i.test(this.path);
    const lastBrace = file.text.lastIndexOf('}');
    let copied = 0;
    let isLive = true;
    let braceEnd = 0;
    this.including.push(file.path);
    for (let match = scanner.exec(file.text); match && !this.isStopped; match = scanner.exec(file.text)) {
      const range = { start: match.index, end: scanner.lastIndex };
      const isInBraces = match.index < braceEnd;
      if (match[1] !== undefined && (!isInBraces || obeysDirectivesInBraces)) {
        if (isLive) this.emit(file, { start: copied, end: range.start });
        copied = range.end;
        const line = { start: range.start, end: range.start + match[0].trimEnd().length };
        this.obey(file, match[1], match[2] ?? '', line, conditions);
        isLive = conditions.every((condition) => condition.isTaken);
      } else if (isInBraces) {
        scanner.lastIndex = Math.min(scanner.lastIndex, braceEnd);
      } else if (match[0] === '{') {
        braceEnd = match.index < lastBrace ? file.text.indexOf('}', match.index) + 1 : 0;
      } else if (isLive) {
        const call = this.expand(file, match[0], range);
        if (!call) continue;
        this.emit(file, { start: copied, end: range.start });
        this.emit(
          file,
          { start: range.start, end: call.end },
          { text: call.text, macro: this.macros.definitions.get(match[0])?.definedAt },
        );
        copied = scanner.lastIndex = call.end;
      }
    }
    if (isLive) this.emit(file, { start: copied, end: file.text.length });
    const open = conditions.at(-1);
    if (open && !this.isStopped) this.report(file, open.range, null, 'This condition needs an &endif.');
    this.including.pop();
  }

  private expand(file: File, word: string, range: Range): { text: string; end: number } | undefined {
    const isBuiltIn = word === '__LINE__' || word === '__FILE__';
    if (!isBuiltIn && !this.macros.definitions.has(word)) return undefined;
    file.lines ??= new LineIndex(file.text);
    this.macros.definitions.set('__LINE__', { body: String(file.lines.positionAt(range.start).line) });
    this.macros.definitions.set('__FILE__', { body: JSON.stringify(file.path.split('/').at(-1)) });
    try {
      return this.macros.expandCall(word, file.text, range.end);
    } catch (error) {
      if (!(error instanceof MacroError)) throw error;
      this.report(file, range, error.code, error.message);
      if (error.isFatal) this.stop();
      return undefined;
    }
  }

  private obey(file: File, keyword: string, rest: string, line: Range, conditions: Condition[]): void {
    const [, name, parameters, body = ''] = /^\s*(\w+)(?:\(([^)]*)\))?([^]*)/.exec(rest) ?? [];
    const open = conditions.at(-1);
    if (keyword === 'ifdef' || keyword === 'ifndef') {
      if (!name) this.report(file, line, null, `&${keyword} needs the name of a macro.`);
      const isTaken = this.macros.definitions.has(name ?? '') === (keyword === 'ifdef');
      conditions.push({ range: line, isTaken, hasElse: false });
      if (conditions.length > limits.nesting) {
        this.report(file, line, null, `Conditions nest more than ${limits.nesting} levels deep.`);
        this.stop();
      }
    } else if (keyword === 'else' || keyword === 'endif') {
      if (!open || (keyword === 'else' && open.hasElse)) {
        this.report(file, line, null, `This &${keyword} has no &ifdef or &ifndef to belong to.`);
      } else if (keyword === 'endif') conditions.pop();
      else Object.assign(open, { isTaken: !open.isTaken, hasElse: true });
    } else if (conditions.some((condition) => !condition.isTaken)) {
      return;
    } else if (keyword === 'include') {
      this.include(file, rest, line);
    } else if (!name) {
      this.report(file, line, null, `&${keyword} needs the name of a macro.`);
    } else if (keyword === 'undef') {
      this.macros.definitions.delete(name);
    } else {
      this.macros.definitions.set(name, {
        parameters: parameters === undefined ? undefined : (parameters.match(/\w+/g) ?? []),
        definedAt: { path: file.path, ...line },
        body: body.replace(stringOrComment, '$1').replaceAll('\\\n', ' ').trim(),
      });
    }
  }

  private include(file: File, rest: string, line: Range): void {
    const name = /^\s*["']([^"']+)["']/.exec(rest)?.[1];
    if (!name) return this.report(file, line, null, '&include needs a file name in quotes.');
    const { project } = this.environment;
    const read = (path: string): string | FileFailure => readNamedText(this.environment, path);
    const beside = resolve(dirname(file.path), name);
    const candidates = [beside, resolve(dirname(this.path), name), resolve(project.root, name)];
    const path = candidates.find((candidate) => typeof read(candidate) === 'string') ?? beside;
    const text = read(path);
    if (typeof text !== 'string') {
      this.isComplete = false;
      const reason = text.failure === 'missing' ? 'It is looked for beside this file.' : text.message;
      this.report(file, line, -8032, `"${name}" is not included. ${reason}`, 'warning');
    } else if (this.including.includes(path)) {
      this.report(file, line, -8029, `"${name}" includes itself. Remove this line or guard it with &ifndef.`);
    } else if (this.including.length > limits.nesting || ++this.includeCount > maximumIncludes) {
      const bounds = `${limits.nesting} levels or ${maximumIncludes} files`;
      this.report(file, line, null, `Includes pass the limit of ${bounds}.`);
      this.stop();
    } else {
      this.scan({ path, text: text.endsWith('\n') ? text : `${text}\n`, via: file.via ?? line });
    }
  }

  private emit(file: File, range: Range, expansion?: { text: string; macro?: Location }): void {
    const text = expansion?.text ?? file.text.slice(range.start, range.end);
    if (this.isStopped || (text === '' && (this.segments.length > 0 || file.text !== ''))) return;
    const start = this.output.length;
    if (start + text.length > limits.sourceSize) {
      this.report(
        file,
        { start: range.start, end: range.start },
        null,
        'The source passes the limit of 16 MB.',
      );
      return this.stop();
    }
    const from = { path: file.path, ...range };
    this.segments.push({
      start,
      end: start + text.length,
      from,
      isVerbatim: !expansion,
      macro: expansion?.macro,
      via: file.via,
    });
    this.output += text;
  }

  private stop(): void {
    this.isStopped = true;
    this.isComplete = false;
  }

  private report(
    file: File,
    range: Range,
    code: number | null,
    message: string,
    severity: Severity = 'error',
  ): void {
    this.diagnostics.push({ severity, code, message, location: { path: file.path, ...range } });
  }
}
