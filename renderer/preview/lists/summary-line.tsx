import type { CSSProperties, ReactNode } from 'react';
import type { NodeData } from '../../../core/dialog/protocol';
import { alignmentOf } from '../controls/field';
import { widgetIn } from '../layout/stretch';
import { useLook } from '../look/use-look';

export function hasSummary(columns: readonly NodeData[]): boolean {
  return columns.some(({ attributes }) => attributes.aggregateName);
}

/** A text goes to the left of its value where there is room, and the table's own at the left of the line. */
export function SummaryLine({
  table,
  columns,
}: {
  table: NodeData;
  columns: readonly NodeData[];
}): ReactNode {
  const { css } = useLook(table, ['summaryLine']);
  const { color, backgroundColor, fontWeight, fontStyle, fontFamily, fontSize } = css;
  const lacksText = columns.some(({ attributes }) => attributes.aggregateName && !attributes.aggregateText);
  return (
    <div
      role="row"
      aria-label="Summary"
      className="run-row run-summary"
      style={{ color, backgroundColor, fontWeight, fontStyle, fontFamily }}
    >
      {columns.map((column, at) => {
        const { aggregateName, aggregateValue, aggregateText } = column.attributes;
        const textAlign = (widgetIn(column).attributes.justify ??
          alignmentOf(column).textAlign) as CSSProperties['textAlign'];
        const lineText = at === 0 && lacksText ? table.attributes.aggregateText : undefined;
        const text = (textAlign === 'right' && aggregateText) || lineText;
        return (
          <div
            key={column.id}
            role="gridcell"
            data-field={aggregateName?.replace(/.*\./, '')}
            data-align={aggregateName ? textAlign : undefined}
            style={{ fontSize }}
          >
            {aggregateName && <span>{aggregateValue}</span>}
            {text && <span className="run-summary-text">{text}</span>}
          </div>
        );
      })}
    </div>
  );
}
