import type { ReactNode } from 'react';
import { writeLiteral, writeText } from '../../../core/edit/attribute-values';
import { actionNames, columnNames, styleNames } from '../../../core/edit/suggestions';
import { usageOf } from '../../../core/form/catalog/usage';
import type { ValueShape } from '../../../core/form/catalog/attributes';
import { colorNames } from '../../../core/form/compile/apply-color';
import { quoteString } from '../../../core/form/syntax/lexer';
import { joinTokens, readLiteral, readText } from '../../../core/form/syntax/values';
import { loadStrings } from '../../../core/resources/strings';
import { IconButton } from '../../ui/button';
import { Select, Switch } from '../../ui/inputs';
import { attempt } from '../../ui/notices';
import { Tooltip } from '../../ui/tooltip';
import { CommittedInput } from './committed-input';
import type { Editor, EditorProps } from './editor';
import { chooseImage, Thumbnail } from './image-picker';
import { IncludeEditor, ItemsEditor } from './list-editors';
import { fromFiles } from './suggest';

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

/** The field has one line, so a line break is typed as `\n`, and a backslash that could be taken for one as `\\`. */
const onOneLine = (text: string): string => text.replace(/\\(?=[n\\\n])/g, '\\\\').replaceAll('\n', '\\n');
const withLineBreaks = (typed: string): string =>
  typed.replace(/\\[n\\]/g, (pair) => (pair === '\\n' ? '\n' : '\\'));

const TextEditor: Editor = ({ designer, control, spec, tokens, placeholder, set }) => {
  const { text = '', isLocalized = false } = (tokens && readText(tokens)) ?? {};
  const keys = (): Promise<string[]> =>
    fromFiles(designer, ({ environment, path }) => [...loadStrings(environment, path).texts.keys()]);
  return (
    <>
      <CommittedInput
        {...{ control, placeholder }}
        value={onOneLine(text)}
        suggest={isLocalized ? keys : undefined}
        onCommit={(typed) =>
          set(typed === '' ? undefined : writeText({ text: withLineBreaks(typed), isLocalized }))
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
  const pick = async (): Promise<void> => {
    const name = await chooseImage(designer, value);
    if (name !== undefined) commit(name);
  };
  return (
    <>
      <CommittedInput
        {...{ control, placeholder, value }}
        suggest={suggests === 'style' ? () => fromFiles(designer, styleNames) : undefined}
        onCommit={commit}
      />
      {suggests === 'image' && (
        <Tooltip label={`Choose ${label}: a picture or a glyph`}>
          <button
            type="button"
            className="icon-button"
            aria-label={`Choose ${label}`}
            onClick={() => attempt(pick)}
          >
            <Thumbnail document={designer.document} name={value} />
          </button>
        </Tooltip>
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
