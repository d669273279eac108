import { fileURLToPath } from 'node:url';
import { resolve } from '../core/text/resolve-path';
import { spelledAsOnDisk } from '../host/files/paths';

export interface Arguments {
  readonly paths: string[];
  readonly allowedFolders: string[];
  readonly encoding?: string;
}

/** Chromium adds switches of its own, so only known ones count. They are written as `--name=value`. */
export function readArguments({ argv, defaultApp }: Pick<NodeJS.Process, 'argv' | 'defaultApp'>): Arguments {
  const valuesOf = (name: string): string[] =>
    argv.flatMap((argument) => (argument.startsWith(`--${name}=`) ? [argument.slice(name.length + 3)] : []));
  // After the program comes, under `electron .`, the application's own folder.
  const names = argv.filter((argument) => !argument.startsWith('-')).slice(defaultApp ? 2 : 1);
  return {
    // A Linux desktop may name a double-clicked file by its address.
    paths: names.map((name) => spelledAsOnDisk(name.startsWith('file://') ? fileURLToPath(name) : name)),
    allowedFolders: valuesOf('allow').map((folder) => resolve(folder)),
    encoding: valuesOf('encoding').at(-1),
  };
}
