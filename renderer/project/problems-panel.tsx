import './problems-panel.css';
import { type ReactNode, useMemo } from 'react';
import { create } from 'zustand';
import type { CheckedFile } from '../../core/host/session';
import { counted } from '../../core/text/counted';
import type { Location } from '../../core/text/range';
import { actionNamed, runAction } from '../actions/action-table';
import { shortcutOf } from '../actions/keys';
import { IconButton } from '../ui/button';
import { Icon } from '../ui/icon';
import { attempt } from '../ui/notices';
import { RowTree, type TreeRow } from '../ui/row-tree';
import { Tooltip } from '../ui/tooltip';
import { goTo } from '../workspace/navigate';
import { useWorkspace } from '../workspace/workspace';
import { projectFolder, shortName } from './project-files';
import { checkAgain, type Survey, useSurvey } from './survey';

export const useShowsProblems = create<boolean>(() => false);

function summaryOf({ errors, warnings, total, waiting, fault }: Survey): string {
  const found = `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`;
  if (fault) return `${found} · the check has stopped: ${fault}`;
  if (waiting === undefined) return 'Reading the folder…';
  return waiting > 0
    ? `${found} · checking, ${total - waiting} of ${total}`
    : `${found} in ${counted(total, 'file')}`;
}

/** The count in the status bar, which opens the panel. */
export function ProblemsCount(): ReactNode {
  const survey = useSurvey();
  const { errors, warnings, total, waiting = 0 } = survey;
  const label = `Project: ${summaryOf(survey)}`;
  return (
    <Tooltip label={label} shortcut={shortcutOf(actionNamed('view.problems'))}>
      <button
        type="button"
        className="status-item"
        aria-label={label}
        onClick={() => runAction('view.problems')}
      >
        Project <Icon name="error" className={errors > 0 ? 'severity-error' : ''} /> {errors}
        <Icon name="warning" className={warnings > 0 ? 'severity-warning' : ''} /> {warnings}
        {waiting > 0 && <progress value={total - waiting} max={total} aria-hidden />}
      </button>
    </Tooltip>
  );
}

type Row = TreeRow & { readonly location: Location };

/** The list is put together anew at each step of a long check, when few of its files have changed. */
const knownRows = new WeakMap<CheckedFile, { folder: string; rows: Row[] }>();

function rowsOf(file: CheckedFile, folder: string): Row[] {
  const known = knownRows.get(file);
  if (known?.folder === folder) return known.rows;
  const rows = file.problems.map(({ severity, message, location, line }, index) => ({
    id: `${index} ${file.path}`,
    depth: 0,
    icon: severity,
    label: message,
    note: `${shortName(folder, file.path)}:${line}`,
    location,
  }));
  knownRows.set(file, { folder, rows });
  return rows;
}

export function ProblemsPanel(): ReactNode {
  const folder = useWorkspace(projectFolder);
  const survey = useSurvey();
  const { files, waiting } = survey;
  const rows = useMemo(() => {
    const all = files.flatMap((file) => rowsOf(file, folder));
    return [...all.filter(({ icon }) => icon === 'error'), ...all.filter(({ icon }) => icon !== 'error')];
  }, [files, folder]);
  return (
    <section className="tree-panel problems-panel" aria-label="Project problems">
      <header>
        <span className="truncated">
          <strong>Problems</strong> <span className="muted">{summaryOf(survey)}</span>
        </span>
        <IconButton icon="refresh" label="Check Again" onClick={checkAgain} />
        <IconButton
          icon="close"
          label="Close Problems"
          shortcut={shortcutOf(actionNamed('view.problems'))}
          onClick={() => runAction('view.problems')}
        />
      </header>
      {waiting === 0 && rows.length === 0 && <p className="empty-state">The project has no problems.</p>}
      <RowTree label="Problems" rows={rows} onChoose={({ location }) => attempt(() => goTo(location))} />
    </section>
  );
}
