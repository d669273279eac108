import { dirname } from 'pathe';
import type { FormNode } from '../form/tree/form-node';
import { isFailure, messageOf } from '../host/failure';
import { Program } from '../program/compile/program';
import { ProgramExit } from '../program/library/program-commands';
import { Code } from '../program/machine/code';
import { callFunction, type Task } from '../program/machine/task';
import { Locator, Runtime } from '../program/runtime';
import { nearbyDatabaseFiles, schemaOfDatabase } from '../program/sql/database-file';
import { FileCache } from '../resources/file-cache';
import type { Environment } from '../resources/project';
import type { Schema } from '../resources/schema/parse-schema';
import { loadStrings } from '../resources/strings';
import { isInOpenFolder } from '../resources/trust';
import { loadXmlResource } from '../resources/xml-resource';
import type { Diagnostic } from '../text/diagnostic';
import type { FileFailure } from '../text/file-source';
import { RuntimeError } from '../values/errors';
import { formTables } from './generate/form-groups';
import { generateProgram } from './generate/generate-program';
import type { FrontEndMessage, Outcome, Snapshot } from './protocol';
import type { PreparedForm, Resources, RunHost, RunRequest, RunTarget, StartRun } from './run-request';
import { type LoadedForm, readForm } from './ui/load-form';
import { withUnsaved } from './unsaved-files';
import { takeSnapshot } from './view/snapshot';

/** How long a busy program keeps messages waiting, and how often its progress is shown, in ms. */
const slice = 25;
const progressInterval = 100;
const maximumStack = 50;

export const startRun: StartRun = (request, host) => {
  const run = new ProgramRun(request, host);
  void run.start();
  return run;
};

class ProgramRun {
  private runtime?: Runtime;
  private hasEnded = false;
  /** What came before the program had compiled. */
  private readonly early: FrontEndMessage[] = [];
  private readonly texts: Record<string, string>;
  private readonly host: RunHost;
  private readonly memory: RunHost['memory'];
  private readonly cache: FileCache;
  private readonly environment: Environment;

  constructor(
    private readonly request: RunRequest,
    host: RunHost,
  ) {
    // A file of another project may be open in a tab.
    const unsaved = Object.entries(request.unsaved ?? {});
    this.texts = Object.fromEntries(unsaved.filter(([path]) => isInOpenFolder(request.project, path)));
    this.host = {
      files: withUnsaved(host.files, this.texts),
      loadSql: () => host.loadSql(),
      delay: (time) => host.delay(time),
      post: (message) => void ((!this.hasEnded || message.type === 'snapshot') && host.post(message)),
    };
    this.cache = new FileCache(this.host.files);
    this.environment = { project: request.project, files: this.cache };
  }

  send(message: FrontEndMessage): void {
    const { runtime } = this;
    if (message.type === 'stop') this.end({ reason: 'stopped' });
    else if (message.type === 'snapshot') this.host.post({ type: 'snapshot', snapshot: this.snapshot() });
    else if (!runtime) this.early.push(message);
    else runtime.events.push(message.sequence, message.event);
  }

  async start(): Promise<void> {
    try {
      const runtime = await this.prepare();
      if (runtime) await this.execute(runtime);
    } catch (error) {
      this.end(
        error instanceof ProgramExit ? { reason: 'finished', status: error.status } : this.failure(error),
      );
    }
  }

  /** A run that never got as far as the user's place passes it on to the next. */
  private snapshot(): Snapshot {
    const unused = this.runtime ? this.runtime.resume : this.request.resume;
    return unused ?? takeSnapshot(this.runtime?.ui.dialogs.findLast(({ parts }) => parts.length > 0));
  }

  private async prepare(): Promise<Runtime | undefined> {
    const { request, cache, environment, host } = this;
    const { target } = request;
    const { form, generated } = target.kind === 'form' ? await this.formUnderProgram(target) : {};
    const isForgiven = target.kind === 'form' && target.despiteErrors && form?.root;
    // The places of the diagnostics are worked out from their texts, which a form of the last run has not read.
    await cache.settle(() => form?.diagnostics.map(({ location }) => cache.readText(location.path)));
    if (form && !isForgiven && this.refuses(form.diagnostics)) return undefined;
    const path = generated === undefined ? target.path : target.path.replace(/(\.\w+)?$/, '.preview.4gl');
    if (generated !== undefined) this.texts[path] = generated;
    const program = await this.compile(path);
    const fault = isFailure(program)
      ? program.message
      : program.main.functions.has('main')
        ? undefined
        : 'The module has no MAIN, so it cannot be run.';
    const mistakes = isFailure(program) ? [] : program.diagnostics;
    if (
      this.refuses(mistakes) ||
      this.refuses(
        fault
          ? [{ severity: 'error', code: null, message: fault, location: { path, start: 0, end: 0 } }]
          : [],
      )
    )
      return undefined;
    if (isFailure(program) || this.hasEnded) return undefined;

    const runtime = new Runtime(program, request, host, cache);
    const { strings, resources } = await cache.settle(() => ({
      strings: loadStrings(environment, target.path, request.language),
      resources: (['4ad', '4st'] as const).map((kind) => loadXmlResource(environment, dirname(path), kind)),
    }));
    program.texts = strings.texts;
    for (const resource of resources) {
      if (!isFailure(resource)) runtime.ui.install(runtime.ui.tree.root, resource.root, program.texts);
      else if (resource.failure !== 'missing') runtime.warn({ code: null, message: resource.message });
    }
    if (!form) for (const warning of mistakes) runtime.warn(runtime.locator.problem(warning));
    host.post({ type: 'started', path, text: generated });
    this.runtime = runtime;
    runtime.machine.start(main(runtime, form), new Code('', program.main));
    for (const message of this.early.splice(0)) this.send(message);
    return runtime;
  }

  /** A schema that has no file is taken from the SQLite database of its name, if there is one. */
  private async compile(path: string): Promise<Program | FileFailure> {
    const { cache, environment, request, host } = this;
    const schemas = new Map<string, Schema>();
    const compile = (): Program | FileFailure => {
      const text = cache.readText(path);
      return isFailure(text) ? text : new Program(path, text, environment, true, schemas);
    };
    const program = await cache.settle(compile);
    const lacking = isFailure(program) ? [] : [...program.modules.values()].filter(({ schema }) => !schema);
    for (const name of new Set(lacking.flatMap(({ syntax }) => syntax.schema?.name ?? []))) {
      const paths = request.database
        ? [request.database]
        : await cache.settle(() => nearbyDatabaseFiles(environment, dirname(path), name));
      const schema = await schemaOfDatabase(paths, host);
      if (schema) schemas.set(name, schema);
    }
    return schemas.size > 0 ? cache.settle(compile) : program;
  }

  private async formUnderProgram(target: RunTarget & { kind: 'form' }): Promise<PreparedForm> {
    const { cache, environment, request } = this;
    const key = JSON.stringify([target, request.unsaved]);
    if (this.memory?.last?.key === key) return this.memory.last;
    const form = await cache.settle(() => readForm(target.path, environment));
    const canRun = target.despiteErrors || form.diagnostics.every(({ severity }) => severity !== 'error');
    const { root } = form;
    const generated =
      root && canRun
        ? generateProgram({ ...form, root, resources: await this.menusOf(target) }, target)
        : undefined;
    if (this.memory) this.memory.last = { key, form, generated };
    return { key, form, generated };
  }

  private menusOf({ path, resources = {} }: { path: string; resources?: Resources }): Promise<FormNode[]> {
    return this.cache.settle(() =>
      (['4tb', '4tm'] as const).flatMap((kind) => {
        const loaded =
          resources[kind] && loadXmlResource(this.environment, dirname(path), kind, resources[kind]);
        return loaded && !isFailure(loaded) ? loaded.root : [];
      }),
    );
  }

  private refuses(diagnostics: readonly Diagnostic[]): boolean {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const locator = new Locator(this.cache);
    if (errors.length > 0)
      this.end({ reason: 'not-started', problems: errors.map((error) => locator.problem(error)) });
    return errors.length > 0;
  }

  private async execute({ machine, presenter, events }: Runtime): Promise<void> {
    let [paused, shown] = [Date.now(), Date.now()];
    while (machine.frame && !this.hasEnded) {
      machine.run(2000);
      if (machine.waiting) {
        const wasIdle = events.isIdle;
        // What a program shows before it sleeps must not wait for it to wake.
        if (events.isSleeping) this.host.post(presenter.update(false));
        await machine.waiting;
        if (wasIdle) paused = shown = Date.now();
      }
      if (Date.now() - paused < slice && presenter.output.length < 10_000) continue;
      if (Date.now() - shown >= progressInterval || presenter.output.length >= 10_000) {
        this.host.post(presenter.update(false));
        shown = Date.now();
      }
      await this.host.delay(0);
      paused = Date.now();
    }
    this.end({ reason: 'finished', status: 0 });
  }

  private failure(error: unknown): Outcome {
    const { runtime } = this;
    const frames = [];
    for (const frame of runtime?.machine.stack() ?? []) if (frames.push(frame) >= maximumStack) break;
    const stack = runtime
      ? frames.map((frame) => ({ name: frame.code.name, ...runtime.placeOf(frame) }))
      : [];
    const [at] = stack;
    const isOurs = !(error instanceof RuntimeError || error instanceof RangeError);
    const message = isOurs ? `Formwright itself failed here: ${messageOf(error)}` : messageOf(error);
    const place = at && { path: at.path, line: at.line, column: at.column };
    return {
      reason: 'failed',
      problem: { code: error instanceof RuntimeError ? error.code : null, message, at: place },
      stack,
    };
  }

  private end(outcome: Outcome): void {
    const { runtime, host } = this;
    if (this.hasEnded) return;
    let told = outcome;
    try {
      if (runtime) host.post(runtime.presenter.update(false));
    } catch (error) {
      told = this.failure(error);
    }
    host.post({ type: 'end', outcome: told });
    this.hasEnded = true;
    runtime?.databases.closeAll();
  }
}

function* main(runtime: Runtime, form: LoadedForm | undefined): Task {
  const { program, databases, request } = runtime;
  program.initialize();
  if (form?.root) {
    databases.formTables = formTables(form.root);
    runtime.ui.previewed = form.root;
    for (const warning of form.diagnostics) runtime.warn(runtime.locator.problem(warning));
    // The condition is shown with the rows that it selects, whether or not the program needs a database.
    if (request.target.kind === 'form' && request.target.dialog === 'construct')
      yield* databases.connect(form.schemaName ?? 'formonly');
  }
  const code = program.main.functions.get('main');
  if (code) yield* callFunction(code, []);
}
