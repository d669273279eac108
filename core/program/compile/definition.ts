import { convert } from '../../values/convert';
import { initialValue } from '../../values/storage';
import type { Type } from '../../values/types';
import type { Variable } from '../machine/code';
import type { Declaration, Definition } from '../syntax/ast';
import type { Builder } from './builder';
import { compileInitializer, constantOf } from './initializer';
import type { Scope } from './module';
import { variableOperand } from './place';
import { resolveType } from './resolve-type';

const untyped: Type = { kind: 'unknown', reason: 'It has no type.' };

/** Enters a DEFINE, CONSTANT or TYPE in `scopes`. Inside a function that is its own scope alone. */
export function define(builder: Builder, definition: Definition, scopes: readonly Scope[]): void {
  const isLocal = scopes.includes(builder.scope);
  for (const declaration of definition.declarations) {
    const name = declaration.name.toLowerCase();
    const type = declaration.type && resolveType(builder, declaration.type);
    if (definition.kind === 'type') {
      for (const scope of scopes) scope.types.set(name, type ?? untyped);
    } else if (definition.scope === 'block') {
      defineLocal(builder, declaration, type, true);
    } else if (scopes[0]?.has(name)) {
      // Each module of a program may repeat the same GLOBALS.
      if (definition.scope === 'global') continue;
      builder.module.report(declaration.at, -4319, `${declaration.name} is defined more than once.`);
    } else if (definition.kind === 'constant') {
      const given = declaration.value ? constantOf(builder, declaration.value) : { value: null };
      const entry = type ? { value: convert(given.value, type, builder.context), type } : given;
      for (const scope of scopes) scope.constants.set(name, entry);
    } else if (isLocal) defineLocal(builder, declaration, type);
    else defineShared(builder, declaration, type ?? untyped, scopes);
  }
}

/** A variable of a block starts afresh each time that its VAR is reached. */
export function defineLocal(
  builder: Builder,
  { name, value }: Declaration,
  declared?: Type,
  isOfBlock = false,
): Variable {
  const initial = value && compileInitializer(builder, value, declared);
  const variable = { name, type: declared ?? initial?.type ?? untyped, index: builder.slotCount++ };
  builder.scope.variables.set(name.toLowerCase(), variable);
  if (!builder.code.locals.has(name.toLowerCase())) builder.code.locals.set(name.toLowerCase(), variable);
  if (isOfBlock) builder.emit(({ cells }) => void (cells[variable.index] = initialValue(variable.type)));
  const { write } = variableOperand(variable, builder.context);
  if (initial) builder.emit(({ cells }) => write(cells, initial.run(cells)));
  return variable;
}

function defineShared(
  builder: Builder,
  { name, value }: Declaration,
  type: Type,
  scopes: readonly Scope[],
): void {
  const { cells, program } = builder.module;
  const variable = { name, type, cells, index: cells.push(null) - 1 };
  for (const scope of scopes) scope.variables.set(name.toLowerCase(), variable);
  const initial = value && compileInitializer(builder, value, type);
  program.initializers.push(() => {
    cells[variable.index] = initialValue(type);
    if (initial) variableOperand(variable, builder.context).write([], initial.run([]));
  });
}
