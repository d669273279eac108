import type { ReactNode } from 'react';
import type { Problem } from '../../../core/dialog/protocol';
import { SourceLink } from './source-link';

export function ProblemLine({ problem: { at, code, message } }: { problem: Problem }): ReactNode {
  return (
    <span>
      {at && <SourceLink at={at} />} {code !== null && `${code}: `}
      {message}
    </span>
  );
}
