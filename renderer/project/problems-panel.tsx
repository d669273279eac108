import './problems-panel.css';
import { join } from 'pathe';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { create } from 'zustand';
import type { ProjectProblem } from '../../core/host/session';
import { host } from '../host/host';
import { IconButton } from '../ui/button';
import { attempt } from '../ui/notices';
import { RowTree } from '../ui/row-tree';
import { goTo } from '../window/problems';
import { useWorkspace } from '../workspace/workspace';
import { projectFolder, shortName } from './project-files';

export const useShowsProblems = create<boolean>(() => false);

/** Few enough that the host answers other calls in between. */
const batchSize = 20;

interface Survey {
  readonly problems: readonly ProjectProblem[];
  readonly checked: number;
  readonly total?: number;
}

/** Checks the files of a folder batch by batch, and each again when it is saved, until `signal` ends it. */
async function survey(folder: string, show: (survey: Survey) => void, signal: AbortSignal): Promise<void> {
  const paths = (await host.projectFiles(folder))
    .filter((name) => /\.(per|4gl)$/i.test(name))
    .map((name) => join(folder, name));
  let state: Survey = { problems: [], checked: 0, total: paths.length };
  const check = async (batch: readonly string[], count: number): Promise<void> => {
    const found = await host.checkFiles(batch);
    const others =
      count > 0 ? state.problems : state.problems.filter(({ location }) => !batch.includes(location.path));
    state = { ...state, problems: [...others, ...found], checked: state.checked + count };
    if (!signal.aborted) show(state);
  };
  for (let at = 0; at <= paths.length && !signal.aborted; at += batchSize) {
    const batch = paths.slice(at, at + batchSize);
    await check(batch, batch.length);
  }
  let stopDocument: (() => void) | undefined;
  const follow = (): void => {
    stopDocument?.();
    stopDocument = useWorkspace.getState().active?.store.subscribe(({ file, kind }, before) => {
      if (file && file !== before.file && kind !== 'text') attempt(() => check([file.path], 0));
    });
  };
  if (signal.aborted) return;
  follow();
  const stop = useWorkspace.subscribe(follow);
  signal.addEventListener('abort', () => (stop(), stopDocument?.()));
}

export function ProblemsPanel(): ReactNode {
  const folder = useWorkspace(projectFolder);
  const [{ problems, checked, total }, setSurvey] = useState<Survey>({ problems: [], checked: 0 });
  const [round, setRound] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    attempt(() => survey(folder, setSurvey, stop.signal));
    return () => stop.abort();
  }, [folder, round]);
  const errors = problems.filter(({ severity }) => severity === 'error');
  const rows = useMemo(
    () =>
      problems
        .map(({ severity, message, location, line }, index) => {
          return {
            id: String(index),
            depth: 0,
            icon: severity,
            label: message,
            note: `${shortName(folder, location.path)}:${line}`,
            location,
          };
        })
        .sort((a, b) => Number(b.icon === 'error') - Number(a.icon === 'error')),
    [problems, folder],
  );
  const progress = checked === total ? `${total} files checked` : `checking, ${checked} of ${total ?? '…'}`;
  return (
    <section className="tree-panel problems-panel" aria-label="Project problems">
      <header>
        <span>
          <strong>Problems</strong>{' '}
          <span className="muted">
            Errors {errors.length}, warnings {problems.length - errors.length} · {progress}
          </span>
        </span>
        <IconButton icon="refresh" label="Check Again" onClick={() => setRound(round + 1)} />
        <IconButton
          icon="close"
          label="Close Problems"
          onClick={() => useShowsProblems.setState(false, true)}
        />
      </header>
      {checked === total && rows.length === 0 && (
        <p className="empty-state">The saved files have no problems.</p>
      )}
      <RowTree label="Problems" rows={rows} onChoose={({ location }) => attempt(() => goTo(location))} />
    </section>
  );
}
