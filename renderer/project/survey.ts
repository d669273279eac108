import { basename } from 'pathe';
import { create } from 'zustand';
import { messageOf } from '../../core/host/failure';
import type { CheckedFile } from '../../core/host/session';
import { kindOf } from '../document/analyze';
import { host } from '../host/host';
import { onDiskChange } from '../workspace/follow-disk';
import { changedDocuments, watchWorkspace } from '../workspace/workspace';
import { useFileList } from './file-list';

export interface Survey {
  readonly files: readonly CheckedFile[];
  readonly errors: number;
  readonly warnings: number;
  readonly total: number;
  /** How many files are still to be checked; absent until the folder has been listed. */
  readonly waiting?: number;
  /** Why the checking has stopped. */
  readonly fault?: string;
}

/** The problems of every form and program of the project, as the tabs have them, else as the disk does. */
export const useSurvey = create<Survey>(() => ({ files: [], errors: 0, warnings: 0, total: 0 }));

/** Few enough that a file which has just changed gets its turn soon. A program takes many times as long as a form. */
const batchSizes = { forms: 25, programs: 4 };
/** How long opening and typing have the machine to themselves, and how often progress is shown. */
const pause = 700;

let sources = new Set<string>();
const results = new Map<string, CheckedFile>();
let queue: string[] = [];
let unsaved: Readonly<Record<string, string>> = {};
let isRunning = false;
let timer: number | undefined;

function publish(fault?: string): void {
  const files = [...sources].flatMap((path) => results.get(path) ?? []);
  const sum = (count: 'errors' | 'warnings'): number => files.reduce((total, file) => total + file[count], 0);
  const progress = { total: sources.size, waiting: queue.length, fault };
  useSurvey.setState({ files, errors: sum('errors'), warnings: sum('warnings'), ...progress });
}

function enqueue(first: Iterable<string>, last: Iterable<string> = []): void {
  queue = [...new Set([...first, ...queue, ...last])].filter((path) => sources.has(path));
}

function withDependents(paths: readonly string[]): string[] {
  const changed = new Set(paths);
  const dependents = [...results.values()].filter(({ reads }) => reads.some((path) => changed.has(path)));
  return [...paths, ...dependents.map(({ path }) => path)];
}

function takeUnsavedTexts(): void {
  const before = unsaved;
  unsaved = Object.fromEntries(changedDocuments().map(({ state }) => [state.path, state.text]));
  const changed = Object.keys({ ...before, ...unsaved }).filter((path) => before[path] !== unsaved[path]);
  if (changed.length > 0) enqueue(withDependents(changed));
}

function nextBatch(): string[] {
  const hasPrograms = queue.slice(0, batchSizes.forms).some((path) => kindOf(path) === 'program');
  return queue.splice(0, hasPrograms ? batchSizes.programs : batchSizes.forms);
}

async function run(): Promise<void> {
  timer = undefined;
  takeUnsavedTexts();
  if (isRunning) return;
  isRunning = true;
  try {
    // Typing sets the timer, and so stops the work until it pauses.
    for (let shownAt = Date.now(); queue.length > 0 && timer === undefined;) {
      for (const file of await host.checkFiles(nextBatch(), unsaved)) results.set(file.path, file);
      if (Date.now() < shownAt + pause) continue;
      publish();
      shownAt = Date.now();
    }
    publish();
  } catch (error) {
    publish(messageOf(error));
  } finally {
    isRunning = false;
  }
}

function runSoon(): void {
  clearTimeout(timer);
  timer = window.setTimeout(() => void run(), pause);
}

export function checkAgain(): void {
  enqueue(sources);
  publish();
  void run();
}

function followList(): void {
  const { folder = '', names } = useFileList.getState();
  const paths = names.map((name) => `${folder.replace(/\/$/, '')}/${name}`);
  sources = new Set(['form', 'program'].flatMap((kind) => paths.filter((path) => kindOf(path) === kind)));
  for (const path of results.keys()) if (!sources.has(path)) results.delete(path);
  // A new file may be the schema, include or module that another has been missing.
  const troubled = [...results.values()]
    .filter(({ problems }) => problems.length > 0)
    .map(({ path }) => path);
  enqueue(
    [...sources].filter((path) => !results.has(path)),
    troubled,
  );
  publish();
  runSoon();
}

/** Checks the project in the background, and again whatever an edit or a change on disk bears on. */
export function surveyProject(): void {
  useFileList.subscribe(followList);
  onDiskChange(({ written, removed }) => {
    const paths = [...written, ...removed];
    enqueue(paths.some((path) => basename(path) === 'formwright.json') ? sources : withDependents(paths));
    if (timer === undefined) runSoon();
  });
  let texts: readonly string[] = [];
  watchWorkspace(() => {
    const before = texts;
    texts = changedDocuments().map(({ state }) => state.text);
    if (texts.length !== before.length || texts.some((text, index) => text !== before[index])) runSoon();
  });
}
