/** Ends a command without any edit. Its message is the reason, for the user. */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason.replace(/^the /, 'The '));
}
