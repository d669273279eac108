import type { ReactNode } from 'react';
import { keyLabelsOf } from '../../../core/edit/commands/settings';
import type { Intent, Setting } from '../../../core/edit/intent';
import type { DesignerProps } from '../../designer/designer';
import { InputRow } from './input-row';
import { PropertyGroup } from './property-row';

// What a form says outside its layout.

const setting =
  (name: Setting) =>
  (value: string): Intent => ({ do: 'setSetting', setting: name, value });

export function SchemaRow({ designer }: DesignerProps): ReactNode {
  return (
    <PropertyGroup title="Database">
      <InputRow
        designer={designer}
        label="Schema"
        help="SCHEMA: the .sch file, without its extension, whose columns the fields can be."
        value={designer.state.outline.form.schemaName ?? ''}
        placeholder="none"
        intent={setting('SCHEMA')}
      />
    </PropertyGroup>
  );
}

export function LegacyRows({ designer }: DesignerProps): ReactNode {
  const { root, main } = designer.state.outline.form;
  const labels = keyLabelsOf(main.unit.syntax);
  const textFor = (key: string): string =>
    labels.find((label) => label.key.toLowerCase() === key.toLowerCase())?.text ?? key;
  return (
    <PropertyGroup title="Text mode">
      <InputRow
        designer={designer}
        label="Delimiters"
        help="DELIMITERS: the two characters that a terminal shows around each field."
        value={root.attributes.delimiters ?? ''}
        placeholder="[]"
        intent={setting('DELIMITERS')}
      />
      <InputRow
        designer={designer}
        label="Default sample"
        help="DEFAULT SAMPLE: the characters by which the widths of fields are measured."
        value={root.attributes.sample ?? ''}
        intent={setting('DEFAULT SAMPLE')}
      />
      {labels.map(({ key, text }, index) => (
        <InputRow
          key={`${index} ${key}`}
          designer={designer}
          label={`Key ${key}`}
          help="KEYS: the caption of the key's button. Empty it to remove it."
          value={text}
          intent={(typed) => ({ do: 'setKeyLabel', key, text: typed })}
        />
      ))}
      <InputRow
        designer={designer}
        label="Label a key"
        help="KEYS: name a key to give its button a caption."
        value=""
        placeholder="such as F5"
        intent={(typed) => ({ do: 'setKeyLabel', key: typed.trim(), text: textFor(typed.trim()) })}
      />
    </PropertyGroup>
  );
}
