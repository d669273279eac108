import './preview.css';
import { useCallback, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useStore } from 'zustand';
import type { SourceLine } from '../../core/dialog/protocol';
import type { DocumentProps } from '../document/open-document';
import { ErrorBoundary } from '../ui/error-boundary';
import { attempt } from '../ui/notices';
import { useAfterPaint } from '../ui/use-after-paint';
import { PreviewBar } from './bar/preview-bar';
import { Stage } from './frame/stage';
import { BottomInspectors, SideInspectors } from './inspectors/inspectors';
import { GoToContext } from './inspectors/source-link';
import { rememberedSizes } from './remembered-sizes';
import { OutcomeNotice, ProblemsNotice, RestartNotice } from './run-notice';
import { RunStatus } from './run-status';
import { showSource } from './run/show-source';
import { usePreview } from './run/use-preview';
import { SessionContext } from './run/use-run';

const inspectorPanel = { collapsible: true, groupResizeBehavior: 'preserve-pixel-size' } as const;

/** In a small window the inspectors start small, to leave the form its room. */
const sideWidth = (): number => (innerWidth >= 1440 ? 330 : 260);
const bottomHeight = (): number => Math.round(innerHeight * 0.23);

export function PreviewPane({ document }: DocumentProps): ReactNode {
  const preview = usePreview(document);
  const session = useStore(preview.store, (state) => state.session);
  const problems = useStore(preview.store, (state) => state.problems);
  const isOutdated = useStore(preview.store, (state) => state.isOutdated);
  const isEnlarged = useStore(preview.store, (state) => state.isEnlarged);
  const goTo = useCallback((place: SourceLine) => attempt(() => showSource(preview, place)), [preview]);
  // A new run's form is drawn, and takes the focus, before the inspectors turn to it.
  const inspected = useAfterPaint(session);
  const inspecting = (inspectors: ReactNode): ReactNode =>
    inspected && <SessionContext value={inspected}>{inspectors}</SessionContext>;
  return (
    <SessionContext value={session}>
      <GoToContext value={goTo}>
        <Group className="preview" {...rememberedSizes('side inspectors')}>
          <Panel id="preview-main" minSize={280}>
            <Group orientation="vertical" {...rememberedSizes('bottom inspectors')}>
              <Panel
                id="preview-stage"
                minSize={140}
                className={`preview-part ${isEnlarged ? 'preview-enlarged' : ''}`}
              >
                <PreviewBar preview={preview} />
                <section className="preview-stage" aria-label="Running form">
                  {problems.length > 0 && (
                    <ProblemsNotice
                      problems={problems}
                      running={!session ? 'nothing' : isOutdated ? 'earlier' : 'part'}
                    />
                  )}
                  {session && <OutcomeNotice />}
                  {session ? (
                    <ErrorBoundary key={session.lineage} name="The running form">
                      <Stage preview={preview} />
                      <RunStatus />
                    </ErrorBoundary>
                  ) : (
                    problems.length === 0 && <p className="empty-state preview-starting">Starting…</p>
                  )}
                  {session && <RestartNotice preview={preview} />}
                </section>
              </Panel>
              <Separator className="splitter" aria-label="Resize" />
              <Panel
                id="preview-bottom"
                {...inspectorPanel}
                minSize={70}
                defaultSize={bottomHeight()}
                className="preview-part"
              >
                {inspecting(<BottomInspectors preview={preview} />)}
              </Panel>
            </Group>
          </Panel>
          <Separator className="splitter" aria-label="Resize" />
          <Panel
            id="preview-side"
            {...inspectorPanel}
            minSize={180}
            defaultSize={sideWidth()}
            className="preview-part preview-side"
          >
            {inspecting(<SideInspectors />)}
          </Panel>
        </Group>
      </GoToContext>
    </SessionContext>
  );
}
