import './window.css';
import { Tooltip } from 'radix-ui';
import type { ReactNode } from 'react';
import { runAction } from '../actions/action-table';
import { ProblemsCount, ProblemsPanel, useShowsProblems } from '../project/problems-panel';
import { Button } from '../ui/button';
import { ErrorBoundary } from '../ui/error-boundary';
import { Modals } from '../ui/modals';
import { Notices } from '../ui/notices';
import { useWorkspace } from '../workspace/workspace';
import { StatusBar } from './status-bar';
import { TopBar } from './top-bar';
import { Workbench } from './workbench';

function NothingOpen(): ReactNode {
  const isStarting = useWorkspace(({ startFolder }) => startFolder === undefined);
  if (isStarting) return <div className="empty-state">Opening…</div>;
  return (
    <div className="empty-state">
      <p>No form is open.</p>
      <div className="button-row">
        <Button variant="primary" onClick={() => runAction('file.open')}>
          Open a Form…
        </Button>
        <Button onClick={() => runAction('file.openFolder')}>Open a Folder…</Button>
        <Button onClick={() => runAction('file.newFromTemplate')}>Start a New One…</Button>
      </div>
    </div>
  );
}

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
      <Notices />
      <Modals />
    </Tooltip.Provider>
  );
}
