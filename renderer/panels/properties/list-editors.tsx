import type { ReactNode } from 'react';
import { writeInclude, writeItems } from '../../../core/edit/attribute-values';
import { joinTokens, readInclude, readItems } from '../../../core/form/syntax/values';
import { attempt } from '../../ui/notices';
import type { Editor, EditorProps } from './editor';
import { editList } from './list-dialog';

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
      onClick={() => attempt(onClick)}
    >
      {summary || placeholder || 'Edit…'}
    </button>
  );
}

export const ItemsEditor: Editor = ({ control, tokens, placeholder, set }) => {
  const items = readItems(tokens ?? []) ?? [];
  const edit = async (): Promise<void> => {
    const edited = await editList(items, {
      title: 'Items',
      help: 'The program sees the value; the user sees the caption, which is the value if left empty.',
      columns: ['Value', 'Caption'],
      flag: 'Translate',
      rowOf: ({ value, text, isLocalized }) => ({
        cells: [value, text === value ? '' : text],
        isFlagged: isLocalized,
      }),
      entryOf: ({ cells: [value = '', text = ''], isFlagged = false }) => ({
        value,
        text: text || value,
        isLocalized: isFlagged,
      }),
      check: (all) =>
        new Set(all.map(({ cells }) => cells[0])).size < all.length
          ? 'Two items have the same value.'
          : undefined,
    });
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

export const IncludeEditor: Editor = ({ control, tokens, placeholder, set }) => {
  const entries = readInclude(tokens ?? []) ?? [];
  const edit = async (): Promise<void> => {
    const edited = await editList(entries, {
      title: 'Accepted values',
      help: 'Give a single value, or both ends of a range. NULL accepts an empty field.',
      columns: ['Value', 'Up to'],
      rowOf: ({ from, to = '' }) => ({ cells: [from ?? 'NULL', to] }),
      entryOf: ({ cells: [from = '', to] }) => ({ from: from === 'NULL' ? null : from, to: to || undefined }),
    });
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
