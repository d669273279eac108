import type { Schema } from '../../resources/schema/parse-schema';
import type { Severity } from '../../text/diagnostic';
import type { SourceMap } from '../../text/preprocessor/source-map';
import { Hints } from '../../text/nearest-name';
import type { Type } from '../../values/types';
import type { Value } from '../../values/value';
import type { Code, Variable } from '../machine/code';
import type { ModuleSyntax, StatementOf } from '../syntax/ast';
import type { Program } from './program';

export interface Constant {
  readonly value: Value;
  readonly type?: Type;
}

/** The names defined at one level: in a function, a module or GLOBALS. */
export class Scope {
  readonly variables = new Map<string, Variable>();
  readonly constants = new Map<string, Constant>();
  readonly types = new Map<string, Type>();

  has(name: string): boolean {
    return this.variables.has(name) || this.constants.has(name);
  }
}

export class Module {
  readonly hints = new Hints();
  readonly scope = new Scope();
  /** The part of `scope` that IMPORT FGL shows. */
  readonly exported = new Scope();
  readonly cells: Value[] = [];
  readonly functions = new Map<string, Code>();
  /** By name or alias. */
  readonly imports = new Map<string, Module>();
  schema?: Schema;
  /** False when a file that may define names was not found, so an unknown name need not be a mistake. */
  isComplete = true;
  /** The WHENEVER in force while compiling, by condition. */
  readonly whenever = new Map<string, StatementOf<'whenever'>>();
  private readonly reported = new Set<string>();

  constructor(
    readonly program: Program,
    readonly path: string,
    readonly name: string,
    readonly syntax: ModuleSyntax,
    readonly map: SourceMap,
  ) {}

  /** The scopes that a function of this module sees, nearest first. */
  get scopes(): Scope[] {
    return [this.scope, this.program.globals, ...[...this.imports.values()].map(({ exported }) => exported)];
  }

  report(at: number, code: number | null, message: string, severity: Severity = 'error'): void {
    const key = severity === 'warning' ? message : `${at} ${message}`;
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.program.diagnostics.push({
      severity,
      code,
      message,
      location: this.map.locate({ start: at, end: at + 1 }),
    });
  }

  /** The same warning is given once in a module. */
  warn(at: number, message: string): void {
    this.report(at, null, message, 'warning');
  }
}
