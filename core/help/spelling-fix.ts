import type { Diagnostic } from '../text/diagnostic';
import type { Fix } from './help';

/** Takes up the name that a message proposes, where the diagnostic marks just the misspelt word. */
export function spellingFix(text: string, { message, location: { start, end } }: Diagnostic): Fix[] {
  const meant = / Did you mean ([\w ]+)\?$/.exec(message)?.[1];
  const written = text.slice(start, end);
  if (!meant || !/^\w+$/.test(written) || !message.toLowerCase().includes(written.toLowerCase())) return [];
  const spelt = written === written.toLowerCase() ? meant.toLowerCase() : meant;
  return [{ title: `Change to ${spelt}`, edits: [{ start, end, text: spelt }] }];
}
