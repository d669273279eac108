import { Fragment, type ReactNode } from 'react';
import { ownName, typeLabel } from '../../core/edit/outline/describe';
import { ancestorsOf } from '../../core/edit/outline/element';
import { ActionButton } from '../actions/action-button';
import { runAction } from '../actions/action-table';
import { type DesignerProps, useDesigner } from '../designer/designer';
import { IconButton } from '../ui/button';
import { Icon } from '../ui/icon';

function Breadcrumb({ designer }: DesignerProps): ReactNode {
  const last = useDesigner(designer, ({ selection, outline }) => selection.at(-1) ?? outline.root);
  return (
    <nav className="breadcrumb" aria-label="Path to the selection">
      {[...ancestorsOf(last), last].map((element, index) => (
        <Fragment key={element.id}>
          {index > 0 && <Icon name="chevron-right" />}
          <button
            type="button"
            className="truncated"
            aria-current={element === last}
            onClick={() => designer.select([element.id])}
          >
            {ownName(element) ?? typeLabel(element)}
          </button>
        </Fragment>
      ))}
    </nav>
  );
}

export function CanvasBar({ designer }: DesignerProps): ReactNode {
  const nextTabStop = useDesigner(designer, (state) => state.nextTabStop);
  return (
    <div className="canvas-bar">
      {nextTabStop === undefined ? (
        <Breadcrumb designer={designer} />
      ) : (
        <p className="breadcrumb truncated" role="status">
          Click stop {nextTabStop + 1}. Shift+click goes on after an item; Escape ends.
        </p>
      )}
      <IconButton
        icon="list-ordered"
        label="Set Tab Order"
        aria-pressed={nextTabStop !== undefined}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => runAction('design.tabOrder')}
      />
      <ActionButton id="canvas.zoomOut" />
      <ActionButton id="canvas.zoomIn" />
      <ActionButton id="canvas.fit" />
    </div>
  );
}
