import { dirname } from 'pathe';
import { loadSchema } from '../../resources/schema/load-schema';
import type { SchemaColumn } from '../../resources/schema/parse-schema';
import { toInteger } from '../../values/number';
import { toText } from '../../values/text';
import { maximumSize, type Member, namedType, parseSqlType, type Type, types } from '../../values/types';
import { runnablePackages } from '../library/packages';
import type { Declaration, Expression, TypeSyntax } from '../syntax/ast';
import type { Builder } from './builder';
import { constantOf } from './initializer';

export function resolveType(builder: Builder, syntax: TypeSyntax): Type {
  const size = (expression: Expression): number =>
    Math.min(
      Math.max(toInteger(constantOf(builder, expression).value, builder.context) ?? 1, 0),
      maximumSize,
    );
  switch (syntax.kind) {
    case 'simple':
      return syntax.type;
    case 'record':
      return { kind: 'record', members: syntax.members.map((member) => resolveMember(builder, member)) };
    case 'array':
      return {
        kind: 'array',
        element: resolveType(builder, syntax.element),
        size: syntax.size && size(syntax.size),
      };
    case 'dictionary':
      return { kind: 'dictionary', element: resolveType(builder, syntax.element) };
    case 'like':
      return resolveLike(builder, syntax);
    case 'named':
      return (
        namedType(syntax.path.join('.'), syntax.sizes.map(size)) ??
        resolveName(builder, syntax.path, syntax.at)
      );
  }
}

function resolveMember(builder: Builder, { name, type, attributes = [] }: Declaration): Member {
  const entries = attributes.map(({ name, value }) => [
    name,
    value ? (toText(constantOf(builder, value).value, builder.context) ?? '') : '',
  ]);
  return {
    name,
    type: type ? resolveType(builder, type) : types.string,
    attributes: entries.length > 0 ? (Object.fromEntries(entries) as Record<string, string>) : undefined,
  };
}

function resolveName({ module, scopes }: Builder, path: readonly string[], at: number): Type {
  const [first = '', name = '', written] = [path[0], path.at(-1), path.join('.')];
  const owner = path.at(-2) === module.name ? module.scope : module.imports.get(path.at(-2) ?? '')?.exported;
  const visible = path.length === 1 ? scopes : owner ? [owner] : [];
  const found = visible.find((scope) => scope.types.has(name))?.types.get(name);
  if (found) return found;
  const isClass =
    module.syntax.packages.some((imported) => imported.name === first) || runnablePackages.has(first);
  if (isClass) return { kind: 'object', name: written };
  const known = (): string[] => [
    ...visible.flatMap((scope) => [...scope.types.keys()]),
    ...Object.keys(types),
  ];
  const message = `The type ${written} is not defined.${module.hints.didYouMean(name, known)}`;
  if (module.isComplete) module.report(at, null, message);
  return { kind: 'unknown', reason: message };
}

function columnType({ sqlType }: SchemaColumn): Type {
  return parseSqlType(sqlType) ?? types.string;
}

function resolveLike({ module }: Builder, syntax: Extract<TypeSyntax, { kind: 'like' }>): Type {
  const { at, table, column } = syntax;
  const schema = syntax.schema
    ? loadSchema(syntax.schema, dirname(module.path), module.program.environment)
    : module.schema;
  if (!schema) {
    const name = syntax.schema ?? module.syntax.schema?.name;
    if (!name && module.isComplete)
      module.report(at, null, 'LIKE needs a SCHEMA line at the top of the module.');
    return {
      kind: 'unknown',
      reason: `It is defined LIKE ${table}.${column}, and the schema ${name ?? 'of the module'} was not found.`,
    };
  }
  const columns = schema.tables.get(table);
  const found = columns?.get(column);
  if (found) return columnType(found);
  if (columns && column === '*') {
    return {
      kind: 'record',
      members: [...columns.values()].map((each) => ({ name: each.name, type: columnType(each) })),
    };
  }
  const reason = columns
    ? `The table ${table} has no column ${column}.${module.hints.didYouMean(column, () => columns.keys())}`
    : `The schema has no table ${table}.${module.hints.didYouMean(table, () => schema.tables.keys())}`;
  module.report(at, columns ? -4322 : -4320, reason);
  return { kind: 'unknown', reason };
}
