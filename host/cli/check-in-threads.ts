import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { SHARE_ENV, Worker } from 'node:worker_threads';
import { Projects } from '../project/projects';
import { checkFile, type CheckResult, type FileToCheck, loadCheckers } from './check-file';
import { type CommonOptions, userChoices } from './command';

const batchSize = 40;
/** With fewer files to its share, a thread costs more to warm up than it saves. */
const filesForThread = 500;
const mostThreads = 8;

export interface CheckJob {
  readonly files: readonly FileToCheck[];
  readonly options: CommonOptions;
  readonly folders: readonly string[];
}

export interface SharedJob extends CheckJob {
  /** One number in shared memory: the first file that no thread has taken. */
  readonly next: Int32Array;
}

export interface Batch {
  readonly first: number;
  readonly results: readonly CheckResult[];
}

/** Takes batches of the job for as long as there are any. */
export async function* takeBatches({ files, options, folders, next }: SharedJob): AsyncGenerator<Batch> {
  const checkers = await loadCheckers(files);
  const projects = new Projects(userChoices(options), folders);
  for (let first; (first = Atomics.add(next, 0, batchSize)) < files.length;)
    yield {
      first,
      results: files.slice(first, first + batchSize).map((file) => checkFile(file, projects, checkers)),
    };
}

/** Checks the files on several cores, and hands each result to `take` in the order of the files. */
export async function checkInThreads(
  job: CheckJob,
  take: (result: CheckResult, index: number) => void,
): Promise<void> {
  const shared = { ...job, next: new Int32Array(new SharedArrayBuffer(4)) };
  const early = new Map<number, Batch>();
  let taken = 0;
  const receive = (arrived: Batch): void => {
    early.set(arrived.first, arrived);
    for (let batch; (batch = early.get(taken));) {
      early.delete(taken);
      for (const result of batch.results) take(result, taken++);
    }
  };
  const help = (): Promise<void> =>
    new Promise((resolve, reject) => {
      // A copy of the environment would mind the case of its names, which Windows does not.
      const thread = new Worker(new URL('check-thread.js', import.meta.url), {
        workerData: shared,
        env: SHARE_ENV,
      });
      thread.on('message', receive).on('error', reject).on('exit', resolve);
    });
  const work = async (): Promise<void> => {
    for await (const batch of takeBatches(shared)) {
      receive(batch);
      await setImmediate();
    }
  };
  const threads = Math.min(availableParallelism(), mostThreads, job.files.length / filesForThread);
  await Promise.all([...Array.from({ length: threads - 1 }, help), work()]);
}
