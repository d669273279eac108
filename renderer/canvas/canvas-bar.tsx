import { Fragment, type ReactNode, useCallback, useState } from 'react';
import { ownName, typeLabel } from '../../core/edit/outline/describe';
import { ancestorsOf, type Element } from '../../core/edit/outline/element';
import { ActionButton } from '../actions/action-button';
import { runAction } from '../actions/action-table';
import { type DesignerProps, useDesigner } from '../designer/designer';
import { IconButton } from '../ui/button';
import { Icon } from '../ui/icon';
import { Menu } from '../ui/menu';

/** A path that would get fewer pixels for each step starts with a menu of its outer steps. */
const stepWidth = 95;

const labelOf = (element: Element): string => ownName(element) ?? typeLabel(element);

function Breadcrumb({ designer }: DesignerProps): ReactNode {
  const last = useDesigner(designer, ({ selection, outline }) => selection.at(-1) ?? outline.root);
  const path = [...ancestorsOf(last), last];
  const [mostSteps, setMostSteps] = useState(5);
  const measure = useCallback((nav: HTMLElement) => {
    const observer = new ResizeObserver(() =>
      setMostSteps(Math.min(5, Math.max(3, Math.floor(nav.clientWidth / stepWidth)))),
    );
    observer.observe(nav);
    return () => observer.disconnect();
  }, []);
  const outer = path.length > mostSteps ? path.slice(0, 1 - mostSteps) : [];
  const outerItems = outer.map((element, depth) => ({
    label: '\u2002'.repeat(depth) + labelOf(element),
    run: () => designer.select([element.id]),
  }));
  return (
    <nav ref={measure} className="breadcrumb" aria-label="Path to the selection">
      {outer.length > 0 && (
        <Menu groups={() => [outerItems]}>
          <IconButton icon="ellipsis" label="Outer containers" />
        </Menu>
      )}
      {path.slice(outer.length).map((element) => (
        <Fragment key={element.id}>
          {element.parent && <Icon name="chevron-right" />}
          <button
            type="button"
            className="truncated"
            title={`${typeLabel(element)} ${ownName(element) ?? ''}`.trim()}
            aria-current={element === last}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => designer.select([element.id])}
          >
            {labelOf(element)}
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
