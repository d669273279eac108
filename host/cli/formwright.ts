import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command, CommanderError } from 'commander';
import { join } from 'pathe';
import { codeOf } from '../files/system-error';
import { SettingsError } from '../project/settings-error';
import type { CheckOptions } from './check';
import { CallError, exitStatus } from './command';
import type { CompileOptions } from './compile';
import type { DesignerOptions } from './designer';
import type { ImportOptions } from './import';
import { printable } from './printable';
import type { RunOptions } from './run';

// Each command is imported when it is called, so that none pays for loading the others.

const installation = join(fileURLToPath(import.meta.url), '../../..');
const { version } = JSON.parse(readFileSync(join(installation, 'package.json'), 'utf8')) as {
  version: string;
};

function withCommonOptions(command: Command): Command {
  const collect = (folder: string, earlier: string[] = []): string[] => [...earlier, folder];
  return command
    .option('--allow <folder>', 'let forms and programs read this folder too; may be repeated', collect)
    .option('--encoding <name>', 'the encoding of files that are neither UTF-8 nor marked');
}

const program = new Command('formwright')
  .description('Design, check and preview Genero BDL forms.')
  .version(version)
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see how it is called.')
  .addHelpText(
    'afterAll',
    '\nExit status: 0 fine, 1 errors found or a failed run, 2 a wrong call or an unreadable file.',
  )
  .exitOverride();

// Options before the name of a command are read as the designer's. The common ones are passed on.
program.hook('preSubcommand', (_, command) => {
  for (const option of program.options) {
    const name = option.attributeName();
    if (program.getOptionValueSource(name) !== 'cli') continue;
    if (!command.options.some(({ long }) => long === option.long))
      throw new CallError(`${option.long} is for the designer, not for ${command.name()}.`);
    command.setOptionValue(name, program.getOptionValue(name));
  }
});

withCommonOptions(program)
  .argument('[paths...]', 'files or folders to open in the designer; a sample when none is given')
  .option('--browser', 'use a browser even where Electron is installed')
  .option('--no-open', 'only print the address to open')
  .option('--port <number>', 'the port on 127.0.0.1; a free one by default')
  .action(async (paths: string[], options: DesignerOptions) => {
    process.exitCode = await (await import('./designer')).designer(paths, options, installation);
  });

withCommonOptions(program.command('check'))
  .description('report the errors and warnings of forms and programs')
  .argument('<paths...>', 'files, or folders to search')
  .option('--json', 'write one JSON object instead of lines')
  .action(async (paths: string[], options: CheckOptions) => {
    process.exitCode = await (await import('./check')).check(paths, options);
  });

withCommonOptions(program.command('compile'))
  .description('write the .42f XML of a form')
  .argument('<form>', 'a .per file')
  .option('-o, --output <file>', 'where to write, or - for standard output; beside the form by default')
  .action(async (form: string, options: CompileOptions) => {
    process.exitCode = (await import('./compile')).compile(form, options);
  });

withCommonOptions(program.command('import'))
  .description('write the .per text of a Genero Studio form')
  .argument('<form>', 'a .4fd file')
  .option('-o, --output <file>', 'where to write, or - for standard output; beside the form by default')
  .action(async (form: string, options: ImportOptions) => {
    process.exitCode = (await import('./import')).importForm(form, options);
  });

withCommonOptions(program.command('run'))
  .description('run a program, or a form under a generated one, without a window')
  .argument('<file>', 'a .4gl program, or a .per or .42f form')
  .argument('[arguments...]', 'what the program gets from arg_val()')
  .option('--script <file>', 'the steps of the user, or - for standard input')
  .option('--dialog <kind>', 'for a form: input (the default), construct, input-array or display-array')
  .option(
    '--dialect <name>',
    'what CONSTRUCT writes for: informix, sqlite, postgresql, oracle, sqlserver or mysql',
  )
  .option('--database <file>', 'a SQLite file to use a copy of')
  .option('--language <name>', 'the folder of the localized strings')
  .option('--trace', 'list each step and control block on standard error')
  .action(async (file: string, args: string[], options: RunOptions) => {
    process.exitCode = await (await import('./run')).run(file, args, options);
  });

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

// No top-level await: the commands' chunks import from this one, and would wait for it forever.
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CallError || error instanceof SettingsError)
    console.error(`formwright: ${printable(error.message)}`);
  else if (!(error instanceof CommanderError)) console.error(error);
  const askedForHelp = error instanceof CommanderError && error.exitCode === 0;
  process.exitCode = askedForHelp ? exitStatus.fine : exitStatus.wrongCall;
});
