import { type CSSProperties, type ReactNode } from 'react';
import type { NodeData } from '../../../core/dialog/protocol';
import { childWithFocus } from '../run/use-holds-focus';
import { useRun, useSession, useStateOfRun } from '../run/use-run';
import { Element } from './element';

interface PagedBoxProps {
  readonly node: NodeData;
  readonly parts: readonly NodeData[];
  readonly style: CSSProperties;
}

/** A box with SPLIT shows one child: the one with the focus, until the user turns to another. */
export function PagedBox({ node, parts, style }: PagedBoxProps): ReactNode {
  const session = useSession();
  const focused = useRun(() => childWithFocus(session, node)?.id);
  const [turned, turn] = useStateOfRun<{ to: number; focused?: number } | undefined>(undefined);
  const wanted = turned && (turned.focused === focused || focused === undefined) ? turned.to : focused;
  const shown = parts.find(({ id }) => id === wanted) ?? parts[0];
  return (
    <div className="run-box" style={{ ...style, gridTemplateRows: 'auto max-content' }}>
      {shown && <Element key={shown.id} node={shown} />}
      <div className="run-dots">
        {parts.map((part, at) => (
          <button
            key={part.id}
            type="button"
            aria-label={`Part ${at + 1}`}
            aria-pressed={part === shown}
            onClick={() => turn({ to: part.id, focused })}
          />
        ))}
      </div>
    </div>
  );
}
