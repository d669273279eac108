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

/** An environment never changes its answers, so a restart in the same one need not ask the page again. */
let known = { environment: 0, answers: new Map<string, unknown>(), memory: {} };

function hostFor(run: number, environment: number): RunHost {
  if (environment !== known.environment) known = { environment, answers: new Map(), memory: {} };
  const { answers, memory } = known;
  const ask =
    <Answer>(method: keyof AsyncFileSource) =>
    (path: string) =>
      new Promise<Answer>((resolve) => {
        const key = `${method} ${path}`;
        if (answers.has(key)) return resolve(answers.get(key) as Answer);
        questions.set(++lastQuestion, (answer) => {
          if (method !== 'readBytes') answers.set(key, answer);
          resolve(answer as Answer);
        });
        post({ type: 'question', run, question: lastQuestion, method, path });
      });
  return {
    memory,
    files: { readText: ask('readText'), list: ask('list'), readBytes: ask('readBytes') },
    loadSql: () => (sql ??= import('sql.js').then((module) => module.default({ locateFile: () => sqlUrl }))),
    delay: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
    post: (message) => post({ type: 'message', run, message }),
  };
}

onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === 'start') runs.set(data.run, startRun(data.request, hostFor(data.run, data.environment)));
  else if (data.type === 'message') runs.get(data.run)?.send(data.message);
  else if (data.type === 'forget') runs.delete(data.run);
  else {
    questions.get(data.question)?.(data.answer);
    questions.delete(data.question);
  }
};
