import { dirname } from 'pathe';
import type {
  Declaration,
  Definition,
  Expression,
  FunctionSyntax,
  TypeSyntax,
} from '../../program/syntax/ast';
import { loadSchema } from '../../resources/schema/load-schema';
import { firstPlaces } from '../../text/first-places';
import { remembered } from '../../text/remembered';
import { nodesIn, type ParsedModule } from './parsed-module';

/** A type may be defined by itself. */
const deepestType = 20;
const plainType =
  /^(n?(var)?char(acter)?|string|dec(imal)?|numeric|money|(big|small|tiny)?int(eger)?|(small)?float|date|boolean|text|byte)$/;

const declared = (definitions: readonly Definition[]): Declaration[] =>
  definitions.flatMap(({ declarations }) => declarations);

const moduleDeclarations = remembered(({ syntax }: ParsedModule) =>
  declared(syntax.items.filter((item) => 'declarations' in item)),
);

const ownDeclarations = remembered(({ body, parameters, receiver }: FunctionSyntax): Declaration[] => [
  // An old-style parameter gets its type from a DEFINE in the body.
  ...declared((['define', 'constant', 'type'] as const).flatMap((kind) => nodesIn<Definition>(body, kind))),
  ...parameters,
  ...(receiver ? [receiver] : []),
]);

const placesIn = remembered((declarations: readonly Declaration[]) =>
  firstPlaces(declarations.map(({ name }) => name.toLowerCase())),
);

function declarationAmong(declarations: readonly Declaration[], name: string): Declaration | undefined {
  return declarations[placesIn(declarations).get(name) ?? -1];
}

/** The variables, constants and types that a function sees, its own first. */
export function declarationsIn(module: ParsedModule, owner: FunctionSyntax | undefined): Declaration[] {
  return [...(owner ? ownDeclarations(owner) : []), ...moduleDeclarations(module)];
}

export function findDeclaration(
  module: ParsedModule,
  owner: FunctionSyntax | undefined,
  name: string,
): Declaration | undefined {
  return (
    (owner && declarationAmong(ownDeclarations(owner), name)) ??
    declarationAmong(moduleDeclarations(module), name)
  );
}

/** The names that BY NAME binds a variable by. None where its type is not known in this module. */
export function boundNames(module: ParsedModule, owner: FunctionSyntax, variable: Expression): string[] {
  const resolve = (type: TypeSyntax | undefined, depth = 0): TypeSyntax | undefined => {
    const named = type?.kind === 'named' && findDeclaration(module, owner, type.path.join('.'));
    return named && depth < deepestType ? resolve(named.type, depth + 1) : type;
  };
  const typeOf = (place: Expression): TypeSyntax | undefined => {
    if (place.kind === 'name') return resolve(findDeclaration(module, owner, place.name)?.type);
    const outer = 'object' in place ? typeOf(place.object) : undefined;
    if (place.kind === 'index') return outer && 'element' in outer ? resolve(outer.element) : undefined;
    const members = outer?.kind === 'record' ? outer.members : [];
    return place.kind === 'member' ? resolve(declarationAmong(members, place.name)?.type) : undefined;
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
