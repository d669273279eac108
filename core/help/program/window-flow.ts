import { functions, pureFunctions } from '../../program/library/library';
import type {
  Command,
  DialogStatement,
  Expression,
  ExpressionOf,
  FunctionSyntax,
  Statement,
} from '../../program/syntax/ast';
import { nodesIn, type ParsedModule } from './parsed-module';

/** The windows known to be open, the current one last. Empty where nothing is known. */
type Windows = readonly { readonly name: string; readonly form?: string }[];

/** Absent where the statements cannot be reached. */
type State = Windows | undefined;

/** Told of each statement, each time that it is reached, with the name of the current form if that is known. */
export type Visitor = (statement: Statement, form: string | undefined, context: Context) => void;

interface Context {
  readonly function: FunctionSyntax;
  /** The form of the dialog around the statement. */
  readonly dialogForm?: string;
}

interface Run extends Context {
  /** The states in which RETURN was reached, and EXIT, CONTINUE and the like. */
  readonly returns: State[];
  readonly leaves: State[];
}

export const nestedStatements: ReadonlySet<string> = new Set(['body', 'otherwise', 'handler']);
const deepestCalls = 50;
const keyOf = (state: State): string => JSON.stringify(state ?? null);

function meet(...states: State[]): State {
  const [first, ...others] = states.filter((state) => state !== undefined);
  return others.every((other) => other === first || keyOf(other) === keyOf(first)) ? first : [];
}

const literal = (value: Expression | undefined): string | undefined =>
  value?.kind === 'string' && !value.isLocalized ? value.text : undefined;

/** Follows a module's windows through its branches, loops and calls. A call out of the module may do anything. */
export class WindowFlow {
  private readonly functions: ReadonlyMap<string, FunctionSyntax>;
  private readonly results = new Map<FunctionSyntax, Map<string, State>>();
  /** What each OPEN FORM names, where the module agrees on that. */
  private readonly openedForms = new Map<string, string | undefined>();
  private depth = 0;

  constructor(
    private readonly module: ParsedModule,
    private readonly visit: Visitor,
  ) {
    this.functions = new Map(module.functions.map((each) => [each.name, each]));
    for (const { name, labels: [label = ''] = [], values } of nodesIn<Command>(module.functions, 'command')) {
      if (name !== 'open form') continue;
      const file = literal(values?.[0]);
      const isAgreed = !this.openedForms.has(label) || this.openedForms.get(label) === file;
      this.openedForms.set(label, isAgreed ? file : undefined);
    }
  }

  run(): void {
    const main = this.functions.get('main');
    if (main) this.call(main, [{ name: 'screen' }]);
    // Other modules may call the public functions of a library at any time.
    for (const each of this.module.functions)
      if (!this.results.has(each) || (!main && !each.isPrivate)) this.call(each, []);
  }

  private call(callee: FunctionSyntax, state: Windows): State {
    const known = this.results.get(callee) ?? new Map<string, State>();
    this.results.set(callee, known);
    const entry = this.depth > deepestCalls || known.size > deepestCalls ? [] : state;
    const key = keyOf(entry);
    if (known.has(key)) return known.get(key);
    known.set(key, []);
    const run: Run = { function: callee, returns: [], leaves: [] };
    this.depth++;
    const end = this.statements(callee.body, entry, run);
    this.depth--;
    known.set(key, meet(end, ...run.returns) ?? []);
    return known.get(key);
  }

  private statements(body: readonly Statement[], entry: State, run: Run): State {
    let state = entry;
    for (const statement of body) {
      if (statement.kind === 'label') state = [];
      for (const { callee } of nodesIn<ExpressionOf<'call'>>(statement, 'call', nestedStatements))
        if (callee && state) state = this.afterCall(callee, state);
      if (!state) continue;
      this.visit(statement, state.at(-1)?.form, run);
      state = this.statement(statement, state, run);
    }
    return state;
  }

  private afterCall(callee: Expression, state: Windows): State {
    const name = callee.kind === 'name' || callee.kind === 'member' ? callee.name : '';
    const own = this.functions.get(name);
    if (callee.kind === 'name')
      return own ? this.call(own, state) : functions.has(name) || pureFunctions.has(name) ? state : [];
    if (own?.receiver) return meet(state, this.call(own, state));
    // With an import, any method may be one of that module's types.
    return this.module.syntax.imports.length > 0 && !isOnBuiltInClass(callee) ? [] : state;
  }

  private statement(statement: Statement, state: Windows, run: Run): State {
    const firstLeave = run.leaves.length;
    const orLeft = (...ends: State[]): State => meet(...ends, ...run.leaves.slice(firstLeave));
    switch (statement.kind) {
      case 'command':
        return this.command(statement, state);
      case 'return':
        run.returns.push(state);
        return undefined;
      case 'leave':
        run.leaves.push(state);
        return state;
      case 'choice': {
        const bodies = [...statement.branches.map(({ body }) => body), statement.otherwise];
        return orLeft(...bodies.map((body) => this.statements(body, state, run)));
      }
      case 'try':
        return meet(
          this.statements(statement.body, state, run),
          this.statements(statement.handler, [], run) && state,
        );
      case 'while':
      case 'for':
      case 'foreach':
        return this.repeated(state, (entry) => orLeft(this.statements(statement.body, entry, run)));
      case 'dialog':
        return this.dialog(statement, state, run, orLeft);
      default:
        return state;
    }
  }

  private repeated(state: Windows, round: (entry: Windows) => State): State {
    if (keyOf(meet(state, round(state))) === keyOf(state)) return state;
    round([]);
    return [];
  }

  private dialog(
    dialog: DialogStatement,
    state: Windows,
    run: Run,
    orLeft: (...ends: State[]) => State,
  ): State {
    const blocks = [dialog, ...dialog.parts].flatMap((part) => ('blocks' in part ? part.blocks : []));
    const hasFields = dialog.parts.length > 0;
    const inner = hasFields ? { ...run, dialogForm: state.at(-1)?.form } : run;
    const round = (entry: Windows): State =>
      orLeft(...blocks.map(({ body }) => this.statements(body, entry, inner)));
    if (!hasFields) return this.repeated(state, round);
    // The user works in the dialog's own window, so each block starts there unless one puts another form in it.
    const showsForm = nodesIn<Command>(blocks, 'command').some(({ name }) => name === 'display form');
    return meet(state, round(showsForm ? [] : state));
  }

  private command({ name, labels: [label = ''] = [], values }: Command, state: Windows): Windows {
    const others = state.filter((window) => window.name !== label);
    if (name === 'open window') return [...others, { name: label, form: literal(values?.[0]) }];
    if (name === 'close window') return others.some((window) => !window.name) ? [] : others;
    if (name === 'display form')
      return [...state.slice(0, -1), { name: state.at(-1)?.name ?? '', form: this.openedForms.get(label) }];
    if (name !== 'current window') return state;
    const window = state.find((each) => each.name === label);
    return window ? [...others, window] : [];
  }
}

function isOnBuiltInClass(callee: Expression): boolean {
  if ('object' in callee) return isOnBuiltInClass(callee.object);
  if (callee.kind === 'call') return isOnBuiltInClass(callee.callee);
  return callee.kind === 'name' && /^(dialog|ui|base|om|os|util)$/.test(callee.name);
}
