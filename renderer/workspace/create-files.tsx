import { join } from 'pathe';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { isFailure, messageOf } from '../../core/host/failure';
import { host } from '../host/host';
import { Button } from '../ui/button';
import { openPaths } from './open';

/** Writes new files and opens them, the first in front. Throws, before writing any, when a name is taken. */
export async function createFiles(folder: string, texts: Readonly<Record<string, string>>): Promise<void> {
  const listing = await host.browse(folder);
  if (isFailure(listing)) throw new Error(listing.message);
  const names = Object.keys(texts);
  const taken = listing.entries.find((entry) =>
    names.some((name) => name.toLowerCase() === entry.name.toLowerCase()),
  );
  if (taken) throw new Error(`${taken.name} exists in ${folder}.`);
  for (const [name, text] of Object.entries(texts)) {
    const result = await host.saveFile({ path: join(folder, name), text, encoding: 'utf-8' });
    if (result.outcome !== 'saved')
      throw new Error('message' in result ? result.message : `${name} was not written.`);
  }
  await openPaths([...names, ...names.slice(0, 1)].map((name) => join(folder, name)));
}

export function checkFileStem(name: string): void {
  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name))
    throw new Error('A name starts with a letter, followed by letters, digits and _.');
}

interface WritingFormProps {
  readonly verb: string;
  /** What it throws is shown, and the dialog stays. */
  readonly write: () => Promise<void>;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** The body of a dialog that ends by writing files. */
export function WritingForm({ verb, write, onClose, children }: WritingFormProps): ReactNode {
  const [problem, setProblem] = useState<string>();
  const [isWriting, setIsWriting] = useState(false);
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    setIsWriting(true);
    write().then(onClose, (error: unknown) => {
      setProblem(messageOf(error));
      setIsWriting(false);
    });
  };
  return (
    <form onSubmit={submit}>
      {children}
      {problem && (
        <div role="alert" className="severity-error">
          {problem}
        </div>
      )}
      <div className="button-row">
        <Button variant="primary" type="submit" disabled={isWriting}>
          {verb}
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </div>
    </form>
  );
}
