import type { ReactNode } from 'react';
import type { WidgetProps } from '../../preview/controls/field';
import { Picture } from '../../preview/controls/picture';
import { FieldButton } from '../../preview/controls/text-box';
import { Icon } from '../../ui/icon';
import { Edit } from '../edit/view';
import type { Views } from '../views';

function ButtonEdit({ field }: WidgetProps): ReactNode {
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

export const views: Views = { ButtonEdit: { View: ButtonEdit } };
