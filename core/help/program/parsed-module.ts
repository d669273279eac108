import { dirname } from 'pathe';
import { findForm, readForm } from '../../dialog/ui/load-form';
import type { FormNode } from '../../form/tree/form-node';
import type { FunctionSyntax, ModuleSyntax } from '../../program/syntax/ast';
import { type Token, tokenize } from '../../program/syntax/lexer';
import { parseModule } from '../../program/syntax/parse-module';
import type { Environment } from '../../resources/project';
import { type Preprocessed, preprocess } from '../../text/preprocessor/preprocess';

const missingInclude = -8032;

export interface NamedForm {
  readonly path: string;
  readonly root: FormNode;
  /** It has no errors and lacks no included file, so a name that it does not have is really missing. */
  readonly isWhole: boolean;
}

/** A `.4gl` text as the help sees it. Offsets in `syntax` and `tokens` are those of the preprocessed text. */
export class ParsedModule {
  readonly source: Preprocessed;
  readonly syntax: ModuleSyntax;
  readonly functions: readonly FunctionSyntax[];
  readonly isWhole: boolean;
  private scanned?: Token[];
  private readonly forms = new Map<string, NamedForm | undefined>();

  constructor(
    readonly path: string,
    readonly text: string,
    readonly environment: Environment,
  ) {
    this.source = preprocess(path, text, environment);
    const { module, errors } = parseModule(this.source.text);
    this.syntax = module;
    this.functions = module.items.filter((item) => item.kind === 'function');
    this.isWhole = this.source.isComplete && errors.length === 0;
  }

  get tokens(): readonly Token[] {
    return (this.scanned ??= tokenize(this.source.text, []));
  }

  /** The index of the first token that ends after an offset. */
  tokenIndexAt(offset: number): number {
    let [low, high] = [0, this.tokens.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.tokens[middle]?.end ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The form that a run would load by this name. */
  form(name: string): NamedForm | undefined {
    if (!this.forms.has(name)) {
      const path = findForm(this.environment, dirname(this.path), name);
      const { root, diagnostics = [] } = path ? readForm(path, this.environment) : {};
      const isWhole = diagnostics.every(
        ({ severity, code }) => severity === 'warning' && code !== missingInclude,
      );
      this.forms.set(name, path && root ? { path, root, isWhole } : undefined);
    }
    return this.forms.get(name);
  }

  /** The strings that name a form, found even in functions that do not parse. */
  formNames(): Token[] {
    const { tokens } = this;
    return tokens.filter(({ kind }, index) => {
      const [third, second, previous] = [3, 2, 1].map((back) => tokens[index - back]?.key);
      const isNamed = (second === 'with' && previous === 'form') || (third === 'form' && previous === 'from');
      return kind === 'string' && isNamed;
    });
  }
}

/** Every node of a kind at or below a part of the syntax tree. `skips` names the properties not to enter. */
export function nodesIn<Node extends { kind: string }>(
  part: unknown,
  kind: Node['kind'],
  skips?: ReadonlySet<string>,
  found: Node[] = [],
): Node[] {
  if (typeof part !== 'object' || part === null) return found;
  for (const [name, value] of Object.entries(part)) if (!skips?.has(name)) nodesIn(value, kind, skips, found);
  if ('kind' in part && part.kind === kind) found.push(part as Node);
  return found;
}
