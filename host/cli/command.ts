import { encodingNamed, encodings } from '../../core/host/encodings';
import { resolve } from '../../core/text/resolve-path';
import { kindOf } from '../files/paths';
import type { UserChoices } from '../project/load-project';

export const exitStatus = { fine: 0, errorsFound: 1, wrongCall: 2 } as const;

/** A wrong call or an unreadable file. Its message is shown without a stack. */
export class CallError extends Error {}

/** The options that every command takes. */
export interface CommonOptions {
  readonly allow?: readonly string[];
  readonly encoding?: string;
}

export function userChoices({ allow = [], encoding }: CommonOptions): UserChoices {
  if (encoding !== undefined && !encodingNamed(encoding)) {
    throw new CallError(`--encoding ${encoding} is not one of ${encodings.join(', ')}.`);
  }
  const missing = allow.find((folder) => kindOf(folder) !== 'folder');
  if (missing !== undefined) throw new CallError(`--allow ${missing} does not name a folder.`);
  return { variables: process.env, workingFolder: resolve('.'), allowedFolders: allow, encoding };
}
