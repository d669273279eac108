import type { Environment } from '../resources/project';
import type { Diagnostic } from '../text/diagnostic';
import { Program } from './compile/program';

/** The mistakes of a `.4gl` module, and as warnings what is missing or cannot run in a preview. */
export function checkModule(path: string, text: string, environment: Environment): Diagnostic[] {
  const { diagnostics, modules } = new Program(path, text, environment, false);
  // The other modules answer for themselves when they are checked.
  const others = new Set(
    [...modules.values()].map((module) => module.path).filter((other) => other !== path),
  );
  return diagnostics
    .filter(({ location }) => !others.has(location.path))
    .sort((a, b) => a.location.start - b.location.start);
}
