import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { CheckedFile } from '../../core/host/session';
import type { CheckRequest } from './check-files';

/** Checks files on a thread of its own, so that a long module holds up neither saving nor the window's input. */
export class BackgroundChecker {
  private worker: Worker | undefined;
  private last: Promise<unknown> = Promise.resolve();

  /** `script` is the built check-worker.ts. */
  constructor(private readonly script: string) {}

  check(request: CheckRequest): Promise<CheckedFile[]> {
    const result = this.last.then(async () => {
      const worker = (this.worker ??= this.start());
      worker.postMessage(request);
      const [checked] = (await once(worker, 'message')) as [CheckedFile[]];
      return checked;
    });
    this.last = result.catch(() => (this.worker = undefined));
    return result;
  }

  private start(): Worker {
    // Given as text, since the script may lie in an archive that only this thread can read.
    const worker = new Worker(readFileSync(this.script, 'utf8'), { eval: true });
    worker.unref();
    return worker;
  }
}
