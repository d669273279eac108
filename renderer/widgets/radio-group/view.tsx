import { useId, type KeyboardEvent, type ReactNode } from 'react';
import type { WidgetProps } from '../../preview/controls/field';
import { itemsOf, itemText } from '../../preview/controls/items';
import type { Views } from '../views';

function RadioGroup({ field }: WidgetProps): ReactNode {
  const id = useId();
  const { attributes, text, isEditable, isQuery, node } = field;
  // Under CONSTRUCT an empty text is no criterion, so the item for null asks for it with `=`.
  const items = itemsOf(field.widget).map((item) =>
    isQuery && item.key === '' ? { ...item, key: '=' } : item,
  );
  const chosen = items.findIndex(({ key }) => key === text);
  const isClearable = isQuery || node.attributes.notNull !== '1';
  const onKeyDown = (event: KeyboardEvent): void => {
    const vertical = field.row === undefined ? { ArrowDown: 1, ArrowUp: -1 } : {};
    const steps: Record<string, number | undefined> = { ArrowRight: 1, ArrowLeft: -1, ' ': 0, ...vertical };
    const step = steps[event.key];
    if (!isEditable) return;
    if (step !== undefined)
      field.choose(items.at(chosen < 0 ? 0 : (chosen + step) % items.length)?.key ?? '');
    else if ((event.key === 'Delete' || event.key === 'Backspace') && isClearable) field.choose('');
    else return;
    event.preventDefault();
  };
  return (
    <div
      {...field.control}
      role="radiogroup"
      aria-readonly={!isEditable}
      aria-orientation={attributes.orientation === 'horizontal' ? 'horizontal' : 'vertical'}
      aria-activedescendant={chosen < 0 ? undefined : `${id}-${chosen}`}
      className="run-radios"
      style={field.css}
      onKeyDown={onKeyDown}
    >
      {items.map((item, at) => (
        <div
          key={at}
          id={`${id}-${at}`}
          role="radio"
          aria-checked={at === chosen}
          className="run-toggle"
          data-kind="radio"
          onClick={() => field.choose(at === chosen && isQuery ? '' : item.key)}
        >
          <span className="run-mark" />
          <span className="run-caption">{item.text}</span>
        </div>
      ))}
    </div>
  );
}

export const views: Views = { RadioGroup: { View: RadioGroup, cellText: itemText, captionMargin: 1.6 } };
