import type { Field } from './field';

/**
 * Runs `act` on the field's text once the runtime has answered the events before it, so that two quick clicks
 * on a button step twice and not once.
 */
export function withLatestText({ session, node, row, text }: Field, act: (text: string) => void): void {
  const run = (): void => {
    const latest = session.screen.node(node.id);
    const isCurrent = row === undefined || session.screen.listOf(node.id)?.current === row;
    act(latest && isCurrent ? session.screen.textOf(latest) : text);
  };
  session.input.whenAnswered(run);
}
