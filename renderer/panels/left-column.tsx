import './left-column.css';
import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Designer } from '../designer/designer';
import type { DocumentProps } from '../document/open-document';
import { FilesPanel } from '../project/files-panel';
import { SchemaPanel } from '../schema/schema-panel';
import { ErrorBoundary } from '../ui/error-boundary';
import { Palette } from './palette';
import { StructureTree } from './structure/structure-tree';

const panels = { Structure: StructureTree, Schema: SchemaPanel, Files: FilesPanel };

/** The same for every document, so that opening one from Files does not take the files away. */
const useShownPanel = create<string>(() => 'Structure');

export function LeftColumn({ document }: DocumentProps): ReactNode {
  const designer = Designer.of(document);
  return (
    <>
      <Palette designer={designer} />
      <Tabs.Root
        className="left-tabs"
        value={useShownPanel()}
        onValueChange={(name) => useShownPanel.setState(name, true)}
      >
        <Tabs.List aria-label="Panels">
          {Object.keys(panels).map((name) => (
            <Tabs.Trigger key={name} value={name} className="section-title">
              {name}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {Object.entries(panels).map(([name, Panel]) => (
          <Tabs.Content key={name} value={name} tabIndex={-1}>
            <ErrorBoundary key={Panel === FilesPanel ? name : document.id} name={name}>
              <Panel designer={designer} />
            </ErrorBoundary>
          </Tabs.Content>
        ))}
      </Tabs.Root>
    </>
  );
}
