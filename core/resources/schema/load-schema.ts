import { basename, dirname } from 'pathe';
import type { FileSource } from '../../text/file-source';
import { resolve } from '../../text/resolve-path';
import { findInFolder, findNearby } from '../nearby';
import type { Environment } from '../project';
import { parseSchema, type Schema } from './parse-schema';

/** A schema can have thousands of lines and is asked for at every keystroke. */
const parsed = new Map<string, { texts: readonly string[]; schema: Schema }>();
const maximumParsed = 16;

/**
 * The schema called `name` for a source file in `directory`: along FGLDBPATH, else in the nearby folders.
 * A nearby one that knows none of `tables` belongs to some other project and is passed over.
 */
export function loadSchema(
  name: string,
  directory: string,
  environment: Environment,
  tables: readonly string[] = [],
): Schema | undefined {
  const { files, project } = environment;
  const fileName = `${basename(name).replace(/@.*/, '')}.sch`;
  const trusted = [...project.schemaPath, resolve(directory, dirname(name))];
  for (const path of findNearby(environment, directory, fileName, trusted)) {
    const schema = readSchema(files, path);
    const fits = tables.length === 0 || tables.some((table) => schema?.tables.has(table));
    if (schema && (fits || trusted.includes(dirname(path)))) return schema;
  }
  return undefined;
}

function readSchema(files: FileSource, path: string): Schema | undefined {
  const sch = files.readText(path);
  if (typeof sch !== 'string') return undefined;
  const [val = '', att = ''] = ['val', 'att'].map((extension) => {
    const companion = findInFolder(files, dirname(path), basename(path).slice(0, -3) + extension);
    const text = companion && files.readText(companion);
    return typeof text === 'string' ? text : '';
  });
  const texts = [sch, val, att];
  const known = parsed.get(path);
  if (known?.texts.every((text, index) => text === texts[index])) return known.schema;
  if (parsed.size >= maximumParsed) parsed.clear();
  const schema = parseSchema(path, sch, val, att);
  parsed.set(path, { texts, schema });
  return schema;
}
