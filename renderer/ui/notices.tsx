import type { ReactNode } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../core/host/failure';
import { Button, IconButton } from './button';
import { Icon } from './icon';

export interface Notice {
  readonly severity: 'info' | 'warning' | 'error';
  readonly message: string;
  readonly offer?: { readonly label: string; readonly run: () => unknown };
}

const maximumShown = 4;
const infoTime = 6000;

const useNotices = create<readonly Notice[]>(() => []);

function dismiss(notice: Notice): void {
  useNotices.setState((notices) => notices.filter((other) => other !== notice), true);
}

/** Tells the user something without stopping them. Plain information goes away by itself. */
export function notify(notice: Notice): void {
  const others = useNotices.getState().filter(({ message }) => message !== notice.message);
  useNotices.setState([...others, notice].slice(-maximumShown), true);
  if (notice.severity === 'info' && !notice.offer) setTimeout(() => dismiss(notice), infoTime);
}

/** Runs what the user asked for, so that a failure becomes a notice and is not lost in the console. */
export function attempt(work: () => unknown): void {
  void (async () => await work())().catch((error: unknown) => {
    console.error(error);
    notify({ severity: 'error', message: messageOf(error) });
  });
}

function NoticeCard({ notice }: { notice: Notice }): ReactNode {
  const { severity, message, offer } = notice;
  const accept = (): void => {
    dismiss(notice);
    if (offer) attempt(offer.run);
  };
  return (
    <div className="notice" role={severity === 'error' ? 'alert' : 'status'}>
      <Icon name={severity} className={`severity-${severity}`} />
      <p>{message}</p>
      {offer && <Button onClick={accept}>{offer.label}</Button>}
      <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
    </div>
  );
}

export function Notices(): ReactNode {
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {useNotices().map((notice) => (
        <NoticeCard key={notice.message} notice={notice} />
      ))}
    </section>
  );
}
