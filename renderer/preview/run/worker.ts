import type { SqlJsStatic } from 'sql.js';
import sqlUrl from 'sql.js/dist/sql-wasm.wasm?url';
import type { Run, RunHost } from '../../../core/dialog/run-request';
import { startRun } from '../../../core/dialog/start-run';
import type { AsyncFileSource } from '../../../core/text/file-source';
import type { FromWorker, ToWorker } from './worker-messages';

const runs = new Map<number, Run>();
const questions = new Map<number, (answer: unknown) => void>();
let lastQuestion = 0;
let sql: Promise<SqlJsStatic> | undefined;

const post = (message: FromWorker): void => postMessage(message);

function hostFor(run: number): RunHost {
  const ask =
    <Answer>(method: keyof AsyncFileSource) =>
    (path: string) =>
      new Promise<Answer>((resolve) => {
        questions.set(++lastQuestion, (answer) => resolve(answer as Answer));
        post({ type: 'question', run, question: lastQuestion, method, path });
      });
  return {
    files: { readText: ask('readText'), list: ask('list'), readBytes: ask('readBytes') },
    loadSql: () => (sql ??= import('sql.js').then((module) => module.default({ locateFile: () => sqlUrl }))),
    delay: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
    post: (message) => post({ type: 'message', run, message }),
  };
}

onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === 'start') runs.set(data.run, startRun(data.request, hostFor(data.run)));
  else if (data.type === 'message') runs.get(data.run)?.send(data.message);
  else if (data.type === 'forget') runs.delete(data.run);
  else {
    questions.get(data.question)?.(data.answer);
    questions.delete(data.question);
  }
};
