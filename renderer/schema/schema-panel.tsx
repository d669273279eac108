import { basename } from 'pathe';
import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../core/host/failure';
import { parseSchema, type Schema } from '../../core/resources/schema/parse-schema';
import type { DesignerProps } from '../designer/designer';
import { useDocument } from '../document/open-document';
import { IconButton } from '../ui/button';
import { Select } from '../ui/inputs';
import { showModal } from '../ui/modals';
import { attempt } from '../ui/notices';
import { openPath } from '../workspace/open';
import { ColumnTree } from './column-tree';
import { exportSchema } from './export-schema';
import { isDatabase, readSchemaText, schemaSources } from './read-schema';
import { TableFormDialog } from './table-form-dialog';

interface Loaded {
  readonly sources: readonly string[];
  readonly path?: string;
  readonly text?: string;
  readonly schema?: Schema;
  readonly problem?: string;
}

export function SchemaPanel({ designer }: DesignerProps): ReactNode {
  const environment = useDocument(designer.document, (state) => state.environment);
  const own = useDocument(designer.document, ({ compiled }) => compiled?.schema?.path);
  const [chosen, setChosen] = useState<string>();
  const [loaded, setLoaded] = useState<Loaded>();
  useEffect(() => {
    let isWanted = true;
    attempt(async () => {
      const sources = [...new Set([...(own ? [own] : []), ...(await schemaSources(environment))])];
      const path = chosen ?? sources[0];
      const content =
        path &&
        (await readSchemaText(environment, path).then(
          (text) => ({ text, schema: parseSchema(path, text) }),
          (error: unknown) => ({ problem: messageOf(error) }),
        ));
      if (isWanted) setLoaded({ sources, path, ...(content || {}) });
    });
    return () => void (isWanted = false);
  }, [environment, own, chosen]);

  if (!loaded) return null;
  const { sources, path, text = '', schema, problem } = loaded;
  if (!path)
    return (
      <p className="empty-state">
        No schema was found. Put a .sch or SQLite file near the form, or on FGLDBPATH.
      </p>
    );
  const [table] = schema?.tables.keys() ?? [];
  const showExport = (): void => attempt(async () => openPath(await exportSchema(path, text)));
  const newForm = (): void => {
    if (!schema || !table) return;
    void showModal((close) => (
      <TableFormDialog
        {...{ schema, table, text }}
        beside={environment.documentPath}
        onClose={() => close()}
      />
    ));
  };
  return (
    <div className="tree-panel">
      <header>
        <Select
          aria-label="Schema file"
          title={path}
          value={path}
          onChange={({ target }) => setChosen(target.value)}
        >
          {sources.map((source) => (
            <option key={source} value={source}>
              {basename(source)}
            </option>
          ))}
        </Select>
        {isDatabase(path) && (
          <IconButton icon="export" label="Export as .sch" disabled={!table} onClick={showExport} />
        )}
        <IconButton icon="new-file" label="New Form from Table…" disabled={!table} onClick={newForm} />
      </header>
      {schema && table ? (
        <ColumnTree key={path} designer={designer} schema={schema} />
      ) : (
        <p className="empty-state">{problem ?? 'It has no tables.'}</p>
      )}
    </div>
  );
}
