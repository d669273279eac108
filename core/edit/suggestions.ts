import { dirname, extname, relative } from 'pathe';
import { builtInMap } from '../resources/images/built-in-map';
import { glyphMapAt } from '../resources/images/find-glyph';
import type { Environment } from '../resources/project';
import { loadXmlResource } from '../resources/xml-resource';
import type { CompiledForm } from '../form/compile-form';
import { descendants } from '../form/tree/form-node';

// What the editors offer while the user types. All of it may read files.

const sorted = (names: Iterable<string | undefined>): string[] =>
  [...new Set(names)].filter((name): name is string => Boolean(name)).sort();
const actionViews = new Set(['Button', 'ToolBarItem', 'TopMenuCommand', 'ActionDefault']);

/** The actions that the form and the project's action defaults know, and those that dialogs have by themselves. */
export function actionNames({
  root,
  environment,
  path,
}: Pick<CompiledForm, 'root' | 'environment' | 'path'>): string[] {
  const shared = loadXmlResource(environment, dirname(path), '4ad');
  const nodes = [root, ...(shared && 'root' in shared ? [shared.root] : [])].flatMap(descendants);
  const named = nodes.flatMap(({ tag, attributes }) => [
    actionViews.has(tag) ? attributes.name : undefined,
    attributes.action,
    attributes.doubleClick,
  ]);
  return sorted([
    ...named,
    'accept',
    'cancel',
    'close',
    'append',
    'insert',
    'update',
    'delete',
    'find',
    'help',
  ]);
}

export function styleNames({ root, environment, path }: CompiledForm): string[] {
  const sheet = loadXmlResource(environment, dirname(path), '4st');
  const selectors =
    sheet && 'root' in sheet ? sheet.root.children.map(({ attributes }) => attributes.name ?? '') : [];
  const used = descendants(root).flatMap(({ attributes }) => attributes.style?.split(/\s+/) ?? []);
  return sorted([...used, ...selectors.map((selector) => /\.([\w-]+)/.exec(selector)?.[1])]);
}

/** As `table.column`, those of the form's own tables first. */
export function columnNames({ schema, main }: CompiledForm): string[] {
  const listed = [...main.unit.tables];
  const others = [...(schema?.tables.keys() ?? [])]
    .filter((table) => !listed.some(([, real]) => real === table))
    .map((table) => [table, table] as const);
  return [...listed, ...others].flatMap(([prefix, table]) =>
    [...(schema?.tables.get(table)?.keys() ?? [])].map((column) => `${prefix}.${column}`),
  );
}

const pictureFile = /\.(bmp|gif|ico|jpe?g|png|svg|tiff?)$/i;

/** The names that an IMAGE attribute can have here: the project's pictures, and the glyphs of its maps. */
export function imageNames(
  environment: Environment,
  formPath: string,
): { pictures: string[]; glyphs: string[] } {
  const { project, files } = environment;
  const places = project.imagePath ?? [dirname(formPath), project.root];
  const maps = places.flatMap((place) => glyphMapAt(environment, place) ?? []);
  const picturesIn = (folder: string, depth: number): string[] =>
    files.list(folder).flatMap(({ name, isDirectory }) => {
      if (isDirectory)
        return depth > 0 && !/^(\.|node_modules$)/.test(name)
          ? picturesIn(`${folder}/${name}`, depth - 1)
          : [];
      return pictureFile.test(name) ? `${folder}/${name}` : [];
    });
  // Without its extension, a name lets each front end pick the format that it prefers.
  const pictures = places.flatMap((place) =>
    picturesIn(place, 1).map((path) => relative(place, path).slice(0, -extname(path).length)),
  );
  const glyphs = [...(project.imagePath ? maps : [builtInMap()])].flatMap((map) =>
    [...map.keys()].filter((name) => !map.has(`fa-${name}`)),
  );
  return { pictures: sorted(pictures), glyphs: sorted(glyphs) };
}
