import { compileForm } from '../../core/form/compile-form';
import { checkProgram } from '../../core/help/program/check-program';
import { isFailure, messageOf } from '../../core/host/failure';
import type { ProjectProblem } from '../../core/host/session';
import { LineIndex } from '../../core/text/line-index';
import type { Projects } from '../project/projects';

/** The problems of forms and programs as they are on disk. One in an included file is put at the includer's start. */
export function checkFiles(paths: readonly string[], projects: Projects): ProjectProblem[] {
  return paths.flatMap((path): ProjectProblem[] => {
    const start = { path, start: 0, end: 0 };
    try {
      const environment = projects.environmentOf(path);
      const text = environment.disk.readText(path);
      if (isFailure(text)) throw new Error(text.message);
      const lines = new LineIndex(text);
      const found = /\.per$/i.test(path)
        ? compileForm(path, text, environment).diagnostics
        : checkProgram(path, text, environment);
      return found.map((diagnostic) => {
        const location = diagnostic.location.path === path ? diagnostic.location : start;
        return { ...diagnostic, location, line: lines.positionAt(location.start).line };
      });
    } catch (error) {
      return [{ severity: 'error', code: null, message: messageOf(error), location: start, line: 1 }];
    }
  });
}
