import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/host/failure';
import { Button } from './button';

interface Props {
  /** What is inside, as the subject of a sentence. */
  readonly name: string;
  readonly onFault?: (message: string) => void;
  readonly children: ReactNode;
}

interface State {
  readonly fault?: string;
}

/** Keeps a fault in one part of the window from taking the rest, and the user's text, with it. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { fault: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onFault?.(`${this.props.name} ran into a fault: ${messageOf(error)}`);
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <div className="empty-state" role="alert">
        <p>{this.props.name} ran into a fault. Your text is safe and can be saved.</p>
        <p>{this.state.fault}</p>
        <Button onClick={() => this.setState({ fault: undefined })}>Try Again</Button>
      </div>
    );
  }
}
