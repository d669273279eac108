import { afterEach, expect, test, vi } from 'vitest';
import { Progress } from '../../host/cli/progress';
import { printFindings } from '../../host/cli/report';

function stream(isTTY) {
  const written = [];
  return { isTTY, written, write: (text) => written.push(text) };
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

test("only a terminal gets colour, and a form's text cannot send it codes", () => {
  vi.stubEnv('NO_COLOR', '').stubEnv('TERM', 'xterm');
  const [terminal, pipe] = [stream(true), stream(false)];
  const finding = { severity: 'error', code: -6803, line: 2, column: 3, message: 'Found \x1b[2J.' };
  for (const target of [terminal, pipe]) printFindings(target, 'a.per', [finding]);
  expect(pipe.written).toEqual(['a.per:2:3: error -6803: Found \\x1b[2J.\n']);
  expect(terminal.written[0]).toContain('\x1b[31merror -6803:');
});

test('progress shows on a terminal once a run is long', () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const [terminal, pipe] = [stream(true), stream(false)];
  const both = [new Progress(9, terminal), new Progress(9, pipe)];
  for (const progress of both) progress.update(1);
  vi.advanceTimersByTime(1000);
  for (const progress of both) progress.update(2);
  expect([terminal.written, pipe.written]).toEqual([[expect.stringContaining('2 of 9')], []]);
});
