import { constants, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { checkFiles, type CheckRequest } from './check-files';

// Only on Linux does a thread have a priority of its own; elsewhere this would slow saving too.
if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);

parentPort?.on('message', (request: CheckRequest) => parentPort?.postMessage(checkFiles(request)));
