import { compileForm } from '../../core/form/compile-form';
import { checkProgram } from '../../core/help/program/check-program';
import { isFailure, messageOf } from '../../core/host/failure';
import type { CheckedFile, ProjectProblem } from '../../core/host/session';
import type { Environment } from '../../core/resources/project';
import type { Severity } from '../../core/text/diagnostic';
import { LineIndex } from '../../core/text/line-index';
import type { UserChoices } from '../project/load-project';
import { Projects } from '../project/projects';

export interface CheckRequest {
  readonly paths: readonly string[];
  readonly unsaved: Readonly<Record<string, string>>;
  readonly choices: UserChoices;
  readonly openedFolders: readonly string[];
}

function problemsOf(path: string, environment: Environment): ProjectProblem[] {
  const text = environment.files.readText(path);
  if (isFailure(text)) throw new Error(text.message);
  const lines = new LineIndex(text);
  const found = /\.per$/i.test(path)
    ? compileForm(path, text, environment).diagnostics
    : checkProgram(path, text, environment);
  return found.map(({ severity, code, message, location: actual }) => {
    const location = actual.path === path ? actual : { path, start: 0, end: 0 };
    return { severity, code, message, location, line: lines.positionAt(location.start).line };
  });
}

/** An old project has hundreds of thousands of warnings, which would weigh on the window. */
const mostListed = { error: 100, warning: 10 };

function summarized(all: readonly ProjectProblem[]): Omit<CheckedFile, 'path' | 'reads'> {
  const ofSeverity = (wanted: Severity): ProjectProblem[] =>
    all.filter(({ severity }) => severity === wanted);
  const problems = (['error', 'warning'] as const).flatMap((severity) => {
    const [found, most] = [ofSeverity(severity), mostListed[severity]];
    const [next, another] = found.slice(most);
    const message = `${found.length - most} more ${severity}s. Open the file to see them.`;
    return next && another ? [...found.slice(0, most), { ...next, code: null, message }] : found;
  });
  return { errors: ofSeverity('error').length, warnings: ofSeverity('warning').length, problems };
}

/** The problems of forms and programs. One in an included file is put at the includer's start. */
export function checkFiles({ paths, unsaved, choices, openedFolders }: CheckRequest): CheckedFile[] {
  const projects = new Projects(choices, openedFolders);
  return paths.map((path) => {
    const reads = new Set<string>();
    try {
      const { project, files } = projects.environmentOf(path);
      const readText: typeof files.readText = (wanted) => {
        if (wanted !== path) reads.add(wanted);
        return unsaved[wanted] ?? files.readText(wanted);
      };
      const problems = problemsOf(path, { project, files: { ...files, readText } });
      return { path, ...summarized(problems), reads: [...reads] };
    } catch (error) {
      const location = { path, start: 0, end: 0 };
      const problem = {
        severity: 'error',
        code: null,
        message: messageOf(error),
        location,
        line: 1,
      } as const;
      return { path, ...summarized([problem]), reads: [...reads] };
    }
  });
}
