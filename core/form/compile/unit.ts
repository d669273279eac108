import { dirname } from 'pathe';
import type { Environment } from '../../resources/project';
import { loadSchema } from '../../resources/schema/load-schema';
import type { Schema } from '../../resources/schema/parse-schema';
import type { Diagnostic } from '../../text/diagnostic';
import { Hints } from '../../text/nearest-name';
import { type Preprocessed, preprocess } from '../../text/preprocessor/preprocess';
import type { Range } from '../../text/range';
import { parseForm } from '../syntax/parse-form';
import { Problems } from '../syntax/problems';
import type { FormSyntax } from '../syntax/syntax';
import type { NodeSource } from '../tree/form-node';

/** One form file, the main one or a subform, with its schema. */
export class Unit {
  readonly preprocessed: Preprocessed;
  readonly syntax: FormSyntax;
  readonly schema?: Schema;
  /** What is found after parsing. */
  readonly problems = new Problems();
  readonly hints = new Hints();
  /** Real table names by the prefix that fields use. */
  readonly tables = new Map<string, string>();
  private skippedWords?: ReadonlySet<string>;

  constructor(
    readonly path: string,
    text: string,
    environment: Environment,
  ) {
    this.preprocessed = preprocess(path, text, environment);
    this.syntax = parseForm(this.preprocessed.text);
    for (const { prefix, table } of this.syntax.tables?.entries ?? []) {
      if (prefix.key !== 'formonly') this.tables.set(prefix.key, table.key);
    }
    if (this.syntax.isRefused) this.problems.mute();
    this.schema = this.findSchema(environment);
    this.checkCharacters();
  }

  /** Absent for FORMONLY. */
  get schemaName(): string | undefined {
    const name = this.syntax.schema?.name;
    return name?.key === 'formonly' ? undefined : name?.text;
  }

  sourceOf(drawn: readonly Range[], definition?: Range): NodeSource {
    const { map } = this.preprocessed;
    if (map.isIdentity)
      return {
        path: this.path,
        drawn,
        definition: definition && { start: definition.start, end: definition.end },
      };
    return {
      path: this.path,
      drawn: drawn.map((range) => map.locateInMain(range)),
      definition: definition && map.locateInMain(definition),
    };
  }

  /** Reports that `name` is missing, unless it may be in text that could not be read. */
  reportMissing(code: number, name: string, range: Range, message: string): void {
    const { text, skipped } = this.syntax;
    this.skippedWords ??= new Set(
      skipped.flatMap(({ start, end }) => text.slice(start, end).toLowerCase().split(/\W+/)),
    );
    if (this.preprocessed.isComplete && !this.skippedWords.has(name))
      this.problems.error(code, range, message);
  }

  diagnostics(): Diagnostic[] {
    const { map, diagnostics, isComplete } = this.preprocessed;
    const isCutShort = !isComplete && diagnostics.some(({ severity }) => severity === 'error');
    const problems = isCutShort ? [] : [...this.syntax.problems, ...this.problems.list];
    const located = problems.map(({ range, ...problem }) => ({ ...problem, location: map.locate(range) }));
    const order = (a: Diagnostic, b: Diagnostic): number =>
      a.location.path.localeCompare(b.location.path) || a.location.start - b.location.start;
    return [...diagnostics, ...located].sort(order);
  }

  /** Bytes that an encoding does not have are read as U+FFFD. The first one stands for all. */
  private checkCharacters(): void {
    const start = this.syntax.text.indexOf('\ufffd');
    const message =
      'A character here could not be read. Reopen the file with another encoding, or type it again.';
    if (start >= 0) this.problems.warning(-8081, { start, end: start + 1 }, message);
  }

  private findSchema(environment: Environment): Schema | undefined {
    const range = this.syntax.schema?.name;
    if (!range || this.schemaName === undefined) return undefined;
    const schema = loadSchema(this.schemaName, dirname(this.path), environment, [...this.tables.values()]);
    if (!schema) {
      const advice =
        'Put it near the form or on FGLDBPATH; until then columns are not checked and have no types.';
      this.problems.warning(-6802, range, `${this.schemaName}.sch was not found. ${advice}`);
      return undefined;
    }
    const [badLine] = schema.badLines;
    if (badLine) {
      this.problems.warning(
        null,
        range,
        `${schema.path}:${badLine} is not table^column^type^length^position^ and is left out.`,
      );
    }
    for (const { table } of this.syntax.tables?.entries ?? []) {
      if (table.key === 'formonly' || schema.tables.has(table.key)) continue;
      const hint =
        this.hints.didYouMean(table.key, () => schema.tables.keys()) ||
        ' Correct its name, or extract the schema again.';
      this.problems.error(-2862, table, `The schema has no table ${table.text}.${hint}`);
    }
    return schema;
  }
}
