import { dirname } from 'pathe';
import type { FormNode } from '../form/tree/form-node';
import { isFailure } from '../host/failure';
import { Program } from '../program/compile/program';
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
import { formTables } from './generate/form-groups';
import { generateProgram } from './generate/generate-program';
import type { Problem } from './protocol';
import type { PreparedForm, RunHost, RunRequest, RunTarget } from './run-request';
import { type LoadedForm, readForm } from './ui/load-form';
import { withUnsaved } from './unsaved-files';

type FormTarget = Extract<RunTarget, { kind: 'form' }>;
type Prepared =
  /** `generated` is the program that was written for a form. */
  { readonly runtime: Runtime; readonly generated?: string } | { readonly problems: readonly Problem[] };

/** Compiles what is to run, and gives a runtime at the start of MAIN, or the errors that keep it from starting. */
export function prepareRun(request: RunRequest, host: RunHost): Promise<Prepared> {
  return new Preparation(request, host).run();
}

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

class Preparation {
  /** What outranks the disk: open editors, and the generated program. */
  private readonly texts: Record<string, string>;
  private readonly host: RunHost;
  private readonly cache: FileCache;
  private readonly environment: Environment;

  constructor(
    private readonly request: RunRequest,
    host: RunHost,
  ) {
    // A file of another project may be open in a tab.
    const unsaved = Object.entries(request.unsaved ?? {});
    this.texts = Object.fromEntries(unsaved.filter(([path]) => isInOpenFolder(request.project, path)));
    this.host = { ...host, files: withUnsaved(host.files, this.texts) };
    this.cache = new FileCache(this.host.files);
    this.environment = { project: request.project, files: this.cache };
  }

  async run(): Promise<Prepared> {
    const { request, cache, host } = this;
    const { target } = request;
    const { form, generated } = target.kind === 'form' ? await this.formUnderProgram(target) : {};
    // The places of the diagnostics are worked out from their texts, which a form of the last run has not read.
    await cache.settle(() => form?.diagnostics.map(({ location }) => cache.readText(location.path)));
    if (form && generated === undefined) return this.refusal(form.diagnostics);
    const path = form ? target.path.replace(/(\.\w+)?$/, '.preview.4gl') : target.path;
    if (generated !== undefined) this.texts[path] = generated;
    const program = await this.compile(path);
    if (isFailure(program)) return this.refusalOfFile(path, program.message);
    if (program.diagnostics.some(isError)) return this.refusal(program.diagnostics);
    const main = program.main.functions.get('main');
    if (!main) return this.refusalOfFile(path, 'The module has no MAIN, so it cannot be run.');
    const runtime = new Runtime(program, request, host, cache);
    await this.loadDefaults(runtime);
    for (const warning of (form ?? program).diagnostics) runtime.warn(runtime.locator.problem(warning));
    runtime.machine.start(runMain(runtime, main, form), new Code('', program.main));
    return { runtime, generated };
  }

  /** The localized strings, and the project's default styles and actions. */
  private async loadDefaults(runtime: Runtime): Promise<void> {
    const { cache, environment, request } = this;
    const { program, ui, directory } = runtime;
    const { strings, resources } = await cache.settle(() => ({
      strings: loadStrings(environment, request.target.path, request.language),
      resources: (['4ad', '4st'] as const).map((kind) => loadXmlResource(environment, directory, kind)),
    }));
    program.texts = strings.texts;
    for (const resource of resources) {
      if (!isFailure(resource)) ui.install(ui.tree.root, resource.root, program.texts);
      else if (resource.failure !== 'missing') runtime.warn({ code: null, message: resource.message });
    }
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

  /** A form that cannot run gets no program. */
  private async formUnderProgram(target: FormTarget): Promise<PreparedForm> {
    const { cache, environment, request } = this;
    const { memory } = this.host;
    const key = JSON.stringify([target, request.unsaved, request.project]);
    if (memory?.last?.key === key) return memory.last;
    const form = await cache.settle(() => readForm(target.path, environment));
    const { root, diagnostics } = form;
    const canRun = root && (target.despiteErrors || !diagnostics.some(isError));
    const generated = canRun
      ? generateProgram({ ...form, root, resources: await this.menusOf(target) }, target)
      : undefined;
    if (memory) memory.last = { key, form, generated };
    return { key, form, generated };
  }

  private menusOf({ path, resources = {} }: FormTarget): Promise<FormNode[]> {
    return this.cache.settle(() =>
      (['4tb', '4tm'] as const).flatMap((kind) => {
        const loaded =
          resources[kind] && loadXmlResource(this.environment, dirname(path), kind, resources[kind]);
        return loaded && !isFailure(loaded) ? loaded.root : [];
      }),
    );
  }

  private refusal(diagnostics: readonly Diagnostic[]): Prepared {
    const locator = new Locator(this.cache);
    return { problems: diagnostics.filter(isError).map((error) => locator.problem(error)) };
  }

  private refusalOfFile(path: string, message: string): Prepared {
    return this.refusal([{ severity: 'error', code: null, message, location: { path, start: 0, end: 0 } }]);
  }
}

function* runMain(runtime: Runtime, main: Code, form: LoadedForm | undefined): Task {
  const { program, databases, request } = runtime;
  program.initialize();
  if (form?.root) {
    databases.formTables = formTables(form.root);
    runtime.ui.previewed = form.root;
    // The condition is shown with the rows that it selects, whether or not the program needs a database.
    if (request.target.kind === 'form' && request.target.dialog === 'construct')
      yield* databases.connect(form.schemaName ?? 'formonly');
  }
  yield* callFunction(main, []);
}
