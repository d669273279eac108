import { memo, useEffect, useRef, type ReactNode } from 'react';
import type { Inspection } from '../../../core/dialog/protocol';
import { Icon } from '../../ui/icon';
import { useRun } from '../run/use-run';

type RowProps = Inspection['fields'][number] & {
  readonly isFocused: boolean;
  readonly hasVariables: boolean;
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
}: RowProps): ReactNode {
  const row = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (isFocused) row.current?.firstElementChild?.scrollIntoView({ block: 'nearest' });
  }, [isFocused]);
  return (
    <tr ref={row} aria-current={isFocused}>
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
  const hasVariables = fields.some(({ variable }) => variable !== undefined);
  if (fields.length === 0) return <p className="inspector-note">No dialog controls a field now.</p>;
  // Names often differ only at their end, so they get the room that they need, up to a point.
  const longest = Math.max(...fields.map(({ name }) => name.length - name.lastIndexOf('.') - 1));
  const nameWidth = `min(${Math.max(longest, 5) * characterWidth + cellPadding}px, 40cqw)`;
  return (
    <div className="inspector-body inspector-fields-body" tabIndex={0}>
      <table className="inspector-table inspector-fields">
        <thead>
          <tr>
            <th style={{ width: nameWidth }}>field</th>
            <th>buffer</th>
            {hasVariables && <th>variable</th>}
            <th title="Whether the field has been changed">
              touched
              <Icon name="edit" />
            </th>
          </tr>
        </thead>
        <tbody>
          {fields.map((field, at) => (
            <Row key={at} {...field} isFocused={field.node === focused} hasVariables={hasVariables} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
