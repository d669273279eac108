import type { ReactNode } from 'react';
import { Button } from './button';
import { Dialog } from './dialog';
import { showModal } from './modals';

export interface Question<Choice extends string> {
  readonly title: string;
  readonly message: string;
  readonly detail?: ReactNode;
  /** The captions of the buttons. The first is the default. */
  readonly choices: readonly Choice[];
  /** Every choice loses something, so Cancel is the default. */
  readonly isRisky?: boolean;
}

/** Resolves to the chosen caption, or to undefined when the user cancels. */
export function ask<const Choice extends string>(question: Question<Choice>): Promise<Choice | undefined> {
  const preferred = question.isRisky ? undefined : question.choices[0];
  return showModal<Choice>((close) => (
    <Dialog title={question.title} description={question.message} onClose={() => close()}>
      {question.detail}
      <div className="button-row">
        {[...question.choices, undefined].map((choice) => (
          <Button
            key={choice ?? ''}
            variant={choice === preferred ? 'primary' : 'plain'}
            autoFocus={choice === preferred}
            onClick={() => close(choice)}
          >
            {choice ?? 'Cancel'}
          </Button>
        ))}
      </div>
    </Dialog>
  ));
}
