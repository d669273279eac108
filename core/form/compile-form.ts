import type { Environment } from '../resources/project';
import type { Schema } from '../resources/schema/parse-schema';
import type { Diagnostic } from '../text/diagnostic';
import { FormBuilder } from './compile/form-builder';
import type { ResolvedRecord } from './compile/records';
import type { Scope } from './compile/scope';
import type { Block } from './syntax/syntax';
import type { FormNode } from './tree/form-node';

export interface CompiledForm {
  readonly path: string;
  readonly text: string;
  readonly environment: Environment;
  /** Always there: what is intact of a faulty form still draws and runs. */
  readonly root: FormNode;
  /** Their locations may be in included files and subforms. */
  readonly diagnostics: readonly Diagnostic[];
  /** The name after SCHEMA, unless that is FORMONLY, and the schema if it was found. */
  readonly schemaName?: string;
  readonly schema?: Schema;
  /** The syntax of the form file, and what became of each part of it. */
  readonly main: Scope;
  readonly subforms: ReadonlyMap<Block, Scope>;
  readonly records: readonly ResolvedRecord[];
}

/** Compiles the text of a `.per` file, whatever state it is in. `path` is absolute. */
export function compileForm(path: string, text: string, environment: Environment): CompiledForm {
  const builder = new FormBuilder(path, text, environment);
  const root = builder.build();
  const { main, subforms, records, scopes } = builder;
  const diagnostics = scopes.flatMap(({ unit }) => unit.diagnostics());
  const { schemaName, schema } = main.unit;
  return { path, text, environment, root, diagnostics, schemaName, schema, main, subforms, records };
}
