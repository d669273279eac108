import { create } from 'zustand';
import { messageOf } from '../../core/host/failure';

export interface Notice {
  readonly severity: 'info' | 'warning' | 'error';
  readonly message: string;
  readonly offer?: { readonly label: string; readonly run: () => unknown };
}

const maximumShown = 4;
const infoTime = 6000;

export const useNotices = create<readonly Notice[]>(() => []);

export function dismiss(notice: Notice): void {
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
