import './palette.css';
import { Toolbar } from 'radix-ui';
import type { ReactNode } from 'react';
import { takesCaption } from '../../core/edit/commands/add-item';
import type { NewKind } from '../../core/edit/intent';
import { itemTypes } from '../../core/form/catalog/item-types';
import { insertionTarget } from '../designer/clipboard';
import type { DesignerProps } from '../designer/designer';
import { trackDrag } from '../designer/drag';
import { carrying } from '../designer/drop-zones';
import { iconOfKind } from '../designer/icons';
import { Icon } from '../ui/icon';
import { Switch } from '../ui/inputs';
import { usePreferences } from '../ui/preferences';
import { widgetKinds } from '../widgets/designs';

const containers: readonly NewKind[] = ['GRID', 'TABLE', 'FOLDER', 'PAGE', 'GROUP', 'TREE', 'VBOX', 'HBOX'];
// prettier-ignore
const items: readonly NewKind[] = [
  'EDIT', 'BUTTONEDIT', 'DATEEDIT', 'COMBOBOX', 'CHECKBOX', 'RADIOGROUP', 'TEXTEDIT', 'STATIC_IMAGE', 'STATIC_LABEL', 'BUTTON', 'TEXT', 'LINE',
];
const rarer: readonly NewKind[] = [
  'SCROLLGRID',
  'STACK',
  ...widgetKinds.filter((kind) => !items.includes(kind)),
];

const drawn = {
  TEXT: { label: 'Text', summary: 'Plain text on the cells of a grid.' },
  LINE: { label: 'Line', summary: 'A rule across a grid.' },
};

function Tools({
  designer,
  label,
  kinds,
  withCaption,
}: DesignerProps & { label: string; kinds: readonly NewKind[]; withCaption: boolean }): ReactNode {
  return (
    <Toolbar.Root className="palette-tools" aria-label={label}>
      {kinds.map((kind) => {
        const type = kind === 'TEXT' || kind === 'LINE' ? drawn[kind] : itemTypes[kind];
        const isItem = !containers.includes(kind) && kind !== 'SCROLLGRID';
        const add = (): void =>
          void designer.perform({
            do: 'add',
            kind,
            withCaption,
            target: insertionTarget(designer, isItem, isItem ? withCaption && takesCaption(kind) : undefined),
          });
        return (
          <Toolbar.Button
            key={kind}
            title={`${type.summary} Drag it onto the form, or click to add it at the selection.`}
            onPointerDown={(event) =>
              event.button === 0 &&
              trackDrag(designer, event, carrying({ kind, withCaption }, type.label, add))
            }
            // The pointer's own clicks are the drag's business; these come from the keyboard.
            onClick={({ detail }) => detail === 0 && add()}
          >
            <Icon name={iconOfKind(kind)} />
            <span className="truncated">{type.label}</span>
          </Toolbar.Button>
        );
      })}
    </Toolbar.Root>
  );
}

export function Palette({ designer }: DesignerProps): ReactNode {
  const withCaption = usePreferences(({ addsCaptions }) => addsCaptions);
  return (
    <section className="palette" aria-label="Palette">
      <h2 className="section-title">Containers</h2>
      <Tools designer={designer} label="Containers" kinds={containers} withCaption={false} />
      <div className="panel-heading">
        <h2 className="section-title">Fields</h2>
        <label className="muted" title="A new field gets a caption on its left.">
          With caption
          <Switch
            checked={withCaption}
            onCheckedChange={(addsCaptions) => usePreferences.setState({ addsCaptions })}
          />
        </label>
      </div>
      <Tools designer={designer} label="Fields" kinds={items} withCaption={withCaption} />
      <details>
        <summary className="section-title">More</summary>
        <Tools designer={designer} label="More items" kinds={rarer} withCaption={withCaption} />
      </details>
    </section>
  );
}
