import { type ReactNode, useEffect, useRef } from 'react';
import { captionKeyword } from '../../core/edit/commands/set-text';
import type { Intent } from '../../core/edit/intent';
import { ownName } from '../../core/edit/outline/describe';
import { type Element, staticTextOf, valueOf } from '../../core/edit/outline/element';
import type { DesignerState } from '../designer/designer';
import { TextInput } from '../ui/inputs';
import type { CanvasView } from './canvas-view';
import { cellHeight, rectAt, rectOfCells, widthOf } from './scene/geometry';

type Typing = NonNullable<DesignerState['typing']>;

/** What typing on an element changes: its text if it shows one, else its name. */
function editOf(
  element: Element,
  cell: Typing['cell'],
): { label: string; value: string; intent: (text: string) => Intent } {
  const { id, item, node } = element;
  if (cell)
    return {
      label: 'New text',
      value: '',
      intent: (text) => ({ do: 'add', kind: 'TEXT', text, target: { into: id, cell } }),
    };
  const keyword = captionKeyword(element);
  if (keyword ?? staticTextOf(element) !== undefined) {
    const caption =
      keyword === 'TITLE'
        ? node?.attributes.text
        : valueOf(element, keyword === 'TEXT' ? 'text' : 'aggregateText');
    return {
      label: 'Text',
      value: staticTextOf(element) ?? caption ?? '',
      intent: (text) => ({ do: 'setText', id, text, givesName: true }),
    };
  }
  const part = item?.definition.field ? 'field' : 'name';
  return {
    label: 'Name',
    value: ownName(element) ?? '',
    intent: (value) => ({ do: 'setHeader', id, part, value }),
  };
}

/** A field over the canvas, for typing a caption or a name where it is shown. */
export function TextInPlace({ view, typing }: { view: CanvasView; typing: Typing }): ReactNode {
  const { designer, scene, scroller } = view;
  const input = useRef<HTMLInputElement>(null);
  const isDone = useRef(false);
  useEffect(() => input.current?.select(), []);
  const [box] = scene.boxesOf(typing.id);
  useEffect(() => void (box ?? designer.store.setState({ typing: undefined })), [box, designer]);
  if (!box) return null;

  const { label, value, intent } = editOf(box.element, typing.cell);
  const cell = typing.cell && rectOfCells(box.origin ?? box.rect, { ...typing.cell, width: 1, height: 1 });
  const place = view.onSheet(cell ?? rectAt(box.rect, Math.min(widthOf(box.rect), 320), cellHeight));
  const finish = (text: string, returnsFocus: boolean): void => {
    if (isDone.current) return;
    isDone.current = true;
    designer.store.setState({ typing: undefined });
    if (text !== value) designer.perform(intent(text));
    if (returnsFocus) scroller.focus();
  };
  return (
    <TextInput
      ref={input}
      autoFocus
      className="text-in-place"
      aria-label={label}
      defaultValue={value}
      style={{
        left: place.left - 4,
        top: (place.top + place.bottom) / 2 - 12,
        width: Math.max(140, widthOf(place) + 8),
      }}
      onBlur={({ target }) => finish(target.value, false)}
      onKeyDown={({ key, currentTarget, nativeEvent }) => {
        if (!nativeEvent.isComposing && (key === 'Enter' || key === 'Escape'))
          finish(key === 'Enter' ? currentTarget.value : value, true);
      }}
    />
  );
}
