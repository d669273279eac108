import { RuntimeError } from '../../values/errors';
import { distribute, initialValue } from '../../values/storage';
import { RecordValue, type Value } from '../../values/value';
import type { Code, Variable } from '../machine/code';
import type { FunctionSyntax } from '../syntax/ast';
import { Builder } from './builder';
import { compileCommand } from './command';
import { defineLocal } from './definition';
import { compileExpression } from './expression';
import { storeFor } from './place';
import { resolveType } from './resolve-type';
import { compileBody } from './statement';

export function compileFunction(code: Code, syntax: FunctionSyntax): void {
  const { module } = code;
  const builder = new Builder(module, code, compileExpression);
  builder.at = syntax.at;
  const declarations = [
    ...(syntax.receiver ? [{ ...syntax.receiver, isInOut: true }] : []),
    ...syntax.parameters,
  ];
  for (const declaration of declarations) {
    if (declaration.type) defineLocal(builder, declaration, resolveType(builder, declaration.type));
  }
  const { schema } = module.syntax;
  if (syntax.name === 'main' && schema?.connects) {
    compileCommand(builder, {
      kind: 'command',
      at: schema.at,
      name: 'default database',
      labels: [schema.name],
    });
  }
  compileBody(builder, [...syntax.body, { kind: 'return', at: syntax.at, values: [] }]);
  for (const [name, label] of builder.labels) {
    if (label.step < 0) module.report(syntax.at, -4414, `The label ${name} is not in ${syntax.name}.`);
  }
  const parameters = declarations.map((declaration) => {
    const variable = code.locals.get(declaration.name.toLowerCase());
    if (!variable) module.report(declaration.at, -4369, `The parameter ${declaration.name} has no DEFINE.`);
    return { ...(variable ?? defineLocal(builder, declaration)), isInOut: declaration.isInOut ?? false };
  });
  code.enter = entrance(builder, parameters);
}

function entrance(
  { code, context, slotCount }: Builder,
  parameters: readonly (Variable & { isInOut: boolean })[],
): Code['enter'] {
  const template = new Array<Value>(slotCount).fill(null);
  const containers: Variable[] = [];
  for (const variable of code.locals.values()) {
    const { type, index } = variable;
    if (type.kind !== 'record' && !('element' in type)) template[index] = initialValue(type);
    else if (!parameters.some((parameter) => parameter.index === index && parameter.isInOut))
      containers.push(variable);
  }
  const slots = parameters.map((parameter) => ({
    ...parameter,
    isRecord: parameter.type.kind === 'record',
    takesAnything: parameter.type.kind === 'object' || parameter.type.kind === 'unknown',
    put: storeFor(parameter.type, context),
  }));
  return (values) => {
    const cells = template.slice();
    for (const { index, type } of containers) cells[index] = initialValue(type);
    let isAlike = values.length === slots.length;
    let position = 0;
    for (const { index, isInOut, isRecord, takesAnything, put } of slots) {
      const value = values[position++] ?? null;
      if (isInOut && value !== null) cells[index] = value;
      else if (isAlike && (takesAnything || value === null || isRecord === value instanceof RecordValue))
        put(cells, index, value);
      else isAlike = false;
    }
    if (isAlike) return cells;
    // `record.*` gives its members one by one, and a record parameter takes as many.
    const skipped = Number(slots[0]?.isInOut ?? false);
    const targets = slots.slice(skipped).map(({ index, type }) => ({ cells, index, type }));
    if (distribute(values.slice(skipped), targets, context)) return cells;
    throw new RuntimeError(-1318, `${code.name}() takes ${slots.length} and was given ${values.length}.`);
  };
}
