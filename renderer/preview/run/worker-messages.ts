import type { FrontEndMessage, RuntimeMessage } from '../../../core/dialog/protocol';
import type { RunRequest } from '../../../core/dialog/run-request';
import type { AsyncFileSource } from '../../../core/text/file-source';

/** One worker serves every run, so each message names its own. */
export type ToWorker =
  | {
      readonly type: 'start';
      readonly run: number;
      readonly request: RunRequest;
      readonly environment: number;
    }
  | { readonly type: 'message'; readonly run: number; readonly message: FrontEndMessage }
  | { readonly type: 'forget'; readonly run: number }
  | { readonly type: 'answer'; readonly question: number; readonly answer: unknown };

export type FromWorker =
  | { readonly type: 'message'; readonly run: number; readonly message: RuntimeMessage }
  /** The worker has no way to the disk but through the page. */
  | {
      readonly type: 'question';
      readonly run: number;
      readonly question: number;
      readonly method: keyof AsyncFileSource;
      readonly path: string;
    };
