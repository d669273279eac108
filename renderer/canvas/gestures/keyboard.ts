import { cellsOf, type Element, isOnCells } from '../../../core/edit/outline/element';
import { isList } from '../../../core/form/catalog/item-types';
import { notify } from '../../ui/notices';
import type { CanvasView } from '../canvas-view';
import { centerOf } from '../scene/geometry';
import { setNextTabStop } from './tab-order';

const arrows: Readonly<Record<string, { dx: number; dy: number }>> = {
  ArrowLeft: { dx: -1, dy: 0 },
  ArrowRight: { dx: 1, dy: 0 },
  ArrowUp: { dx: 0, dy: -1 },
  ArrowDown: { dx: 0, dy: 1 },
};

/** The nearest thing in a direction; what is straight ahead counts as nearer than what is off to the side. */
function neighbourOf(
  { scene }: CanvasView,
  element: Element | undefined,
  dx: number,
  dy: number,
): Element | undefined {
  const candidates = scene.boxes.filter(({ look, isSecondary }) =>
    ['widget', 'text', 'column', 'summary', 'stacked', 'entry'].includes(look)
      ? !isSecondary
      : look === 'tab',
  );
  const from = element && scene.rectOf(element.id);
  if (!from) return candidates[0]?.element;
  const ranked = candidates.flatMap(({ rect, element: other }) => {
    const ahead = dx * (centerOf(rect).left - centerOf(from).left) + dy * (rect.top - from.top);
    const aside =
      dx === 0
        ? Math.max(rect.left - from.right, from.left - rect.right, 0) + Math.abs(rect.left - from.left) / 20
        : Math.abs(rect.top - from.top) * 10;
    return ahead > 0 && other !== element ? { other, rank: ahead + 2 * aside } : [];
  });
  return ranked.sort((a, b) => a.rank - b.rank)[0]?.other;
}

function resizeByKey({ designer }: CanvasView, element: Element, dx: number, dy: number): void {
  const cells = cellsOf(element);
  const list = [element, element.parent].find((other) => isList(other?.kind ?? ''));
  if (list && dy !== 0) {
    if (designer.perform({ do: 'setRows', id: list.id, count: (list.children[0]?.shapes.length ?? 1) + dy }))
      designer.select([element.id]);
  } else if (!cells) notify({ severity: 'info', message: 'This takes its size from its content.' });
  else
    designer.perform({
      do: 'resize',
      id: element.id,
      cells: { ...cells, width: cells.width + dx, height: cells.height + dy },
    });
}

/** False for a key that is not the canvas's. */
export function keyPressed(view: CanvasView, event: KeyboardEvent): boolean {
  const { designer } = view;
  const { selection, nextTabStop, outline } = designer.state;
  const last = selection.at(-1);
  const arrow = arrows[event.key];
  const hasCommandKey = event.ctrlKey || event.metaKey;
  if (arrow && (event.altKey || !last || nextTabStop !== undefined)) {
    const next = neighbourOf(view, last, arrow.dx, arrow.dy);
    if (next)
      designer.select(event.shiftKey ? [...designer.ids.filter((id) => id !== next.id), next.id] : [next.id]);
  } else if (arrow && last && !hasCommandKey) {
    if (event.shiftKey) resizeByKey(view, last, arrow.dx, arrow.dy);
    else designer.perform({ do: 'nudge', ids: designer.ids, ...arrow });
  } else if (event.key === 'Escape') {
    if (nextTabStop !== undefined) designer.store.setState({ nextTabStop: undefined });
    else designer.select(last?.parent ? [last.parent.id] : []);
  } else if (event.key === 'Enter') {
    const [child] = last?.role === 'column' ? [] : (last ?? outline.root).children;
    if (last && nextTabStop !== undefined) setNextTabStop(designer, last, event.shiftKey);
    else if (child) designer.select([child.id]);
    else if (last) designer.store.setState({ typing: { id: last.id } });
  } else return false;
  return true;
}

/** Selects all that is beside the selection, or in it if it is a grid. */
export function selectAll({ designer }: CanvasView): void {
  const { selection, outline } = designer.state;
  const last = selection.at(-1);
  const holder = last && (last.children.some(isOnCells) ? last : last.parent);
  designer.select(
    (holder ?? outline.find(({ children }) => children.some(isOnCells)))?.children.map(({ id }) => id) ?? [],
  );
}
