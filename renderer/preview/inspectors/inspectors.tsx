import './inspectors.css';
import { Tabs } from 'radix-ui';
import { memo, useState, type ReactNode } from 'react';
import type { Preview } from '../run/preview';
import { useRun } from '../run/use-run';
import { Events } from './events';
import { Fields } from './fields';
import { Images } from './images';
import { Output } from './output';
import { Query } from './query';
import { useWarnings } from './use-warnings';
import { Variables } from './variables';

export const SideInspectors = memo(function SideInspectors(): ReactNode {
  return Object.entries({ Fields, Events, Images }).map(([name, Inspector]) => (
    <section key={name} aria-label={name} className="inspector">
      <h2 className="section-title">{name}</h2>
      <Inspector />
    </section>
  ));
});

/** Until the user chooses a tab, the one with the most to say is in front. */
export const BottomInspectors = memo(function BottomInspectors({ preview }: { preview: Preview }): ReactNode {
  const [chosen, choose] = useState<string>();
  const fitting = useRun(({ query, output, outcome }) =>
    query ? 'Query' : outcome || output.length > 0 ? 'Output' : 'Variables',
  );
  const warnings = useWarnings().length;
  const tabs = { Query: <Query preview={preview} />, Variables: <Variables />, Output: <Output /> };
  return (
    <Tabs.Root className="inspector-tabs" value={chosen ?? fitting} onValueChange={choose}>
      <Tabs.List aria-label="Inspectors">
        {Object.keys(tabs).map((name) => (
          <Tabs.Trigger key={name} value={name} className="section-title">
            {name}
            {name === 'Output' && warnings > 0 && (
              <span className="inspector-count" title="Warnings">
                {warnings}
              </span>
            )}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {Object.entries(tabs).map(([name, content]) => (
        <Tabs.Content key={name} value={name} tabIndex={-1}>
          {content}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
});
