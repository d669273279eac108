import { memo, useState, type ReactNode } from 'react';
import type { Inspection } from '../../../core/dialog/protocol';
import { Icon } from '../../ui/icon';
import { useRun } from '../run/use-run';
import { RowsInSight } from './rows-in-sight';

type RowProps = Inspection['fields'][number] & {
  readonly isFocused: boolean;
  readonly hasVariables: boolean;
  readonly place: number;
};

/** In pixels. */
const characterWidth = 7.3;
const cellPadding = 14;

const Row = memo(function Row({
  name,
  buffer,
  variable,
  isTouched,
  isFocused,
  hasVariables,
  place,
}: RowProps): ReactNode {
  return (
    <tr aria-rowindex={place} aria-current={isFocused}>
      <th scope="row" title={name}>
        {name.replace(/.*\./, '')}
      </th>
      <td title={buffer}>{buffer}</td>
      {hasVariables && (
        <td title={variable ?? undefined}>
          {variable === null ? <span className="muted">NULL</span> : variable}
        </td>
      )}
      <td>{isTouched && 'yes'}</td>
    </tr>
  );
});

export function Fields(): ReactNode {
  const fields = useRun((state) => state.fields);
  const focused = useRun(({ update }) => update?.focus?.node);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const hasVariables = fields.some(({ variable }) => variable !== undefined);
  if (fields.length === 0) return <p className="inspector-note">No dialog controls a field now.</p>;
  // Names often differ only at their end, so they get the room that they need, up to a point.
  const longest = Math.max(...fields.map(({ name }) => name.length - name.lastIndexOf('.') - 1));
  const nameWidth = `min(${Math.max(longest, 5) * characterWidth + cellPadding}px, 40cqw)`;
  return (
    <div ref={setScroller} className="inspector-body inspector-fields-body" tabIndex={0}>
      <table className="inspector-table inspector-fields" aria-rowcount={fields.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            <th style={{ width: nameWidth }}>field</th>
            <th>buffer</th>
            {hasVariables && <th>variable</th>}
            <th title="Whether the field has been changed">
              touched
              <Icon name="edit" />
            </th>
          </tr>
        </thead>
        <RowsInSight
          rows={fields}
          scroller={scroller}
          above={1}
          current={fields.findIndex(({ node }) => node === focused)}
        >
          {(field, place) => (
            <Row key={place} {...field} {...{ place, hasVariables }} isFocused={field.node === focused} />
          )}
        </RowsInSight>
      </table>
    </div>
  );
}
