/** The syntax tree of a 4GL module. `at` is an offset in the preprocessed text, and names are in lower case. */
import type { TimeType, TimeUnit, Type } from '../../values/types';

/** `[prefix[line].]name`, where the name may be `*`. */
export interface FieldSpec {
  readonly prefix?: string;
  readonly line?: Expression;
  readonly name: string;
}

export type Expression = { readonly at: number } & (
  | { readonly kind: 'number'; readonly text: string }
  | { readonly kind: 'string'; readonly text: string; readonly isLocalized?: boolean }
  | { readonly kind: 'time'; readonly text: string; readonly type: TimeType }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'member'; readonly object: Expression; readonly name: string }
  /** `record.*`, or with `first` and `last` the members `record.first THRU record.last`. */
  | { readonly kind: 'members'; readonly object: Expression; readonly first?: string; readonly last?: string }
  | { readonly kind: 'index'; readonly object: Expression; readonly subscripts: readonly Expression[] }
  | {
      readonly kind: 'call';
      readonly callee: Expression;
      readonly arguments: readonly Expression[];
    }
  | { readonly kind: 'operation'; readonly operator: string; readonly operands: readonly Expression[] }
  | { readonly kind: 'assignment'; readonly target: Expression; readonly value: Expression }
  | { readonly kind: 'units'; readonly operand: Expression; readonly unit: TimeUnit }
  /** EXTEND, or without an operand CURRENT. */
  | { readonly kind: 'extend'; readonly operand?: Expression; readonly type: TimeType }
  | { readonly kind: 'fields'; readonly operator: string; readonly fields: readonly FieldSpec[] }
  | { readonly kind: 'function'; readonly path: readonly string[] }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'record'; readonly members: readonly { name: string; value: Expression }[] }
  | { readonly kind: 'unsupported'; readonly what: string }
);

export type ExpressionOf<Kind> = Extract<Expression, { kind: Kind }>;

/** An entry of ATTRIBUTES or OPTIONS. The name is its words, such as `without defaults`. */
export interface Attribute {
  readonly name: string;
  readonly value?: Expression;
}

export type TypeSyntax = { readonly at: number } & (
  | { readonly kind: 'simple'; readonly type: Type }
  /** A built-in type such as CHAR(n), a TYPE, or a class. */
  | { readonly kind: 'named'; readonly path: readonly string[]; readonly sizes: readonly Expression[] }
  /** `column` is `*` for RECORD LIKE. */
  | { readonly kind: 'like'; readonly schema?: string; readonly table: string; readonly column: string }
  | { readonly kind: 'record'; readonly members: readonly Declaration[] }
  /** A size is absent for a dynamic array. */
  | { readonly kind: 'array'; readonly size?: Expression; readonly element: TypeSyntax }
  | { readonly kind: 'dictionary'; readonly element: TypeSyntax }
);

export interface Declaration {
  readonly at: number;
  /** As written. */
  readonly name: string;
  readonly type?: TypeSyntax;
  readonly value?: Expression;
  readonly attributes?: readonly Attribute[];
  readonly isInOut?: boolean;
}

export interface Definition {
  readonly kind: 'define' | 'constant' | 'type';
  readonly at: number;
  readonly declarations: readonly Declaration[];
  /** `block` is that of VAR. */
  readonly scope?: 'public' | 'private' | 'global' | 'block';
}

/** A name in SQL, which is a host variable if the program has one by that name. */
export interface SqlName {
  readonly place: Expression;
  readonly text: string;
}

/** A statement that is one call of the runtime. Each uses the few parts that it needs. */
export interface Command {
  readonly kind: 'command';
  readonly at: number;
  /** Its keywords, such as `open window`. */
  readonly name: string;
  /** Names that are not variables: of a window, a cursor, a column. */
  readonly labels?: readonly string[];
  readonly values?: readonly Expression[];
  /** The variables that it fills or binds. */
  readonly targets?: readonly Expression[];
  readonly fields?: readonly FieldSpec[];
  readonly attributes?: readonly Attribute[];
  readonly sql?: readonly (string | SqlName)[];
}

export interface DialogBlock {
  readonly at: number;
  /** Such as `before field`, `on action` or `command`. */
  readonly event: string;
  /** Its fields, keys or action. */
  readonly names: readonly string[];
  readonly infield?: string;
  /** The text and comment of a COMMAND, the seconds of a timer, the variable of ON EXPAND. */
  readonly values: readonly Expression[];
  readonly attributes: readonly Attribute[];
  readonly body: readonly Statement[];
}

export type PartKind = 'input' | 'construct' | 'input-array' | 'display-array';

export interface DialogPart {
  readonly kind: PartKind;
  readonly at: number;
  readonly variables: readonly Expression[];
  /** Absent for BY NAME. */
  readonly fields?: readonly FieldSpec[];
  readonly columns: readonly FieldSpec[];
  readonly attributes: readonly Attribute[];
  readonly blocks: readonly DialogBlock[];
}

export interface DialogStatement {
  readonly kind: 'dialog';
  readonly at: number;
  /** A `declared` one is the body of a module-level DIALOG, which a SUBDIALOG calls. */
  readonly form: 'singular' | 'dialog' | 'declared' | 'menu' | 'prompt';
  readonly parts: readonly (DialogPart | ExpressionOf<'call'>)[];
  readonly attributes: readonly Attribute[];
  readonly blocks: readonly DialogBlock[];
  /** The title of a MENU, or the question of a PROMPT. */
  readonly text: readonly Expression[];
  /** Where a PROMPT puts the answer. */
  readonly target?: Expression;
}

export type Statement =
  | Definition
  | Command
  | DialogStatement
  | ({ readonly at: number } & (
      | { readonly kind: 'let'; readonly target: Expression; readonly values: readonly Expression[] }
      | { readonly kind: 'call'; readonly call: Expression; readonly targets: readonly Expression[] }
      | { readonly kind: 'return'; readonly values: readonly Expression[] }
      /** IF and CASE. */
      | {
          readonly kind: 'choice';
          readonly isCase: boolean;
          readonly subject?: Expression;
          readonly branches: readonly { at: number; test: Expression; body: readonly Statement[] }[];
          readonly otherwise: readonly Statement[];
        }
      | { readonly kind: 'while'; readonly test: Expression; readonly body: readonly Statement[] }
      | {
          readonly kind: 'for';
          readonly counter: Expression;
          readonly from: Expression;
          readonly to: Expression;
          readonly step?: Expression;
          readonly body: readonly Statement[];
        }
      | {
          readonly kind: 'foreach';
          readonly open: Command;
          readonly fetch: Command;
          readonly body: readonly Statement[];
        }
      | { readonly kind: 'try'; readonly body: readonly Statement[]; readonly handler: readonly Statement[] }
      /** EXIT, CONTINUE, ACCEPT and CANCEL; and NEXT FIELD, whose target is the field. */
      | {
          readonly kind: 'leave';
          readonly verb: 'exit' | 'continue' | 'accept' | 'cancel' | 'next field';
          readonly target: string;
        }
      | { readonly kind: 'goto' | 'label'; readonly label: string }
      | {
          readonly kind: 'whenever';
          readonly condition: string;
          readonly action: 'continue' | 'stop' | 'raise' | 'call' | 'goto';
          readonly target: readonly string[];
        }
      | { readonly kind: 'unsupported'; readonly what: string }
    ));

export type StatementOf<Kind> = Extract<Statement, { kind: Kind }>;

export interface FunctionSyntax {
  readonly kind: 'function';
  readonly at: number;
  readonly name: string;
  readonly isPrivate: boolean;
  readonly receiver?: Declaration;
  readonly parameters: readonly Declaration[];
  readonly results?: readonly TypeSyntax[];
  readonly body: readonly Statement[];
}

export interface ModuleSyntax {
  /** `IMPORT FGL`, as written. */
  readonly imports: { at: number; path: string[]; alias?: string }[];
  /** The other imports: `util`, `com`, or the last name of a Java class. */
  readonly packages: { at: number; name: string; isJava: boolean }[];
  readonly globalFiles: { at: number; path: string }[];
  /** DATABASE, unlike SCHEMA, also connects when MAIN starts. */
  schema?: { at: number; name: string; connects: boolean };
  isShortCircuit: boolean;
  /** In source order, since WHENEVER holds for all the lines after it. */
  readonly items: (Definition | FunctionSyntax | StatementOf<'whenever'>)[];
}
