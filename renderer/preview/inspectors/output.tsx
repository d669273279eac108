import { useMemo, type ReactNode } from 'react';
import { Icon } from '../../ui/icon';
import { useRun } from '../run/use-run';
import { ProblemLine } from './problem-line';
import { useFollowEnd } from './use-follow-end';
import { useWarnings } from './use-warnings';

export function Output(): ReactNode {
  const output = useRun((state) => state.output);
  const warnings = useWarnings();
  const log = useFollowEnd<HTMLDivElement>(output);
  const text = useMemo(() => output.join('\n'), [output]);
  if (output.length + warnings.length === 0)
    return <p className="inspector-note">What the program DISPLAYs appears here.</p>;
  return (
    <div ref={log} role="log" className="inspector-body inspector-output" tabIndex={0}>
      {warnings.map((problem, at) => (
        <p key={at}>
          <Icon name="warning" className="severity-warning" />
          <ProblemLine problem={problem} />
        </p>
      ))}
      <pre>{text}</pre>
    </div>
  );
}
