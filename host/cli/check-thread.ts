import { parentPort, workerData } from 'node:worker_threads';
import { type SharedJob, takeBatches } from './check-in-threads';

for await (const batch of takeBatches(workerData as SharedJob)) parentPort?.postMessage(batch);
