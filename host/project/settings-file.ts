import * as z from 'zod/mini';
import { encodingNamed, encodings } from '../../core/host/encodings';
import { isFailure, messageOf } from '../../core/host/failure';
import { LineIndex } from '../../core/text/line-index';
import { readSourceFile } from '../files/read-file';
import { SettingsError } from './settings-error';

export const settingsFileName = 'formwright.json';

const text = z.string('must be a string');
const pathList = z.union([text, z.array(text)], 'must be a string or a list of strings');

const shape = {
  version: z.literal(1, 'must be 1'),
  $schema: z.optional(text),
  FGLIMAGEPATH: z.optional(pathList),
  FGLDBPATH: z.optional(pathList),
  FGLRESOURCEPATH: z.optional(pathList),
  FGLLDPATH: z.optional(pathList),
  DBDATE: z.optional(text),
  DBFORMAT: z.optional(text),
  DBMONEY: z.optional(text),
  DBCENTURY: z.optional(text),
  encoding: z.optional(text.check(z.refine(encodingNamed, `must be one of ${encodings.join(', ')}`))),
  defines: z.optional(
    z.record(z.string(), z.union([text, z.number()], 'must be a string or a number'), 'must be an object'),
  ),
};
const schema = z.strictObject(shape, 'must be an object such as {"version": 1}');

export type Settings = z.infer<typeof schema>;

function describe(issue: z.core.$ZodIssue): string {
  if (issue.code === 'unrecognized_keys') {
    const known = Object.keys(shape).filter((name) => name !== '$schema');
    return `"${issue.keys.join('", "')}" is not a setting; the settings are ${known.join(', ')}`;
  }
  return `${issue.path.length > 0 ? `"${issue.path.join('.')}"` : 'the content'} ${issue.message}`;
}

function parseJson(path: string, source: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    const [reason, offset] = messageOf(error).split(/ in JSON at position /);
    const place = offset && new LineIndex(source).positionAt(Number.parseInt(offset, 10));
    const at = place ? `:${place.line}:${place.column}` : '';
    throw new SettingsError(`${path}${at}: this is not valid JSON (${reason}).`, { cause: error });
  }
}

export function readSettings(path: string): Settings {
  const file = readSourceFile(path);
  if (isFailure(file)) throw new SettingsError(file.message);
  // An empty file is enough to mark the project folder.
  if (file.text.trim() === '') return { version: 1 };
  const result = schema.safeParse(parseJson(path, file.text));
  if (!result.success) throw new SettingsError(`${path}: ${result.error.issues.map(describe).join('; ')}.`);
  return result.data;
}
