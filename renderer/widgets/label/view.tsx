import { type ReactNode } from 'react';
import type { WidgetProps } from '../../preview/controls/field';
import { RichText } from '../../preview/controls/rich-text';
import { textWidthOf } from '../../preview/controls/text-box';
import { useStateOfRun } from '../../preview/run/use-run';
import type { Views } from '../views';

/** A field that shows its value as text. SIZEPOLICY says which value, if any, makes it wider than its tag. */
function LabelField({ field }: WidgetProps): ReactNode {
  const { text, attributes, style, control } = field;
  const [first, setFirst] = useStateOfRun(text);
  if (first === '' && text !== '') setFirst(text);
  const sizer = { fixed: '', dynamic: text }[attributes.sizePolicy ?? ''] ?? first;
  const shared = {
    'data-field': control['data-field'],
    style: { ...field.css, minWidth: textWidthOf(field) },
  };
  if (style.textFormat === 'html') {
    return (
      <span className="run-label" {...shared}>
        <RichText html={text} />
      </span>
    );
  }
  return (
    <span className="run-label run-sized" data-sizer={sizer} {...shared} onClick={control.onFocus}>
      <span title={text === sizer ? undefined : text}>{text}</span>
    </span>
  );
}

function Label({ field }: WidgetProps): ReactNode {
  if (field.node !== field.widget) return <LabelField field={field} />;
  const text = field.attributes.text ?? '';
  return (
    <span className="run-label run-caption" style={field.css}>
      {field.style.textFormat === 'html' ? <RichText html={text} /> : text}
    </span>
  );
}

export const views: Views = { Label: { View: Label, captionMargin: 0 } };
