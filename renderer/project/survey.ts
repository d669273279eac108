import { basename, join } from 'pathe';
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

/** Few enough that a file which has just changed gets its turn soon. */
const batchSize = 25;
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
  const counts = { error: 0, warning: 0 };
  for (const { problems } of files) for (const { severity } of problems) counts[severity]++;
  const progress = { total: sources.size, waiting: queue.length, fault };
  useSurvey.setState({ files, errors: counts.error, warnings: counts.warning, ...progress });
}

/** Puts `paths` first in line. */
function enqueue(paths: Iterable<string>): void {
  queue = [...new Set([...paths, ...queue])].filter((path) => sources.has(path));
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

async function run(): Promise<void> {
  timer = undefined;
  takeUnsavedTexts();
  if (isRunning) return;
  isRunning = true;
  try {
    // Typing sets the timer, and so stops the work until it pauses.
    for (let shownAt = Date.now(); queue.length > 0 && timer === undefined;) {
      for (const file of await host.checkFiles(queue.splice(0, batchSize), unsaved))
        results.set(file.path, file);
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
  sources = new Set(names.filter((name) => kindOf(name) !== 'text').map((name) => join(folder, name)));
  for (const path of results.keys()) if (!sources.has(path)) results.delete(path);
  // A new file may be the schema, include or module that another has been missing.
  const troubled = [...results.values()]
    .filter(({ problems }) => problems.length > 0)
    .map(({ path }) => path);
  enqueue([...[...sources].filter((path) => !results.has(path)), ...troubled]);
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
