import { basename } from 'pathe';
import { DropdownMenu } from 'radix-ui';
import { useRef, type ReactNode } from 'react';
import type { Diagnostic, Severity } from '../../core/text/diagnostic';
import type { Location } from '../../core/text/range';
import { useDocument, type DocumentProps, type OpenDocument } from '../document/open-document';
import { Icon } from '../ui/icon';
import { attempt } from '../ui/notices';
import { goTo } from '../workspace/navigate';

const maximumListed = 200;

function ProblemList({
  document,
  onChoose,
}: DocumentProps & { onChoose: (location: Location) => void }): ReactNode {
  const diagnostics = useDocument(document, (state) => state.diagnostics);
  const placeOf = ({ location }: Diagnostic): string =>
    location.path === document.state.path
      ? `Ln ${document.source.model.getPositionAt(location.start).lineNumber}`
      : basename(location.path);
  const errorsFirst = diagnostics.toSorted(
    (a, b) =>
      Number(b.severity === 'error') - Number(a.severity === 'error') || a.location.start - b.location.start,
  );
  return (
    <>
      {errorsFirst.slice(0, maximumListed).map((diagnostic, index) => (
        <DropdownMenu.Item
          key={index}
          className="choice problem"
          onSelect={() => onChoose(diagnostic.location)}
        >
          <Icon name={diagnostic.severity} className={`severity-${diagnostic.severity}`} />
          <span>
            {diagnostic.message} <span className="muted">{diagnostic.code}</span>
          </span>
          <span className="hint">{placeOf(diagnostic)}</span>
        </DropdownMenu.Item>
      ))}
      {diagnostics.length > maximumListed && (
        <p className="empty-state">{diagnostics.length - maximumListed} more</p>
      )}
      {diagnostics.length === 0 && (
        <DropdownMenu.Item className="empty-state" disabled>
          No problems in {document.name}.
        </DropdownMenu.Item>
      )}
    </>
  );
}

function useCount(document: OpenDocument, severity: Severity): number {
  return useDocument(
    document,
    ({ diagnostics }) => diagnostics.filter((found) => found.severity === severity).length,
  );
}

/** The counts of errors and warnings, which open the list of them. */
export function Problems({ document }: DocumentProps): ReactNode {
  const errors = useCount(document, 'error');
  const warnings = useCount(document, 'warning');
  const chosen = useRef<Location>(undefined);
  // The list hands the focus back when it closes; going to a problem takes the place of that.
  const leave = (event: Event): void => {
    const location = chosen.current;
    chosen.current = undefined;
    if (!location) return;
    event.preventDefault();
    attempt(() => goTo(location));
  };
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger
        className="status-item"
        aria-label={`Problems: errors ${errors}, warnings ${warnings}`}
      >
        <Icon name="error" className={errors > 0 ? 'severity-error' : ''} /> {errors}
        <Icon name="warning" className={warnings > 0 ? 'severity-warning' : ''} /> {warnings}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="popup problems"
          side="top"
          align="start"
          sideOffset={6}
          onCloseAutoFocus={leave}
        >
          <ProblemList document={document} onChoose={(location) => (chosen.current = location)} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
