import { outlineOf } from '../../core/edit/outline/outline';
import { compileForm } from '../../core/form/compile-form';
import { defaultProject } from '../../core/resources/project';
import { blankContext } from '../canvas/scene/box';
import { Scene } from '../canvas/scene/scene';

const mostRounds = 30;
const settledTime = 1000;
const eight = (write: (number: number) => string, between = '\n'): string =>
  Array.from({ length: 8 }, (_, number) => write(number)).join(between);

/** Has several of everything that large forms have hundreds of. */
const text = `LAYOUT VBOX GRID
{
${eight((n) => `Text [l${n} ][a${n} ]\n     [   ]`)}
}
END TABLE
{
${eight(() => `[${eight((n) => `c${n} `, '|')}]`)}
}
END END END ATTRIBUTES
${eight((n) => `LABEL l${n}: name${n}, TEXT = %"text";`)}
${eight((n) => `COMBOBOX a${n} = FORMONLY.a${n} TYPE CHAR, NOT NULL, ITEMS = (("1", %"One"));`)}
${eight((n) => `EDIT c${n} = FORMONLY.c${n}, TITLE = %"title", TABINDEX = ${n + 1};`)}
END INSTRUCTIONS SCREEN RECORD list(${eight((n) => `FORMONLY.c${n}`, ', ')}); END`;

function rehearse(rounds: number): void {
  const environment = { project: defaultProject('/'), files: { readText: () => '', list: () => [] } };
  for (let round = 0; round < rounds; round++)
    new Scene(outlineOf(compileForm('/form.per', text, environment)), blankContext);
}

let roundsSoFar = 0;

/**
 * Compiles and lays out a small form for nothing, ahead of a real one of `length` characters. Once V8 has seen a
 * compiled form survive whole, it allocates all later ones as long-lived, and every few keystrokes stall on
 * collecting them. Forms that die at once keep it from that verdict.
 */
export function warmUp(length: number): void {
  const rounds = Math.min(mostRounds, Math.ceil(length / text.length / 2));
  if (rounds <= roundsSoFar) return;
  roundsSoFar = rounds;
  rehearse(rounds);
  // While the page loads, V8 puts its verdict off until the heap has grown.
  requestIdleCallback(() => setTimeout(rehearse, settledTime, rounds));
}
