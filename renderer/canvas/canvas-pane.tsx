import './canvas.css';
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Target } from '../../core/edit/intent';
import { ownName, typeLabel } from '../../core/edit/outline/describe';
import { cellsOf } from '../../core/edit/outline/element';
import { notifyActions, runAction } from '../actions/action-table';
import { contextMenuOf } from '../designer/context-menu';
import { Designer, type DesignerProps, type DesignerState, useDesigner } from '../designer/designer';
import { DragHintLabel } from '../designer/drag-hint';
import { useStrings } from '../designer/use-strings';
import type { DocumentProps } from '../document/open-document';
import { ContextMenu } from '../ui/menu';
import { StatusItem } from '../ui/status-item';
import { CanvasBar } from './canvas-bar';
import { CanvasView, setShownView } from './canvas-view';
import { connectInput } from './connect-input';
import { cellTarget, selectForMenu } from './gestures/pointer';
import { TextInPlace } from './text-in-place';

function describeSelection({ selection }: DesignerState): string {
  const [only, another] = selection;
  if (!only || another) return `${selection.length || 'Nothing'} selected`;
  const cells = cellsOf(only);
  const place = cells ? `, column ${cells.x}, row ${cells.y}, ${cells.width} by ${cells.height} cells` : '';
  return `${typeLabel(only)} ${ownName(only) ?? ''}`.trim() + place;
}

/** A screen reader cannot see the picture, so it is told of each change of the selection. */
function Announcement({ designer }: DesignerProps): ReactNode {
  return (
    <p className="unseen" role="status" aria-label="Selection">
      {useDesigner(designer, describeSelection)}
    </p>
  );
}

function ZoomStatus({ designer }: DesignerProps): ReactNode {
  return (
    <StatusItem side="end">
      <button
        type="button"
        title="Zoom of the canvas. Click for the actual size."
        onClick={() => runAction('canvas.actualSize')}
      >
        {Math.round(100 * useDesigner(designer, ({ zoom }) => zoom))}%
      </button>
    </StatusItem>
  );
}

export function CanvasPane({ document }: DocumentProps): ReactNode {
  const designer = Designer.of(document);
  const typing = useDesigner(designer, (state) => state.typing);
  const strings = useStrings(document);
  const [view, setView] = useState<CanvasView>();
  const [scroller, sheet, stage] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLDivElement>(null),
    useRef<HTMLDivElement>(null),
  ];
  const menuPlace = useRef<Target>(undefined);

  useLayoutEffect(() => {
    if (!scroller.current || !sheet.current || !stage.current) return;
    const created = new CanvasView(designer, scroller.current, sheet.current, stage.current);
    const disconnect = connectInput(created);
    setView(created);
    setShownView(created);
    notifyActions();
    return () => {
      disconnect();
      setShownView(undefined);
      created.dispose();
    };
  }, [designer, scroller, sheet, stage]);
  useEffect(() => view?.setStrings(strings), [view, strings]);

  return (
    <>
      <CanvasBar designer={designer} />
      <div className="canvas-body">
        <div ref={stage} className="canvas-stage" aria-hidden />
        <ContextMenu groups={() => contextMenuOf(designer, menuPlace.current)}>
          <div
            ref={scroller}
            className="canvas-scroller"
            role="application"
            aria-label="Form"
            aria-roledescription="canvas"
            tabIndex={0}
            onContextMenu={(event) => {
              // The menu key asks about the selection, wherever the pointer rests.
              const isByPointer = event.button === 2 || event.ctrlKey;
              if (view && isByPointer) selectForMenu(view, event);
              menuPlace.current = view && isByPointer ? cellTarget(view, event) : undefined;
            }}
          >
            <div ref={sheet} className="canvas-sheet">
              {view && typing && <TextInPlace key={typing.id} view={view} typing={typing} />}
            </div>
          </div>
        </ContextMenu>
      </div>
      <Announcement designer={designer} />
      <ZoomStatus designer={designer} />
      <DragHintLabel />
    </>
  );
}
