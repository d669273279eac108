import { FatalError } from '../../values/errors';
import type { ExpressionOf } from '../syntax/ast';
import { type Builder, constant, failing, type Operand } from './builder';
import type { Scope } from './module';
import { isDefined } from './operands';
import { memberOperand, variableOperand } from './place';
import { predefinedOperand } from './predefined';

function lookUp(builder: Builder, scopes: readonly Scope[], name: string): Operand | undefined {
  const scope = scopes.find((candidate) => candidate.has(name));
  const [variable, known] = [scope?.variables.get(name), scope?.constants.get(name)];
  return variable ? variableOperand(variable, builder.context) : known && constant(known.value, known.type);
}

function undefinedName(builder: Builder, name: string, at: number, scopes: readonly Scope[]): Operand {
  if (!builder.module.isComplete) {
    return failing(
      () => new FatalError(`${name} is not defined. It may belong to a file that was not found.`),
    );
  }
  const names = (): string[] =>
    scopes.flatMap((scope) => [...scope.variables.keys(), ...scope.constants.keys()]);
  return builder.mistake(
    at,
    -4369,
    `The symbol ${name} does not represent a defined variable.${builder.module.hints.didYouMean(name, names)}`,
  );
}

export function compileName(builder: Builder, name: string, at: number): Operand {
  const found = lookUp(builder, builder.scopes, name) ?? predefinedOperand(builder, name);
  if (found) return found;
  const isPackage = builder.module.syntax.packages.some((imported) => imported.name === name);
  return isPackage
    ? builder.unsupported(at, `The package ${name}`)
    : undefinedName(builder, name, at, builder.scopes);
}

/** Of a record, or what a module defines. */
export function compileMember(builder: Builder, { object, name, at }: ExpressionOf<'member'>): Operand {
  const { module } = builder;
  if (object.kind === 'name' && !isDefined(builder, object.name)) {
    const scope = object.name === module.name ? module.scope : module.imports.get(object.name)?.exported;
    if (scope) return lookUp(builder, [scope], name) ?? undefinedName(builder, name, at, [scope]);
  }
  return memberOperand(builder, builder.compile(object), name, at);
}
