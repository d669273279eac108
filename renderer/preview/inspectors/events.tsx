import { memo, type ReactNode } from 'react';
import type { FiredBlock } from '../run/run-state';
import { useRun } from '../run/use-run';
import { SourceLink } from './source-link';
import { useFollowEnd } from './use-follow-end';

const Line = memo(function Line({ fired }: { fired: FiredBlock }): ReactNode {
  const [, keywords = fired.block, subject = ''] = /^([A-Z_ ]+)(?: |$)(.*)/.exec(fired.block) ?? [];
  return (
    <li>
      {fired.line > 0 ? (
        <SourceLink at={fired}>{keywords}</SourceLink>
      ) : (
        <span className="muted" title="The program has no such block.">
          {keywords}
        </span>
      )}{' '}
      {subject} {fired.detail}
    </li>
  );
});

export function Events(): ReactNode {
  const blocks = useRun((state) => state.blocks);
  const log = useFollowEnd<HTMLOListElement>(blocks);
  if (blocks.length === 0)
    return <p className="inspector-note">Control blocks are listed here as they fire.</p>;
  return (
    <ol ref={log} className="inspector-body inspector-lines" tabIndex={0}>
      {blocks.map((fired) => (
        <Line key={fired.number} fired={fired} />
      ))}
    </ol>
  );
}
