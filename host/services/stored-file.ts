import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import { basename, dirname } from 'pathe';
import * as z from 'zod/mini';
import { isMissing, reasonFor } from '../files/system-error';
import { writeAtomically } from '../files/write-atomically';

const version = 1;
const header = z.object({ version: z.optional(z.number()) });

/** Both are absent when there is no file. */
export interface Stored<Content> {
  readonly content?: Content;
  readonly problem?: string;
}

function setAside(path: string, reason: string): string {
  const aside = `${path}.${Date.now()}.damaged`;
  try {
    renameSync(path, aside);
    return `${path} ${reason}, and is set aside as ${basename(aside)}.`;
  } catch (error) {
    return `${path} ${reason}, and could not be set aside: ${reasonFor(error)}.`;
  }
}

/** Reads a JSON file of Formwright's own. One that is of no use is set aside, so that nothing writes over it. */
export function readStored<Content>(path: string, schema: z.ZodMiniType<Content>): Stored<Content> {
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    return isMissing(error) ? {} : { problem: `${path} could not be read: ${reasonFor(error)}.` };
  }
  try {
    const json: unknown = JSON.parse(text);
    if ((header.parse(json).version ?? version) === version) return { content: schema.parse(json) };
    return { problem: setAside(path, 'comes from another version of Formwright') };
  } catch {
    return { problem: setAside(path, 'was damaged') };
  }
}

export function writeStored(path: string, content: object): void {
  // What is kept here tells of the user's files, and may hold their text.
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeAtomically(path, Buffer.from(JSON.stringify({ version, ...content })));
}
