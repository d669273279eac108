import type { ReactNode } from 'react';
import { StatusItem } from '../ui/status-item';
import { useRun, useSession } from './run/use-run';

/** Says in the status bar what the program is doing, as `CONSTRUCT running · city`. */
export function RunStatus(): ReactNode {
  const { screen } = useSession();
  const text = useRun(({ update, outcome }) => {
    if (outcome) return 'Program ended';
    if (!update?.dialog || !update.isIdle) return 'Program running';
    const dialog = `${update.dialog.kind.replace('-', ' ').toUpperCase()} running`;
    return [dialog, screen.node(update.focus?.node)?.attributes.colName].filter(Boolean).join(' · ');
  });
  return <StatusItem side="start">{text}</StatusItem>;
}
