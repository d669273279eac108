import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { WidgetProps } from '../../preview/controls/field';
import { RichText } from '../../preview/controls/rich-text';
import { textWidthOf } from '../../preview/controls/text-box';
import { useText } from '../../preview/controls/use-text';
import { keyName } from '../../preview/input/key-names';
import { insertText } from '../../preview/input/play-key';
import { cssLength } from '../../preview/look/sizes';
import type { Views } from '../views';

function TextEdit({ field }: WidgetProps): ReactNode {
  const ref = useRef<HTMLTextAreaElement>(null);
  const text = useText(field, ref);
  const { attributes, isEditable, css, style } = field;
  const { scrollBars = 'vertical', wantTabs, wantReturns, height = '1' } = attributes;
  const onKeyDown = (event: KeyboardEvent): void => {
    const name = keyName(event);
    if (!isEditable || event.nativeEvent.isComposing) return;
    // Stopping here keeps Return from the dialog, where it would accept.
    if (name === 'Return' && wantReturns === '1') event.stopPropagation();
    else if (name === 'Tab' && wantTabs === '1') {
      event.preventDefault();
      insertText('\t');
    }
  };
  const scrollsSideways = scrollBars === 'both' || scrollBars === 'horizontal';
  const isRich = style.textFormat === 'html' && !field.isFocused;
  const extent = { width: textWidthOf(field), minHeight: `calc(${cssLength(height, 'y')} + 4px)` };
  return (
    <div
      className="run-field run-text-edit"
      data-inactive={isEditable ? undefined : ''}
      data-rich={isRich ? '' : undefined}
      style={css}
    >
      <textarea
        {...text}
        ref={ref}
        rows={1}
        wrap={scrollsSideways ? 'off' : 'soft'}
        style={{
          ...extent,
          overflowY: scrollBars === 'none' || scrollBars === 'horizontal' ? 'hidden' : 'auto',
        }}
        onKeyDown={onKeyDown}
      />
      {isRich && <RichText html={field.text} />}
    </div>
  );
}

export const views: Views = { TextEdit: { View: TextEdit, isTall: true } };
