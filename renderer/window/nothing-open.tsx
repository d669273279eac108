import { basename, dirname } from 'pathe';
import type { ReactNode } from 'react';
import { actionNamed, runAction } from '../actions/action-table';
import { shortcutOf } from '../actions/keys';
import { useFileList } from '../project/file-list';
import { useMemory } from '../project/session';
import { Icon } from '../ui/icon';
import { attempt } from '../ui/notices';
import { openPath } from '../workspace/open';
import { useWorkspace } from '../workspace/workspace';

const recentShown = 5;

function Offer({ id }: { id: string }): ReactNode {
  const action = actionNamed(id);
  return (
    <button type="button" className="choice" onClick={() => runAction(id)}>
      <Icon name={action.icon} className="muted" />
      {action.label}
      <span className="hint">{shortcutOf(action)}</span>
    </button>
  );
}

export function NothingOpen(): ReactNode {
  const isStarting = useWorkspace(({ startFolder }) => startFolder === undefined);
  const { folder, names } = useFileList();
  const recent = useMemory(({ recentFiles }) => recentFiles).slice(0, recentShown);
  if (isStarting) return <div className="empty-state">Opening…</div>;
  const ofProject = names.length > 0 ? ['file.quickOpen', 'view.gallery'] : [];
  return (
    <div className="nothing-open">
      <h1>No form is open.</h1>
      <p className="muted">
        {folder && names.length === 0
          ? `${folder} has no forms yet. Start with a template, which runs at once.`
          : folder}
      </p>
      {['file.newFromTemplate', ...ofProject, 'file.open', 'file.openFolder'].map((id) => (
        <Offer key={id} id={id} />
      ))}
      {recent.length > 0 && <h2 className="section-title">Recent</h2>}
      {recent.map((path) => (
        <button
          key={path}
          type="button"
          className="choice"
          title={path}
          onClick={() => attempt(() => openPath(path))}
        >
          <Icon name="history" className="muted" />
          {basename(path)}
          <span className="muted truncated">{dirname(path)}</span>
        </button>
      ))}
    </div>
  );
}
