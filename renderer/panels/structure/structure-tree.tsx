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
import { addDropZone, carrying, isInside, scrollAtEdge, selectionLoad, trackDrag } from '../../designer/drag';
import { openSource } from '../../designer/open-source';
import { ContextMenu } from '../../ui/menu';
import { attempt } from '../../ui/notices';
import { rowHeight, toggled, TreeFrame } from '../../ui/tree-frame';
import { idsBetween, revealing, type Row, rowsOf } from './rows';
import { type Placing, placingOn, targetOn } from './tree-drop';
import { RowContent } from './tree-row';

export function StructureTree({ designer }: DesignerProps): ReactNode {
  // The canvas and the source come first while the user types.
  const outline = useDeferredValue(useDesigner(designer, (state) => state.outline));
  const selection = useDeferredValue(useDesigner(designer, (state) => state.selection));
  const [flipped, setFlipped] = useState<ReadonlySet<ElementId>>(new Set());
  const [headingId, setHeadingId] = useState<ElementId>();
  const [drop, setDrop] = useState<{ id: ElementId; placing: Placing }>();
  const rows = useMemo(() => rowsOf(outline, flipped), [outline, flipped]);
  // The levels of a deep form are set closer, so that each still has its own indent and names have room.
  const indent = useMemo(
    () =>
      Math.max(4, Math.min(11, Math.floor(88 / rows.reduce((most, { depth }) => Math.max(most, depth), 1)))),
    [rows],
  );
  const tree = useRef<HTMLDivElement>(null);

  const last = selection.at(-1);
  const current = rows.findIndex(({ id }) => id === (last?.id ?? headingId));
  const lastId = last?.id;
  useEffect(() => {
    const element = designer.state.outline.get(lastId ?? '');
    if (element) setFlipped((before) => revealing(before, element));
  }, [designer, lastId]);
  useEffect(() => (tree.current ? takeClipboardEvents(designer, tree.current) : undefined), [designer]);
  useEffect(
    () =>
      addDropZone({
        leave: () => setDrop(undefined),
        over(pointer, load) {
          const view = tree.current && isInside(pointer, tree.current) ? tree.current : undefined;
          if (view) scrollAtEdge(pointer, view);
          const position = view
            ? (pointer.clientY - view.getBoundingClientRect().top + view.scrollTop) / rowHeight
            : -1;
          const { element } = rows[Math.floor(position)] ?? {};
          const placing =
            element && !load.elements?.some(({ id }) => id === element.id)
              ? placingOn(element, position % 1, load)
              : undefined;
          setDrop(
            (before) =>
              element &&
              placing &&
              (before?.id === element.id && before.placing === placing
                ? before
                : { id: element.id, placing }),
          );
          return element && placing && targetOn(element, placing);
        },
      }),
    [rows],
  );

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
    const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
    if (step !== 0 && event.altKey) designer.perform({ do: 'nudge', ids: designer.ids, dx: 0, dy: step });
    else if (step !== 0 && event.shiftKey && row) {
      const anchor = rows.findIndex(({ id }) => id === designer.ids[0]);
      if (rows[current + step]?.element)
        designer.select(idsBetween(rows, anchor < 0 ? current : anchor, current + step));
    } else if (step !== 0) choose(rows[Math.max(0, current + step)]);
    else if (event.key === 'Home' || event.key === 'End') choose(rows.at(event.key === 'Home' ? 0 : -1));
    else if (row && event.key === 'ArrowRight')
      void (row.isOpen === false ? toggle(row.id) : row.isOpen && choose(rows[current + 1]));
    else if (row && event.key === 'ArrowLeft')
      void (row.isOpen
        ? toggle(row.id)
        : choose(rows.slice(0, current).findLast(({ depth }) => depth < row.depth)));
    else if (row?.heading && event.key === 'Enter') add(row);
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
