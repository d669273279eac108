import type {
  DialogPart,
  Expression,
  ExpressionOf,
  FieldSpec,
  FunctionSyntax,
  Statement,
} from '../../program/syntax/ast';
import type { Range } from '../../text/range';
import { boundNames } from './declarations';
import { type NamedForm, nodesIn, type ParsedModule } from './parsed-module';
import { nestedStatements, WindowFlow } from './window-flow';

/** A place where a program names a field, or with `*` a record. The range is in the preprocessed text. */
interface Naming {
  readonly prefix?: string;
  readonly name: string;
  readonly range: Range;
  /** `variable` is a name that BY NAME takes from a variable; `test` is one that is only asked about. */
  readonly how: 'written' | 'variable' | 'test';
}

export interface FieldUse extends Naming {
  readonly form: NamedForm;
}

/** A program that builds or changes a form's tree may have any field. */
const changesForms = /\b(createForm|createChild|appendChild|insertBefore|replaceChild|loadXml)\s*\(/i;
const directions = new Set(['current', 'next', 'previous']);

/** The fields that a module names at places where only one form can be the current one. */
export function fieldUses(module: ParsedModule): FieldUse[] {
  if (!module.isWhole || changesForms.test(module.source.text)) return [];
  const reached = new Map<Statement, { forms: Set<string | undefined>; owner: FunctionSyntax }>();
  new WindowFlow(module, (statement, form, context) => {
    const forms = reached.get(statement)?.forms ?? new Set();
    forms.add(statement.kind === 'leave' ? context.dialogForm : form);
    reached.set(statement, { forms, owner: context.function });
  }).run();
  return [...reached].flatMap(([statement, { forms, owner }]) => {
    const [name] = forms;
    const namings = forms.size === 1 && name ? new Namings(module, owner).of(statement) : [];
    const form = name && namings.length > 0 ? module.form(name) : undefined;
    return form?.isWhole ? namings.map((naming) => ({ ...naming, form })) : [];
  });
}

function specOf(dotted: string): FieldSpec {
  const [name = '', prefix] = dotted.split('.').reverse();
  return { prefix, name };
}

/** The syntax tree has no places for field names, so they are looked up among the tokens. */
class Namings {
  constructor(
    private readonly module: ParsedModule,
    private readonly owner: FunctionSyntax,
  ) {}

  of(statement: Statement): Naming[] {
    const tests = nodesIn<ExpressionOf<'fields'>>(statement, 'fields', nestedStatements);
    return [
      ...tests.flatMap(({ at, fields }) => this.written(fields, at, '(', 'test')),
      ...this.own(statement),
    ];
  }

  private own(statement: Statement): Naming[] {
    const { at } = statement;
    if (statement.kind === 'leave' && statement.verb === 'next field' && !directions.has(statement.target))
      return this.written([specOf(statement.target)], at, 'field');
    if (statement.kind === 'command' && statement.name === 'display to')
      return this.written(statement.fields ?? [], at, 'to');
    if (statement.kind === 'command' && statement.name === 'display by name')
      return this.byName(statement.targets ?? []);
    if (statement.kind === 'command' && statement.name === 'clear')
      return this.written(statement.fields ?? [], at, 'clear');
    if (statement.kind !== 'dialog') return [];
    const parts = statement.parts.filter((part) => part.kind !== 'call');
    const blocks = [statement, ...parts].flatMap((part) => part.blocks);
    return [
      ...parts.flatMap((part) => this.bound(part)),
      ...blocks.flatMap(({ at, event, names, infield }) => [
        ...(/ (field|change)$/.test(event)
          ? this.written(names.map(specOf), at, event.split(' ')[1] ?? '')
          : []),
        ...(infield ? this.written([specOf(infield)], at, 'infield', 'test') : []),
      ]),
    ];
  }

  private bound({ kind, at, fields, variables, columns }: DialogPart): Naming[] {
    if (fields) return this.written(fields, at, kind === 'display-array' ? 'to' : 'from');
    if (kind !== 'construct') return this.byName(variables);
    const names = columns.filter(({ name }) => name !== '*').map(({ name }) => ({ name }));
    return this.written(names, at, 'on', 'variable');
  }

  private byName(variables: readonly Expression[]): Naming[] {
    return variables.flatMap((variable) => {
      const { tokens } = this.module;
      const first = this.module.tokenIndexAt(variable.at);
      let last = first;
      while (tokens[last + 1]?.key === '.') last += 2;
      const range = { start: tokens[first]?.start ?? 0, end: tokens[last]?.end ?? 0 };
      return boundNames(this.module, this.owner, variable).map((name) => ({ name, range, how: 'variable' }));
    });
  }

  /** The fields are written in their order, after the first `keyword` from `at` on. */
  private written(
    fields: readonly FieldSpec[],
    at: number,
    keyword: string,
    how: Naming['how'] = 'written',
  ): Naming[] {
    const { tokens } = this.module;
    let index = this.module.tokenIndexAt(at);
    while (index < tokens.length && tokens[index]?.key !== keyword) index++;
    return fields.flatMap(({ prefix, name }) => {
      const isName = (): boolean => tokens[index]?.key === name && tokens[index + 1]?.key !== '.';
      do index++;
      while (index < tokens.length && !isName());
      const token = tokens[index];
      return token ? { prefix, name, range: token, how } : [];
    });
  }
}
