import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { Group, Panel, Separator, type PanelProps } from 'react-resizable-panels';
import { CanvasPane } from '../canvas/canvas-pane';
import { useDocument, type DocumentProps } from '../document/open-document';
import { LeftColumn } from '../panels/left-column';
import { PropertiesColumn } from '../panels/properties-column';
import { FilesPanel } from '../project/files-panel';
import { useMemory } from '../project/session';
import { SourcePane } from '../source/source-pane';
import { ErrorBoundary } from '../ui/error-boundary';
import { useAfterPaint } from '../ui/use-after-paint';
import { useWorkspace, viewOf, type View } from '../workspace/workspace';

interface Slot {
  readonly label: string;
  readonly Content: ComponentType<DocumentProps>;
  readonly size: PanelProps;
  /** Stays mounted for another document, and so keeps its scrolling and its focus. */
  readonly outlastsTabs?: boolean;
}

const column = {
  minSize: 170,
  maxSize: 520,
  collapsible: true,
  groupResizeBehavior: 'preserve-pixel-size',
} as const;

const takesTheRest = { defaultSize: undefined };

// The runtime is loaded when it is first wanted.
const PreviewPane = lazy(async () => ({ default: (await import('../preview/preview-pane')).PreviewPane }));

const slots = {
  left: {
    label: 'Palette and structure',
    Content: LeftColumn,
    size: { ...column, defaultSize: 236 },
    outlastsTabs: true,
  },
  files: { label: 'Files', Content: FilesPanel, size: { ...column, defaultSize: 236 }, outlastsTabs: true },
  canvas: { label: 'Canvas', Content: CanvasPane, size: { minSize: 200 } },
  source: {
    label: 'Source',
    Content: SourcePane,
    size: { minSize: 160, defaultSize: '30%' },
    outlastsTabs: true,
  },
  preview: { label: 'Preview', Content: PreviewPane, size: { minSize: 320 } },
  properties: { label: 'Properties', Content: PropertiesColumn, size: { ...column, defaultSize: 264 } },
} satisfies Record<string, Slot>;

const layouts: Record<View, readonly (keyof typeof slots)[]> = {
  design: ['left', 'canvas', 'properties'],
  split: ['left', 'canvas', 'source', 'properties'],
  source: ['files', 'source'],
  preview: ['source', 'preview'],
};

function rememberLayout(layout: Record<string, number>): void {
  const view = viewOf();
  // While the view changes, the sizes that are reported may be those of the one before.
  const names = layouts[view];
  const isOfView =
    Object.keys(layout).length === names.length && names.every((name) => `${name}-panel` in layout);
  if (isOfView) useMemory.setState((memory) => ({ layouts: { ...memory.layouts, [view]: layout } }));
}

/** The panes of the present view, side by side. A pane that two views share stays mounted between them. */
export function Workbench({ document }: DocumentProps): ReactNode {
  // Save As can change what kind of document this is, and with it the view.
  useDocument(document, ({ kind }) => kind);
  const view = useWorkspace(viewOf);
  // The form and its source are shown, and can be edited, before the columns beside them are filled.
  const hasColumns = useAfterPaint(true, false);
  return (
    <Group defaultLayout={useMemory.getState().layouts[view]} onLayoutChanged={rememberLayout}>
      {layouts[view].flatMap((name, index) => {
        const { label, Content, size, outlastsTabs }: Slot = slots[name];
        const panel = (
          <Panel
            key={name}
            id={`${name}-panel`}
            {...size}
            {...(view === 'source' && name === 'source' && takesTheRest)}
          >
            <section className={`slot ${name}-slot`} aria-label={label}>
              <ErrorBoundary key={outlastsTabs ? name : document.id} name={label}>
                <Suspense>{(hasColumns || !size.collapsible) && <Content document={document} />}</Suspense>
              </ErrorBoundary>
            </section>
          </Panel>
        );
        const splitter = <Separator key={`before ${name}`} className="splitter" aria-label="Resize" />;
        return index === 0 ? [panel] : [splitter, panel];
      })}
    </Group>
  );
}
