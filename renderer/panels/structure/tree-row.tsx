import type { ReactNode } from 'react';
import { ownName, typeLabel } from '../../../core/edit/outline/describe';
import { foreignSourceOf } from '../../../core/edit/outline/locate';
import type { Outline } from '../../../core/edit/outline/outline';
import { iconOf } from '../../designer/icons';
import { Icon } from '../../ui/icon';
import type { Row } from './rows';

/** What a row shows, inside its tree item. */
export function RowContent({
  row: { element, heading },
  outline,
}: {
  row: Row;
  outline: Outline;
}): ReactNode {
  const name = element && ownName(element);
  const foreign = element && foreignSourceOf(element, outline);
  const type = element && typeLabel(element);
  const note =
    element?.kind === 'LAYOUT' ? element.node?.attributes.name : name === undefined ? undefined : type;
  return (
    <>
      <Icon name={element ? iconOf(element) : heading?.icon} />
      <span className="truncated">{name ?? type ?? heading?.label}</span>{' '}
      <span className="note if-whole">{heading?.note ?? note}</span>
      {foreign && (
        <span
          className="foreign"
          title={`Written in ${foreign.from === 'include' ? 'an included file' : `a ${foreign.from}`}`}
        >
          <Icon name="link-external" />
        </span>
      )}
      {heading?.add && (
        <span className="row-add" title={heading.add.label}>
          <Icon name="add" />
        </span>
      )}
    </>
  );
}
