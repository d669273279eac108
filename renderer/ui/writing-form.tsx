import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { messageOf } from '../../core/host/failure';
import { Button } from './button';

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
