import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Problem } from '../../core/dialog/protocol';
import { runAction } from '../actions/action-table';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { ProblemLine } from './inspectors/problem-line';
import { SourceLink } from './inspectors/source-link';
import type { Preview } from './run/preview';
import { useRun } from './run/use-run';

const linesShown = 5;

function Banner({
  severity,
  title,
  canRestart,
  children,
}: {
  severity: 'info' | 'warning' | 'error';
  title: string;
  canRestart?: boolean;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="preview-banner" role={severity === 'error' ? 'alert' : 'status'}>
      <Icon name={severity} className={`severity-${severity}`} />
      <div>
        <b>{title}</b>
        {children}
      </div>
      {canRestart && <Button onClick={() => runAction('run.start')}>Run Again</Button>}
    </div>
  );
}

const consequences = {
  nothing: 'This cannot run until its errors are mended.',
  earlier: 'The text has errors, so this is the last version that ran.',
  part: 'The form has errors. This is what is intact of it.',
};

interface ProblemsNoticeProps {
  readonly problems: readonly Problem[];
  /** What runs in spite of them. */
  readonly running: keyof typeof consequences;
}

export function ProblemsNotice({ problems, running }: ProblemsNoticeProps): ReactNode {
  const shown = problems.slice(0, running === 'nothing' ? linesShown : 1);
  return (
    <Banner severity={running === 'nothing' ? 'error' : 'warning'} title={consequences[running]}>
      {shown.map((problem, at) => (
        <ProblemLine key={at} problem={problem} />
      ))}
      {problems.length > shown.length && (
        <span className="muted">and {problems.length - shown.length} more</span>
      )}
    </Banner>
  );
}

/** Covers a run whose successor is slow to come, so that the user does not go on working in it. */
export function RestartNotice({ preview }: { preview: Preview }): ReactNode {
  const isStarting = useStore(preview.store, (state) => state.isStarting);
  return isStarting && <p className="empty-state preview-starting preview-restarting">Starting…</p>;
}

/** How the run ended. */
export function OutcomeNotice(): ReactNode {
  const outcome = useRun((state) => state.outcome);
  if (!outcome) return null;
  if (outcome.reason !== 'failed') {
    const status =
      outcome.reason === 'finished' && outcome.status !== 0 ? ` with status ${outcome.status}` : '';
    return (
      <Banner
        severity="info"
        title={outcome.reason === 'stopped' ? 'The program was stopped.' : `The program has ended${status}.`}
        canRestart
      />
    );
  }
  return (
    <Banner severity="error" title="The program stopped on an error." canRestart>
      <ProblemLine problem={outcome.problem} />
      {outcome.stack.slice(0, linesShown).map((frame, at) => (
        <span key={at} className="muted">
          in {frame.name}() at <SourceLink at={frame} />
        </span>
      ))}
      {outcome.stack.length > linesShown && <span className="muted">and more calls before those</span>}
    </Banner>
  );
}
