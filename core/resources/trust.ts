import { dirname } from 'pathe';
import { isWithin } from '../host/is-within';
import type { FileFailure } from '../text/file-source';
import { builtInFglDir } from './images/built-in-paths';
import { isResource } from './nearby';
import type { Environment, Project } from './project';

// These judge a path as it is written. Where its links lead is for the host to judge.

/** Whether a path is in the project, or in a folder that the user allowed. */
export function isInOpenFolder({ root, allowedFolders }: Project, path: string): boolean {
  return isWithin(root, path) || allowedFolders.some((folder) => isWithin(folder, path));
}

/**
 * The one kind of path for which the host gives a file from outside those folders: a schema, strings or styles,
 * to be parsed as such. Whatever reads a file as plain text must refuse it.
 */
export function isOutsideResource(project: Project, path: string): boolean {
  return isResource(path) && !isInOpenFolder(project, path);
}

/** `real` is where the links of `path` lead. */
export function refusalToRead({ root }: Project, path: string, real = path): FileFailure {
  if (isWithin(builtInFglDir, path))
    return {
      failure: 'missing',
      message: `${path.slice(1)} comes with Genero, and Formwright has no such file.`,
    };
  const subject = real === path ? path : `${path} leads to ${real}, which`;
  return {
    failure: 'refused',
    message:
      `${subject} is outside the project folder ${root}. To allow it, use ` +
      `--allow "${dirname(real)}" or File > Allow a Folder, or put formwright.json in a folder that holds both.`,
  };
}

/** Reads a file that a form or a program may give any name, such as an include. */
export function readNamedText({ project, files }: Environment, path: string): string | FileFailure {
  return isOutsideResource(project, path) ? refusalToRead(project, path) : files.readText(path);
}
