import { basename } from 'pathe';
import { createContext, use, type ReactNode } from 'react';
import type { SourceLine } from '../../../core/dialog/protocol';

export const GoToContext = createContext<(place: SourceLine) => void>(() => undefined);

/** Shows a line of a source beside the preview, which goes on running. */
export function SourceLink({ at, children }: { at: SourceLine; children?: ReactNode }): ReactNode {
  const goTo = use(GoToContext);
  const place = `${basename(at.path)}:${at.line}`;
  return (
    <button
      type="button"
      className="preview-link"
      title={children ? place : at.path}
      onClick={() => goTo(at)}
    >
      {children ?? place}
    </button>
  );
}
