import { Fragment, type CSSProperties, type PointerEvent, type ReactNode } from 'react';
import type { NodeData } from '../../../core/dialog/protocol';
import { useStateOfRun } from '../run/use-run';
import { drag, lengthOf } from './drag';
import { Element } from './element';
import { tracksOf } from './stretch';

interface SplitBoxProps {
  readonly panes: readonly NodeData[];
  readonly stretching: readonly boolean[];
  readonly isRow: boolean;
  readonly style: CSSProperties;
}

const smallestPane = 32;

/** A box with SPLITTER. It lays out like any other until a splitter is dragged; then its panes scroll. */
export function SplitBox({ panes, stretching, isRow, style }: SplitBoxProps): ReactNode {
  const [dragged, setDragged] = useStateOfRun<{ sizes: number[]; total: number } | undefined>(undefined);
  const startDrag = (event: PointerEvent, at: number): void => {
    const box = event.currentTarget.parentElement;
    const measure = (element: Element): number => lengthOf(element, isRow ? 'width' : 'height');
    if (!box) return;
    const sizes = [...box.querySelectorAll(':scope > .run-pane')].map(measure);
    const [before = 0, after = 0] = sizes.slice(at - 1);
    const total = measure(box);
    drag(event, (x, y) => {
      const shift = Math.min(Math.max(isRow ? x : y, smallestPane - before), after - smallestPane);
      setDragged({ sizes: sizes.toSpliced(at - 1, 2, before + shift, after - shift), total });
    });
  };
  const sizes = dragged?.sizes.length === panes.length ? dragged.sizes : undefined;
  const tracks = sizes?.map((size) => `minmax(0, ${size}fr)`) ?? tracksOf(stretching).split(' ');
  const extent =
    sizes &&
    (isRow ? { width: dragged?.total, minWidth: '100%' } : { height: dragged?.total, minHeight: '100%' });
  const template = { [isRow ? 'gridTemplateColumns' : 'gridTemplateRows']: tracks.join(' max-content ') };
  return (
    <div className="run-box" data-dragged={sizes && ''} style={{ ...style, ...extent, ...template }}>
      {panes.map((pane, at) => (
        <Fragment key={pane.id}>
          {at > 0 && (
            <div
              role="separator"
              aria-orientation={isRow ? 'vertical' : 'horizontal'}
              className="run-splitter"
              onPointerDown={(event) => startDrag(event, at)}
              onDoubleClick={() => setDragged(undefined)}
            />
          )}
          <div className="run-pane">
            <Element node={pane} />
          </div>
        </Fragment>
      ))}
    </div>
  );
}
