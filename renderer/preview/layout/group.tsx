import { use, type ReactNode } from 'react';
import type { NodeData } from '../../../core/dialog/protocol';
import { Icon } from '../../ui/icon';
import { isYes, useLook } from '../look/use-look';
import { useStateOfRun } from '../run/use-run';
import { useHoldsFocus } from '../run/use-holds-focus';
import { Content, StackContext } from './content';
import type { ElementProps } from './element';
import { useCells } from './grid';
import { widgetIn } from './stretch';

function Cells({ node, sharesTracks }: { node: NodeData; sharesTracks: boolean }): ReactNode {
  const { tracks, cells } = useCells(node);
  if (sharesTracks) return cells;
  return (
    <div className="run-grid" style={tracks}>
      {cells}
    </div>
  );
}

export function Group({ node, area }: ElementProps): ReactNode {
  const { css, attributes, style } = useLook(node);
  const [isCollapsed, setCollapsed] = useStateOfRun(
    isYes(style.collapsible) && /^(yes|always)$/.test(style.initiallyCollapsed ?? ''),
  );
  const isOpen = useHoldsFocus(node) || !isCollapsed;
  const isStacked = use(StackContext);
  const isGrid = !isStacked && node.children.some((child) => 'posX' in widgetIn(child).attributes);
  const sharesTracks = isGrid && isOpen && area !== undefined && attributes.gridChildrenInParent === '1';
  const { text, comment } = attributes;
  return (
    <div
      role="group"
      aria-label={text}
      title={comment}
      className={sharesTracks ? 'run-group shares-tracks' : 'run-group'}
      data-titled={text || isYes(style.collapsible) ? '' : undefined}
      style={{ ...css, gridArea: area }}
    >
      {isYes(style.collapsible) ? (
        <button
          type="button"
          className="run-group-title run-caption"
          aria-expanded={isOpen}
          onClick={() => setCollapsed(isOpen)}
        >
          <Icon name={isOpen ? 'chevron-down' : 'chevron-right'} />
          {text}
        </button>
      ) : (
        <span className="run-group-title run-caption">{text}</span>
      )}
      {isOpen && (isGrid ? <Cells node={node} sharesTracks={sharesTracks} /> : <Content node={node} />)}
    </div>
  );
}
