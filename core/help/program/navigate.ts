import { findImport, linker } from '../../program/compile/find-module';
import type { Declaration, FunctionSyntax } from '../../program/syntax/ast';
import { type Location, type Range, touches } from '../../text/range';
import { expandedOffset } from '../expanded-offset';
import type { OutlineEntry } from '../help';
import { findDeclaration } from './declarations';
import { fieldUses } from './field-uses';
import { columnsByPrefix } from './form-names';
import { ParsedModule } from './parsed-module';

export function functionAt({ functions }: ParsedModule, at: number): FunctionSyntax | undefined {
  return functions.findLast((each) => each.at <= at);
}

/** The functions of a module, and what it defines outside them. */
export function outlineOfProgram({ syntax: { items }, source, path }: ParsedModule): OutlineEntry[] {
  return items.flatMap((item, index): OutlineEntry[] => {
    if (item.kind === 'whenever' || source.map.locate({ start: item.at, end: item.at }).path !== path)
      return [];
    const within = (range: Range): Range => source.map.locateInMain(range);
    if (item.kind !== 'function') {
      return item.declarations.map((each) => ({
        name: each.name,
        detail: item.kind.toUpperCase(),
        kind: 'variable',
        range: within(rangeOf(each)),
        children: [],
      }));
    }
    const range = within({ start: item.at, end: (items[index + 1]?.at ?? source.text.length + 1) - 1 });
    const detail = `(${item.parameters.map(({ name }) => name).join(', ')})`;
    return [{ name: item.name, detail, kind: 'function', range, children: [] }];
  });
}

function rangeOf({ at, name }: Declaration): Range {
  return { start: at, end: at + name.length };
}

/** Where the function, variable, field, form or module at `offset` is defined. */
export function definitionInProgram(module: ParsedModule, offset: number): Location | undefined {
  const { tokens, source, environment, syntax } = module;
  const at = expandedOffset(source.map, offset);
  if (at === undefined) return undefined;
  const near = module.tokenIndexAt(at);
  const index = [near, near - 1].find((each) => {
    const token = tokens[each];
    return token && token.kind !== 'symbol' && touches(token, at);
  });
  const token = tokens[index ?? -1];
  if (!token || index === undefined) return undefined;
  if (token.kind === 'string')
    return startOf(module.formNames().includes(token) ? module.form(token.text)?.path : undefined);

  const use = fieldUses(module).find(({ range, how }) => how !== 'variable' && range.start === token.start);
  if (use) {
    const field = columnsByPrefix(use.form.root)
      .get(use.prefix ?? '')
      ?.get(use.name)?.[0];
    const { path, definition } = field?.source ?? {};
    return path && /\.per$/i.test(path) && definition ? { path, ...definition } : startOf(use.form.path);
  }
  const importedAs = (name: string | undefined): string[] =>
    syntax.imports
      .filter(({ path, alias }) => name === undefined || (alias ?? path.at(-1)?.toLowerCase()) === name)
      .flatMap(({ path }) => findImport(environment, module.path, path) ?? []);
  const qualifier = tokens[index - 1]?.key === '.' ? tokens[index - 2]?.key : undefined;
  if (qualifier) return inModules(module, importedAs(qualifier), token.key) ?? ownFunction(module, token.key);
  const declaration = findDeclaration(module, functionAt(module, at), token.key);
  const isCall = tokens[index + 1]?.key === '(';
  if (declaration && !isCall) return source.map.locate(rangeOf(declaration));
  return (
    ownFunction(module, token.key) ??
    startOf(importedAs(token.key)[0]) ??
    inModules(module, importedAs(undefined), token.key) ??
    (isCall
      ? inModules(module, [linker(environment, module.path)(token.key) ?? []].flat(), token.key)
      : undefined)
  );
}

function startOf(path: string | undefined): Location | undefined {
  return path === undefined ? undefined : { path, start: 0, end: 0 };
}

function ownFunction({ functions, source }: ParsedModule, name: string): Location | undefined {
  const found = functions.find((each) => each.name === name);
  return found && source.map.locate({ start: found.at, end: found.at });
}

function inModules(
  { environment }: ParsedModule,
  paths: readonly string[],
  name: string,
): Location | undefined {
  for (const path of paths) {
    const text = environment.files.readText(path);
    if (typeof text !== 'string') continue;
    const other = new ParsedModule(path, text, environment);
    const declaration = findDeclaration(other, undefined, name);
    const found = ownFunction(other, name) ?? (declaration && other.source.map.locate(rangeOf(declaration)));
    if (found) return found;
  }
  return undefined;
}
