import type { OpenDocument } from '../../document/open-document';
import { attempt } from '../../ui/notices';
import { activeDocument, watchWorkspace } from '../../workspace/workspace';

/** A program is checked when typing pauses: it can be long, and its check reads other files. */
const pause = 400;

async function check(document: OpenDocument): Promise<void> {
  const { checkProgram } = await import('../../../core/help/program/check-program');
  const { path, text, environment } = document.state;
  const diagnostics = await environment.files.settle(() => checkProgram(path, text, environment));
  if (document.state.text === text && document.state.environment === environment)
    document.report(diagnostics);
}

export function checkProgramsInFront(): void {
  let last: readonly unknown[] = [];
  let timer: number | undefined;
  watchWorkspace(() => {
    const document = activeDocument();
    const inputs = [document, document?.state.text, document?.state.environment];
    if (inputs.every((input, index) => input === last[index])) return;
    last = inputs;
    clearTimeout(timer);
    if (document?.state.kind === 'program')
      timer = window.setTimeout(() => attempt(() => check(document)), pause);
  });
}
