import { outlineOf } from '../../core/edit/outline/outline';
import { compileForm } from '../../core/form/compile-form';
import { defaultProject } from '../../core/resources/project';

const rounds = 30;
const eight = (write: (number: number) => string, between = '\n'): string =>
  Array.from({ length: 8 }, (_, number) => write(number)).join(between);

/** Has several of everything that large forms have hundreds of. */
const text = `LAYOUT VBOX GRID
{
${eight((n) => `Text [l${n} ][a${n} ]`)}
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

/**
 * Compiles a small form some times for nothing. An engine that sees the first compiled forms all survive allocates
 * later ones as long-lived, and then every few keystrokes stall on collecting them.
 */
export function warmUp(): void {
  const files = { readText: () => '', list: () => [] };
  for (let round = 0; round < rounds; round++)
    outlineOf(compileForm('/form.per', text, { project: defaultProject('/'), files }));
}
