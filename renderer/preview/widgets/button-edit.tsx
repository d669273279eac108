import type { ReactNode } from 'react';
import { Icon } from '../../ui/icon';
import { Edit } from './edit';
import type { WidgetProps } from './field';
import { Picture } from './picture';
import { FieldButton } from './text-box';

export function ButtonEdit({ field }: WidgetProps): ReactNode {
  const { session, node, row, attributes } = field;
  const image = attributes.image ?? attributes.actionImage;
  return (
    <Edit field={field}>
      <FieldButton
        label={attributes.actionText ?? attributes.action ?? 'Look up'}
        disabled={attributes.actionActive !== '1'}
        onClick={() => session.send({ kind: 'button', field: node.id, row })}
      >
        {image ? <Picture name={image} /> : <Icon name="ellipsis" />}
      </FieldButton>
    </Edit>
  );
}
