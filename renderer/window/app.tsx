import './window.css';
import { Tooltip } from 'radix-ui';
import type { ReactNode } from 'react';
import { ProblemsCount, ProblemsPanel, useShowsProblems } from '../project/problems-panel';
import { ErrorBoundary } from '../ui/error-boundary';
import { Modals } from '../ui/modals';
import { NoticeList } from '../ui/notice-list';
import { useWorkspace } from '../workspace/workspace';
import { NothingOpen } from './nothing-open';
import { StatusBar } from './status-bar';
import { TopBar } from './top-bar';
import { Workbench } from './workbench';

export function App(): ReactNode {
  const active = useWorkspace((workspace) => workspace.active);
  return (
    <Tooltip.Provider delayDuration={500}>
      <div className="window">
        <ErrorBoundary name="The top bar">
          <TopBar />
        </ErrorBoundary>
        <main>
          <ErrorBoundary name="The window">
            {active ? <Workbench document={active} /> : <NothingOpen />}
          </ErrorBoundary>
        </main>
        <ErrorBoundary name="Problems">{useShowsProblems() && <ProblemsPanel />}</ErrorBoundary>
        <footer className="status-bar">
          <ErrorBoundary name="The status bar">
            {active ? <StatusBar document={active} /> : <ProblemsCount />}
          </ErrorBoundary>
        </footer>
      </div>
      <NoticeList />
      <Modals />
    </Tooltip.Provider>
  );
}
