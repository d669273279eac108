import type { ReactNode } from 'react';
import { Button, IconButton } from './button';
import { Icon } from './icon';
import { attempt, dismiss, useNotices, type Notice } from './notices';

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

export function NoticeList(): ReactNode {
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {useNotices().map((notice) => (
        <NoticeCard key={notice.message} notice={notice} />
      ))}
    </section>
  );
}
