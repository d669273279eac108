import './structure.css';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { ownName, typeLabel } from '../../../core/edit/outline/describe';
import type { ElementId } from '../../../core/edit/outline/element';
import { takeClipboardEvents } from '../../designer/clipboard';
import { contextMenuOf } from '../../designer/context-menu';
import { type DesignerProps, useDesigner } from '../../designer/designer';
import { trackDrag } from '../../designer/drag';
import { carrying, selectionLoad } from '../../designer/drop-zones';
import { openSource } from '../../designer/open-source';
import { ContextMenu } from '../../ui/menu';
import { attempt } from '../../ui/notices';
import { toggled } from '../../ui/toggled';
import { parentIndex, TreeFrame, usualIndent } from '../../ui/tree-frame';
import { idsBetween, revealing, type Row, rowsOf } from './rows';
import { useTreeDrop } from './tree-drop';
import { RowContent } from './tree-row';

/** In pixels: what the deepest row may be indented by, and the least that still shows as a step. */
const roomForIndents = 88;
const leastIndent = 4;

/** The levels of a deep form are set closer, so that each still has its own indent and names have room. */
function indentOf(rows: readonly Row[]): number {
  const deepest = rows.reduce((most, { depth }) => Math.max(most, depth), 1);
  return Math.max(leastIndent, Math.min(usualIndent, Math.floor(roomForIndents / deepest)));
}

export function StructureTree({ designer }: DesignerProps): ReactNode {
  // The canvas and the source come first while the user types.
  const outline = useDeferredValue(useDesigner(designer, (state) => state.outline));
  const selection = useDeferredValue(useDesigner(designer, (state) => state.selection));
  const [flipped, setFlipped] = useState<ReadonlySet<ElementId>>(new Set());
  const [headingId, setHeadingId] = useState<ElementId>();
  const rows = useMemo(() => rowsOf(outline, flipped), [outline, flipped]);
  const indent = useMemo(() => indentOf(rows), [rows]);
  const tree = useRef<HTMLDivElement>(null);

  const last = selection.at(-1);
  const current = rows.findIndex(({ id }) => id === (last?.id ?? headingId));
  const lastId = last?.id;
  useEffect(() => {
    const element = designer.state.outline.get(lastId ?? '');
    if (element) setFlipped((before) => revealing(before, element));
  }, [designer, lastId]);
  useEffect(() => (tree.current ? takeClipboardEvents(designer, tree.current) : undefined), [designer]);
  const drop = useTreeDrop(tree, rows);

  const toggle = (id: ElementId): void => setFlipped((before) => toggled(before, id));
  const choose = (row: Row | undefined, adds = false): void => {
    if (!row) return;
    setHeadingId(row.id);
    if (adds && row.element) designer.toggle(row.id);
    else designer.select(row.element ? [row.id] : []);
  };
  const add = ({ heading }: Row): void =>
    void (heading?.add && designer.perform(heading.add.intent(designer.state.selection)));

  const onPointerDown = (row: Row, event: PointerEvent): void => {
    const isOn = (selector: string): boolean =>
      event.target instanceof Element && event.target.closest(selector) !== null;
    const isSelected = designer.ids.includes(row.id);
    tree.current?.focus({ preventScroll: true, focusVisible: false });
    if (event.button !== 0) return isSelected ? undefined : choose(row);
    if (isOn('.row-add')) return add(row);
    if (row.isOpen !== undefined && (isOn('.twisty') || row.heading)) return toggle(row.id);
    if (event.shiftKey && current >= 0) return designer.select(idsBetween(rows, current, rows.indexOf(row)));
    if (event.shiftKey || event.ctrlKey || event.metaKey) return choose(row, true);
    if (!isSelected) choose(row);
    const { element } = row;
    if (element)
      trackDrag(
        designer,
        event,
        carrying(selectionLoad(designer), ownName(element) ?? typeLabel(element), () => choose(row)),
      );
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    // What is shown may lag behind quick keys, so they go by the form as it is.
    const rows = rowsOf(designer.state.outline, flipped);
    const current = rows.findIndex(({ id }) => id === (designer.ids.at(-1) ?? headingId));
    const row = rows[current];
    const { key, altKey, shiftKey } = event;
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (step && altKey) designer.perform({ do: 'nudge', ids: designer.ids, dx: 0, dy: step });
    else if (step && shiftKey && row) {
      const anchor = rows.findIndex(({ id }) => id === designer.ids[0]);
      if (rows[current + step]?.element)
        designer.select(idsBetween(rows, anchor < 0 ? current : anchor, current + step));
    } else if (step) choose(rows[Math.max(0, current + step)]);
    else if (key === 'Home' || key === 'End') choose(rows.at(key === 'Home' ? 0 : -1));
    else if (row?.isOpen !== undefined && key === (row.isOpen ? 'ArrowLeft' : 'ArrowRight')) toggle(row.id);
    else if (key === 'ArrowRight') choose(row?.isOpen ? rows[current + 1] : undefined);
    else if (key === 'ArrowLeft') choose(rows[parentIndex(rows, current)]);
    else if (row?.heading && key === 'Enter') add(row);
    else return;
    event.preventDefault();
  };

  return (
    <section className="structure" aria-label="Structure">
      <ContextMenu groups={() => contextMenuOf(designer)}>
        <TreeFrame
          ref={tree}
          aria-label="Structure"
          aria-multiselectable
          {...{ rows, current, indent, onKeyDown }}
          itemOf={(row, index) => ({
            'aria-selected': row.element ? selection.includes(row.element) : index === current,
            'data-drop': drop?.id === row.id ? drop.placing : undefined,
            onPointerDown: (event) => onPointerDown(row, event),
            onDoubleClick: () => attempt(() => row.element && openSource(designer, row.element)),
            children: <RowContent row={row} outline={outline} />,
          })}
        />
      </ContextMenu>
    </section>
  );
}
