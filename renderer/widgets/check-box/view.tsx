import type { KeyboardEvent, ReactNode } from 'react';
import type { WidgetProps } from '../../preview/controls/field';
import { withLatestText } from '../../preview/controls/latest-text';
import { Icon } from '../../ui/icon';
import type { Views } from '../views';

function CheckBox({ field }: WidgetProps): ReactNode {
  const { attributes, text, isEditable, isQuery, node, style } = field;
  const { valueChecked = '1', valueUnchecked = '0' } = attributes;
  const hasThirdState = isQuery || node.attributes.notNull !== '1';
  const toggle = (): void =>
    withLatestText(field, (latest) => {
      if (latest === valueChecked) field.choose(valueUnchecked);
      else field.choose(latest !== '' && isQuery ? '' : valueChecked);
    });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isEditable) return;
    if (event.key === ' ') toggle();
    else if ((event.key === 'Delete' || event.key === 'Backspace') && hasThirdState) field.choose('');
    else return;
    event.preventDefault();
  };
  const isChecked = text === valueChecked;
  return (
    <div
      {...field.control}
      role="checkbox"
      aria-label={attributes.text?.trim() || field.control['aria-label']}
      aria-checked={text === '' && valueUnchecked !== '' ? 'mixed' : isChecked}
      aria-readonly={!isEditable}
      className="run-toggle"
      data-kind={style.customWidget === 'toggleButton' ? 'switch' : 'box'}
      style={field.css}
      onClick={toggle}
      onKeyDown={onKeyDown}
    >
      <span className="run-mark">{isChecked && <Icon name="check" />}</span>
      {attributes.text && <span className="run-caption">{attributes.text}</span>}
    </div>
  );
}

export const views: Views = { CheckBox: { View: CheckBox, captionMargin: 1.6 } };
