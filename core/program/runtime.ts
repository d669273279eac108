import { dirname } from 'pathe';
import { EventQueue } from '../dialog/event-queue';
import type { Problem, Snapshot, SourceLine } from '../dialog/protocol';
import type { Dialect, RunHost, RunRequest } from '../dialog/run-request';
import { UserInterface } from '../dialog/ui/user-interface';
import { Presenter } from '../dialog/view/presenter';
import type { FileCache } from '../resources/file-cache';
import { builtInFglDir } from '../resources/images/built-in-paths';
import type { Environment } from '../resources/project';
import type { Diagnostic } from '../text/diagnostic';
import type { FileSource } from '../text/file-source';
import { LineIndex } from '../text/line-index';
import type { Location } from '../text/range';
import type { ValueContext } from '../values/context';
import { errorText, type RuntimeError } from '../values/errors';
import { linker } from './compile/find-module';
import type { Module } from './compile/module';
import { Program } from './compile/program';
import { LibraryState } from './library/library-state';
import type { Code } from './machine/code';
import type { Frame } from './machine/frame';
import { Machine } from './machine/machine';
import { type Task, waitFor } from './machine/task';
import { Sandbox } from './sandbox';
import { Databases } from './sql/databases';
import { userName } from './user-name';

/** Gives diagnostics their lines. */
export class Locator {
  private readonly indexes = new Map<string, LineIndex>();

  constructor(private readonly files: FileSource) {}

  place({ path, start }: Location): SourceLine & { column: number } {
    const text = this.indexes.has(path) ? '' : this.files.readText(path);
    const index = this.indexes.get(path) ?? new LineIndex(typeof text === 'string' ? text : '');
    this.indexes.set(path, index);
    return { path, ...index.positionAt(start) };
  }

  problem({ code, message, location }: Diagnostic): Problem {
    return { code, message, at: this.place(location) };
  }
}

/** Everything that one run of a program has. */
export class Runtime {
  readonly context: ValueContext;
  readonly machine = new Machine(this);
  readonly presenter = new Presenter(this);
  readonly databases = new Databases(this);
  readonly ui: UserInterface;
  readonly events: EventQueue;
  readonly files: Sandbox;
  readonly locator: Locator;
  /** What fgl_getenv() sees. The real environment is none of a stranger's business. */
  readonly variables = new Map<string, string>();
  readonly library = new LibraryState();
  resume?: Snapshot;
  /** The last error that the program handled. */
  lastError?: RuntimeError;
  private readonly warned = new Set<string>();

  constructor(
    readonly program: Program,
    readonly request: RunRequest,
    readonly host: RunHost,
    private readonly cache: FileCache,
  ) {
    const { project, clock, resume } = request;
    this.context = program.context;
    this.ui = new UserInterface(this.context);
    this.events = new EventQueue(
      clock === 'virtual',
      (time) => host.delay(time),
      () => host.post(this.presenter.update(true)),
    );
    this.files = new Sandbox(host.files, project, dirname(program.main.path));
    this.locator = new Locator(cache);
    this.resume = resume;
    this.context.now = () => this.events.date;
    const { dbDate, dbFormat, dbMoney, dbCentury } = project;
    const settings = {
      DBDATE: dbDate,
      DBFORMAT: dbFormat,
      DBMONEY: dbMoney,
      DBCENTURY: dbCentury,
      FGLDIR: builtInFglDir,
      FGLGUI: '1',
      USER: userName,
      LOGNAME: userName,
      USERNAME: userName,
    };
    for (const [name, value] of Object.entries(settings)) if (value) this.variables.set(name, value);
  }

  /** The program's working folder. */
  get directory(): string {
    return this.files.directory;
  }

  get dialect(): Dialect {
    return this.request.dialect ?? this.databases.current?.dialect ?? 'informix';
  }

  /** Runs synchronous code that reads files, again and again until all that it asked for has arrived. */
  withFiles<Result>(work: (environment: Environment) => Result): Task<Result> {
    return waitFor(this.cache.settle(() => work(this.program.environment)));
  }

  /** A function that is named at run time, as an INITIALIZER is. */
  *findFunction(written: string): Task<Code | undefined> {
    const { program } = this;
    const name = written.toLowerCase().replace(/.*\./, '');
    const loaded = (): Code | undefined =>
      [...program.modules.values()].map(({ functions }) => functions.get(name)).find(Boolean);
    if (loaded() || this.request.target.kind === 'form') return loaded();
    const path = yield* this.withFiles((environment) => {
      const definer = linker(environment, program.main.path)(name);
      const text = definer && environment.files.readText(definer);
      // A trial compilation brings in the files that the module needs.
      return definer && typeof text === 'string'
        ? new Program(definer, text, environment).main.path
        : undefined;
    });
    if (path) program.linkLate(path);
    return loaded();
  }

  print(text: string): void {
    for (const line of text.split('\n')) this.presenter.output.push(line);
  }

  trace(block: string, module: Module, at: number): void {
    const { path, line } = this.locator.place(module.map.locate({ start: at, end: at + 1 }));
    this.presenter.trace.push({ block, path, line });
  }

  placeOf({ code, next }: Frame): SourceLine & { column: number } {
    const at = code.sites[Math.max(next - 1, 0)]?.at ?? 0;
    return this.locator.place(code.module.map.locate({ start: at, end: at + 1 }));
  }

  warn(problem: Problem): void {
    const key = `${problem.at?.path} ${problem.at?.line} ${problem.message}`;
    if (!this.warned.has(key)) this.presenter.warnings.push(problem);
    this.warned.add(key);
  }

  /** A warning at the statement that is running. */
  warnHere(message: string): void {
    const [frame] = this.machine.stack();
    this.warn({ code: null, message, at: frame && this.placeOf(frame) });
  }

  /** In the error line of the window, as after a failed check. */
  showError(code: number): void {
    this.ui.error = { code, text: errorText(code), sequence: this.events.acknowledged };
  }

  noteError(error: RuntimeError): void {
    this.lastError = error;
    this.program.predefined.status = error.code ?? -1;
  }
}
