import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { dialects, type Dialect } from '../../../core/dialog/run-request';
import { DataMenu } from '../bar/data-menu';
import { ChoiceMenu } from '../choice-menu';
import type { Preview } from '../run/preview';
import { useRun } from '../run/use-run';

const dialectLabels: Readonly<Record<Dialect, string>> = {
  informix: 'Informix',
  sqlite: 'SQLite',
  postgresql: 'PostgreSQL',
  oracle: 'Oracle',
  sqlserver: 'SQL Server',
  mysql: 'MySQL',
};

/** Splitting by it puts strings and keywords at the odd places. */
const tokens = /('(?:[^']|'')*'|\b(?:and|or|not|between|in|is|null|like|matches|glob|similar to|escape)\b)/i;

function Condition({ text }: { text: string }): ReactNode {
  return (
    <code className="inspector-condition" aria-label="Condition" role="status">
      {text.split(tokens).map((part, at) => (
        <span key={at} data-token={at % 2 === 0 ? undefined : part.startsWith("'") ? 'string' : 'keyword'}>
          {part}
        </span>
      ))}
    </code>
  );
}

export function Query({ preview }: { preview: Preview }): ReactNode {
  const query = useRun((state) => state.query);
  const { dialect, program } = useStore(preview.store, (state) => state.options);
  const exact = useRun(({ fields }) => fields.find(({ buffer }) => /^\p{L}[^*?|:]*$/u.test(buffer))?.buffer);
  if (!query)
    return (
      <p className="inspector-note">
        Under Construct, the condition and the rows that match it appear here as you type.
      </p>
    );
  const { condition, problem, columns, columnsLeftOut, rows, count, total } = query;
  const shown = dialect ?? (program ? undefined : 'informix');
  const dialectItems = dialects.map((each) => ({
    label: dialectLabels[each],
    isChecked: each === shown,
    run: () => void preview.refresh({ dialect: each }),
  }));
  return (
    <>
      <Condition text={condition.trim()} />
      <div className="inspector-toolbar">
        <ChoiceMenu
          label="Dialect"
          value={shown ? dialectLabels[shown] : 'As connected'}
          groups={() => [dialectItems]}
        />
        ·
        <DataMenu preview={preview} />·
        <span className={problem ? 'severity-warning' : undefined}>
          {problem ?? `${count} of ${total} ${total === 1 ? 'row matches' : 'rows match'}`}
        </span>
        {columnsLeftOut > 0 && (
          <span title="The first columns are shown, and any others that have a criterion.">
            · {columns.length} of {columns.length + columnsLeftOut} columns
          </span>
        )}
      </div>
      <div className="inspector-body" tabIndex={0}>
        <table aria-label="Matching rows" className="inspector-table inspector-rows">
          <thead>
            <tr>
              {columns.map((column, at) => (
                <th key={at} title={column}>
                  {column.replace(/.*\./, '')}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, at) => (
              <tr key={at}>
                {row.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {count === 0 && !problem && (
          <p className="inspector-note centred">
            No row matches.{exact && ` Add * to match the start of a value, as in ${exact}*`}
          </p>
        )}
        {count > rows.length && <p className="inspector-note centred">The first {rows.length} are shown.</p>}
      </div>
    </>
  );
}
