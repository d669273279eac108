import type { ReactNode } from 'react';
import { writeInclude, writeItems, writeLiteral, writeText } from '../../../core/edit/attribute-values';
import { actionNames, columnNames, styleNames } from '../../../core/edit/suggestions';
import type { AttributeSpec, ValueShape } from '../../../core/form/catalog/attributes';
import { usageOf } from '../../../core/form/catalog/usage';
import { colorNames } from '../../../core/form/compile/apply-color';
import { quoteString, type Token } from '../../../core/form/syntax/lexer';
import { joinTokens, readInclude, readItems, readLiteral, readText } from '../../../core/form/syntax/values';
import { loadStrings } from '../../../core/resources/strings';
import type { Designer } from '../../designer/designer';
import { IconButton } from '../../ui/button';
import { Select, Switch } from '../../ui/inputs';
import { CommittedInput } from './committed-input';
import { chooseImage, Thumbnail } from './image-picker';
import { editRows } from './list-dialog';
import type { Control } from './property-row';
import { fromFiles } from './suggest';

interface EditorProps {
  readonly designer: Designer;
  readonly control: Control;
  readonly spec: AttributeSpec;
  /** The value's tokens: none for a flag, and absent when the attribute is not written or the items differ. */
  readonly tokens?: readonly Token[];
  /** What applies while nothing is written, or "mixed". */
  readonly placeholder: string;
  /** Takes the value's text, or nothing to remove the attribute. */
  readonly set: (value: string | undefined) => boolean;
}

type Editor = (props: EditorProps) => ReactNode;

function Choice({
  control,
  placeholder,
  options,
  value,
  choose,
}: Pick<EditorProps, 'control' | 'placeholder'> & {
  options: readonly string[];
  value?: string;
  choose: (option?: string) => unknown;
}): ReactNode {
  const all = value === undefined || options.includes(value) ? options : [...options, value];
  return (
    <Select
      id={control.id}
      className={value === undefined ? 'unset' : ''}
      value={value ?? ''}
      onChange={({ target }) => choose(target.value || undefined)}
    >
      <option value="">{placeholder || 'default'}</option>
      {all.map((option) => (
        <option key={option} value={option}>
          {option.charAt(0) + option.slice(1).toLowerCase()}
        </option>
      ))}
    </Select>
  );
}

const FlagEditor: Editor = ({ control, spec: { shape }, tokens, placeholder, set }) => {
  const options =
    shape.kind === 'flag' ? Object.keys(shape.options ?? {}).filter((option) => option !== 'YES') : [];
  if (options.length > 0) {
    const value = tokens && (tokens[0]?.key ?? 'YES');
    return (
      <Choice
        {...{ control, placeholder, value }}
        options={['YES', ...options]}
        choose={(option) => set(option === 'YES' ? '' : option)}
      />
    );
  }
  return (
    <>
      <Switch
        id={control.id}
        checked={tokens !== undefined}
        onCheckedChange={(isOn) => set(isOn ? '' : undefined)}
      />
      <span className="muted truncated">{placeholder}</span>
    </>
  );
};

const ChoiceEditor: Editor = ({ control, spec: { shape }, tokens, placeholder, set }) => {
  if (shape.kind !== 'choice') return null;
  const value = tokens && (readText(tokens)?.text ?? joinTokens(tokens)).toUpperCase();
  return (
    <Choice
      {...{ control, placeholder }}
      value={value || undefined}
      options={shape.options}
      choose={(option) => set(option && shape.isQuoted ? quoteString(option) : option)}
    />
  );
};

/** A line break is typed as `\n`, since the field has one line. */
const TextEditor: Editor = ({ designer, control, spec, tokens, placeholder, set }) => {
  const { text = '', isLocalized = false } = (tokens && readText(tokens)) ?? {};
  const keys = (): Promise<string[]> =>
    fromFiles(designer, ({ environment, path }) => [...loadStrings(environment, path).texts.keys()]);
  return (
    <>
      <CommittedInput
        {...{ control, placeholder }}
        value={text.replaceAll('\n', '\\n')}
        suggest={isLocalized ? keys : undefined}
        onCommit={(typed) =>
          set(typed === '' ? undefined : writeText({ text: typed.replaceAll('\\n', '\n'), isLocalized }))
        }
      />
      {tokens && (
        <IconButton
          icon="globe"
          label={`Translate ${spec.label} from the string files`}
          aria-pressed={isLocalized}
          onClick={() => set(writeText({ text, isLocalized: !isLocalized }))}
        />
      )}
    </>
  );
};

const StringEditor: Editor = ({ designer, control, spec: { shape, label }, tokens, placeholder, set }) => {
  const { suggests, words = [] } = shape.kind === 'string' ? shape : {};
  const value = tokens ? (readText(tokens)?.text ?? joinTokens(tokens)) : '';
  const commit = (typed: string): boolean =>
    set(typed === '' ? undefined : words.includes(typed) ? typed : quoteString(typed));
  const pick = async (): Promise<unknown> => commit((await chooseImage(designer, value)) ?? value);
  return (
    <>
      <CommittedInput
        {...{ control, placeholder, value }}
        suggest={suggests === 'style' ? () => fromFiles(designer, styleNames) : undefined}
        onCommit={commit}
      />
      {suggests === 'image' && (
        <button
          type="button"
          className="icon-button"
          aria-label={`Choose ${label}`}
          title="Choose a picture or a glyph"
          onClick={() => void pick()}
        >
          <Thumbnail document={designer.document} name={value} />
        </button>
      )}
    </>
  );
};

/** The value as it is written in the source. */
const SourceEditor: Editor = ({ designer, control, spec, tokens, placeholder, set }) => {
  const { shape } = spec;
  const ownFields = (): string[] =>
    designer.state.outline.form.main.index.items.flatMap(
      ({ definition }) => definition.field?.column.text ?? [],
    );
  const suggestions = {
    action: () => fromFiles(designer, actionNames),
    field: ownFields,
    column: () => fromFiles(designer, columnNames),
  };
  const wanted = shape.kind === 'name' ? shape.suggests : shape.kind === 'column' ? 'column' : undefined;
  const example = ['properties', 'keyLabel', 'column'].includes(shape.kind)
    ? usageOf(spec).replace(/^[A-Z ]+?( = | (?=[a-z]|F5))/, '')
    : '';
  return (
    <CommittedInput
      control={control}
      placeholder={placeholder || example}
      value={joinTokens(tokens ?? [])}
      suggest={wanted && suggestions[wanted]}
      onCommit={(typed) => set(typed.trim() || undefined)}
    />
  );
};

const LiteralEditor: Editor = ({ control, tokens, placeholder, set }) => {
  const value = tokens?.[0]?.kind === 'string' ? (readLiteral(tokens) ?? '') : joinTokens(tokens ?? []);
  return (
    <CommittedInput
      {...{ control, placeholder, value }}
      onCommit={(typed) => set(typed === '' ? undefined : writeLiteral(typed))}
    />
  );
};

const ColorEditor: Editor = ({ control, tokens = [], placeholder, set }) => {
  const where = tokens.findIndex(({ key }) => key === 'WHERE');
  const color = joinTokens(where < 0 ? tokens : tokens.slice(0, where)).toUpperCase();
  const condition = where < 0 ? '' : joinTokens(tokens.slice(where + 1));
  const write = (newColor: string | undefined, test: string): boolean =>
    set(newColor && (test.trim() ? `${newColor} WHERE ${test.trim()}` : newColor));
  return (
    <div className="stacked-editors">
      <Choice
        {...{ control, placeholder }}
        value={color || undefined}
        options={colorNames}
        choose={(option) => write(option, condition)}
      />
      {color && (
        <CommittedInput
          control={control}
          label="Color where"
          placeholder="always, or where tag < 0"
          value={condition}
          onCommit={(typed) => write(color, typed)}
        />
      )}
    </div>
  );
};

function ListButton({
  control,
  summary,
  placeholder,
  onClick,
}: Pick<EditorProps, 'control' | 'placeholder'> & {
  summary: string;
  onClick: () => Promise<unknown>;
}): ReactNode {
  return (
    <button
      type="button"
      id={control.id}
      className={`input list-button truncated ${summary ? '' : 'unset'}`}
      aria-haspopup="dialog"
      onClick={() => void onClick()}
    >
      {summary || placeholder || 'Edit…'}
    </button>
  );
}

const ItemsEditor: Editor = ({ control, tokens, placeholder, set }) => {
  const items = readItems(tokens ?? []) ?? [];
  const edit = async (): Promise<void> => {
    const rows = await editRows({
      title: 'Items',
      help: 'The program sees the value; the user sees the caption, which is the value if left empty.',
      columns: ['Value', 'Caption'],
      flag: 'Translate',
      rows: items.map(({ value, text, isLocalized }) => ({
        cells: [value, text === value ? '' : text],
        isFlagged: isLocalized,
      })),
      check: (all) =>
        new Set(all.map(({ cells }) => cells[0])).size < all.length
          ? 'Two items have the same value.'
          : undefined,
    });
    const edited = rows?.map(({ cells: [value = '', text = ''], isFlagged = false }) => ({
      value,
      text: text || value,
      isLocalized: isFlagged,
    }));
    if (edited) set(edited.length > 0 ? writeItems(edited) : undefined);
  };
  return (
    <ListButton
      {...{ control, placeholder }}
      summary={items.map(({ text }) => text).join(', ')}
      onClick={edit}
    />
  );
};

const IncludeEditor: Editor = ({ control, tokens, placeholder, set }) => {
  const entries = readInclude(tokens ?? []) ?? [];
  const edit = async (): Promise<void> => {
    const rows = await editRows({
      title: 'Accepted values',
      help: 'Give a single value, or both ends of a range. NULL accepts an empty field.',
      columns: ['Value', 'Up to'],
      rows: entries.map(({ from, to = '' }) => ({ cells: [from ?? 'NULL', to] })),
    });
    const edited = rows?.map(({ cells: [from = '', to] }) => ({
      from: from === 'NULL' ? null : from,
      to: to || undefined,
    }));
    if (edited) set(edited.length > 0 ? writeInclude(edited) : undefined);
  };
  return (
    <ListButton
      {...{ control }}
      placeholder={placeholder || 'any value'}
      summary={joinTokens(tokens?.slice(1, -1) ?? [])}
      onClick={edit}
    />
  );
};

export const attributeEditors: Record<ValueShape['kind'], Editor> = {
  flag: FlagEditor,
  choice: ChoiceEditor,
  text: TextEditor,
  string: StringEditor,
  literal: LiteralEditor,
  color: ColorEditor,
  items: ItemsEditor,
  include: IncludeEditor,
  name: SourceEditor,
  integer: SourceEditor,
  size: SourceEditor,
  accelerator: SourceEditor,
  column: SourceEditor,
  keyLabel: SourceEditor,
  properties: SourceEditor,
};
