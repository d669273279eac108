import { basename } from 'pathe';
import type { ReactNode } from 'react';
import { encodingLabels, encodings, type Encoding } from '../../core/host/encodings';
import { useDocument, type DocumentProps } from '../document/open-document';
import { ProblemsCount } from '../project/problems-panel';
import { Menu, type MenuGroups } from '../ui/menu';
import { attempt } from '../ui/notices';
import { StatusArea } from '../ui/status-item';
import { Tooltip } from '../ui/tooltip';
import { reopenWith } from '../workspace/open';
import { encodingOf, save } from '../workspace/save';
import { Problems } from './problems';

function CaretPlace({ document }: DocumentProps): ReactNode {
  const place = useDocument(document, ({ caret }) => {
    const { model } = document.source;
    const position = model.isDisposed() ? undefined : model.getPositionAt(caret.offset);
    return position && `Ln ${position.lineNumber}, Col ${position.column}`;
  });
  return <span className="status-item">{place}</span>;
}

function SchemaName({ document }: DocumentProps): ReactNode {
  const name = useDocument(document, ({ compiled }) => compiled?.schemaName);
  const path = useDocument(document, ({ compiled }) => compiled?.schema?.path);
  if (!name) return null;
  return (
    <Tooltip label={path ?? 'Put it near the form, or set FGLDBPATH in formwright.json.'}>
      <span className={path ? 'status-item' : 'status-item severity-warning'}>
        {path ? basename(path) : `${name}.sch not found`}
      </span>
    </Tooltip>
  );
}

function EncodingMenu({ document }: DocumentProps): ReactNode {
  const file = useDocument(document, (state) => state.file);
  const current = encodingOf(document);
  const each = (run: (encoding: Encoding) => unknown): MenuGroups => [
    encodings.map((encoding) => ({
      label: encodingLabels[encoding],
      isChecked: encoding === current,
      run: () => attempt(() => run(encoding)),
    })),
  ];
  const groups = (): MenuGroups => [
    [
      {
        label: 'Reopen with Encoding',
        isDisabled: !file,
        submenu: each((encoding) => reopenWith(document, encoding)),
      },
      { label: 'Save with Encoding', submenu: each((encoding) => save(document, encoding)) },
    ],
  ];
  return (
    <Menu groups={groups}>
      <button type="button" className="status-item" aria-label={`Encoding: ${encodingLabels[current]}`}>
        {encodingLabels[current]}
      </button>
    </Menu>
  );
}

export function StatusBar({ document }: DocumentProps): ReactNode {
  const lineEnds = useDocument(document, ({ file }) => file?.lineEnds ?? 'LF');
  return (
    <>
      <Problems document={document} />
      <CaretPlace document={document} />
      <StatusArea side="start" />
      <span className="status-gap" />
      <ProblemsCount />
      <SchemaName document={document} />
      <EncodingMenu document={document} />
      <Tooltip label="Every line keeps its own line end when you save.">
        <span className="status-item">{lineEnds === 'Mixed' ? 'Mixed line ends' : lineEnds}</span>
      </Tooltip>
      <StatusArea side="end" />
    </>
  );
}
