import { dirname } from 'pathe';
import type {
  Declaration,
  Definition,
  Expression,
  FunctionSyntax,
  TypeSyntax,
} from '../../program/syntax/ast';
import { loadSchema } from '../../resources/schema/load-schema';
import { nodesIn, type ParsedModule } from './parsed-module';

/** A type may be defined by itself. */
const deepestType = 20;
const plainType =
  /^(n?(var)?char(acter)?|string|dec(imal)?|numeric|money|(big|small|tiny)?int(eger)?|(small)?float|date|boolean|text|byte)$/;

/** The variables, constants and types that a function sees, its own first. */
export function declarationsIn(module: ParsedModule, owner: FunctionSyntax | undefined): Declaration[] {
  const definitions = [
    ...(['define', 'constant', 'type'] as const).flatMap((kind) => nodesIn<Definition>(owner?.body, kind)),
    ...module.syntax.items.filter((item) => 'declarations' in item),
  ];
  const own = definitions.filter(
    ({ at }) => owner && at > owner.at && !module.syntax.items.some((item) => item.at === at),
  );
  const declared = (list: Definition[]): Declaration[] => list.flatMap(({ declarations }) => declarations);
  // An old-style parameter gets its type from a DEFINE in the body.
  return [
    ...declared(own),
    ...(owner?.parameters ?? []),
    ...(owner?.receiver ? [owner.receiver] : []),
    ...declared(definitions.filter((definition) => !own.includes(definition))),
  ];
}

export function findDeclaration(declarations: readonly Declaration[], name: string): Declaration | undefined {
  return declarations.find((declaration) => declaration.name.toLowerCase() === name);
}

/** The names that BY NAME binds a variable by. None where its type is not known in this module. */
export function boundNames(module: ParsedModule, owner: FunctionSyntax, variable: Expression): string[] {
  const declarations = declarationsIn(module, owner);
  const resolve = (type: TypeSyntax | undefined, depth = 0): TypeSyntax | undefined => {
    const named = type?.kind === 'named' && findDeclaration(declarations, type.path.join('.'));
    return named && depth < deepestType ? resolve(named.type, depth + 1) : type;
  };
  const typeOf = (place: Expression): TypeSyntax | undefined => {
    if (place.kind === 'name') return resolve(findDeclaration(declarations, place.name)?.type);
    const outer = 'object' in place ? typeOf(place.object) : undefined;
    if (place.kind === 'index') return outer && 'element' in outer ? resolve(outer.element) : undefined;
    const members = outer?.kind === 'record' ? outer.members : [];
    return place.kind === 'member' ? resolve(findDeclaration(members, place.name)?.type) : undefined;
  };
  const namesOf = (type: TypeSyntax | undefined, name?: string, depth = 0): string[] => {
    if (type?.kind === 'record' && depth < deepestType)
      return type.members.flatMap((member) =>
        namesOf(resolve(member.type), member.name.toLowerCase(), depth + 1),
      );
    if (type?.kind === 'like' && type.column === '*') return columnsOf(module, type);
    // A type of another module may be a record.
    const isForeign = type?.kind === 'named' && !plainType.test(type.path.join('.'));
    return name === undefined || !type || isForeign ? [] : [name];
  };
  if (variable.kind === 'members') return variable.first ? [] : namesOf(typeOf(variable.object));
  if (variable.kind !== 'name' && variable.kind !== 'member') return [];
  const outer = variable.kind === 'member' ? typeOf(variable.object) : undefined;
  return outer?.kind === 'like' ? [variable.name] : namesOf(typeOf(variable), variable.name);
}

function columnsOf(
  { syntax, path, environment }: ParsedModule,
  like: { schema?: string; table: string },
): string[] {
  const name = like.schema ?? syntax.schema?.name;
  const schema = name === undefined ? undefined : loadSchema(name, dirname(path), environment);
  return [...(schema?.tables.get(like.table)?.keys() ?? [])];
}
