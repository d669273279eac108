import { basename, dirname } from 'pathe';
import { compileForm } from '../../form/compile-form';
import { importStudioForm } from '../../form/studio/import-form';
import { isStudioForm } from '../../form/studio/is-studio-form';
import type { FormNode } from '../../form/tree/form-node';
import { readFormXml } from '../../form/tree/form-xml';
import { messageOf } from '../../host/failure';
import { callFunction, type Task } from '../../program/machine/task';
import type { Runtime } from '../../program/runtime';
import { findInFolder, findNearby } from '../../resources/nearby';
import type { Environment } from '../../resources/project';
import type { Schema } from '../../resources/schema/parse-schema';
import type { Diagnostic } from '../../text/diagnostic';
import { resolve } from '../../text/resolve-path';
import { RuntimeError } from '../../values/errors';
import { ObjectValue } from '../../values/value';
import type { Field } from './field';
import type { Form } from './form';
import type { Window } from './user-interface';

export interface LoadedForm {
  /** Absent when the file cannot be read; the diagnostics then say why. */
  readonly root?: FormNode;
  readonly diagnostics: readonly Diagnostic[];
  readonly schemaName?: string;
  readonly schema?: Schema;
}

export function readForm(path: string, environment: Environment): LoadedForm {
  const failed = (message: string): LoadedForm => ({
    diagnostics: [{ severity: 'error', code: -1110, message, location: { path, start: 0, end: 0 } }],
  });
  const text = environment.files.readText(path);
  if (typeof text !== 'string') return failed(text.message);
  if (isStudioForm(path)) {
    const imported = importStudioForm(text);
    if ('refusal' in imported) return failed(imported.refusal);
    const form = compileForm(path, imported.text, environment);
    // The places are those of the imported text, which is in no file.
    const location = { path, start: 0, end: 0 };
    return { ...form, diagnostics: form.diagnostics.map((found) => ({ ...found, location })) };
  }
  if (!/\.42f$/i.test(path)) return compileForm(path, text, environment);
  try {
    return { root: readFormXml(text), diagnostics: [] };
  } catch (error) {
    return failed(`This is not a compiled form: ${messageOf(error).split('\n')[0]}`);
  }
}

/** The source wins over the compiled file, and the places that Genero searches over the nearby folders. */
export function findForm(environment: Environment, directory: string, name: string): string | undefined {
  const { files, project } = environment;
  const names = ['per', '4fd', '42f'].map(
    (extension) => `${name.replace(/\.(per|4fd|42f)$/i, '')}.${extension}`,
  );
  for (const folder of [directory, ...project.resourcePath]) {
    for (const path of names.map((each) => resolve(folder, each))) {
      const found = findInFolder(files, dirname(path), basename(path));
      if (found) return found;
    }
  }
  return names.flatMap(
    (each) => (findNearby(environment, directory, basename(each)).next().value as string | undefined) ?? [],
  )[0];
}

export function* loadForm(runtime: Runtime, name: string): Task<FormNode> {
  const { directory, ui } = runtime;
  if (ui.previewed) return ui.previewed;
  const loaded = yield* runtime.withFiles((environment) => {
    const path = findForm(environment, directory, name);
    return path === undefined ? undefined : readForm(path, environment);
  });
  if (!loaded) throw new RuntimeError(-1110, `There is no ${name}.per, .4fd or .42f near ${directory}.`);
  const problems = loaded.diagnostics.map((diagnostic) => runtime.locator.problem(diagnostic));
  const broken = problems[loaded.diagnostics.findIndex(({ severity }) => severity === 'error')];
  if (!loaded.root || broken) {
    const place = broken?.at ? `${basename(broken.at.path)}:${broken.at.line}` : name;
    throw new RuntimeError(-1110, `It does not compile. ${place}: ${broken?.message}`);
  }
  for (const problem of problems) runtime.warn(problem);
  return loaded.root;
}

export class ComboBox extends ObjectValue {
  readonly className = 'ui.combobox';
  constructor(readonly field: Field) {
    super();
  }
}

/** Puts a form in a window and runs its initializers. */
export function* displayForm(runtime: Runtime, window: Window, root: FormNode): Task<Form> {
  const { ui, program } = runtime;
  const form = ui.showForm(window, ui.adopt(root, program.texts));
  const calls: [string | undefined, ObjectValue][] = [[ui.options.formInitializer, form]];
  for (const field of form.index.fields.filter(({ isAggregate }) => !isAggregate)) {
    const rules = field.widget.children
      .filter(({ tag }) => tag === 'ColorCondition')
      .map(({ attributes }) => ({
        color: attributes.color,
        holds: program.compileCondition(attributes.where ?? ''),
      }));
    if (rules.length > 0) field.colorFor = (value) => rules.find(({ holds }) => holds(value))?.color;
    if (field.widget.tag !== 'ComboBox') continue;
    calls.push([field.widget.attributes.initializer ?? ui.options.comboBoxInitializer, new ComboBox(field)]);
  }
  for (const [name, subject] of calls) {
    if (!name) continue;
    const code = yield* runtime.findFunction(name);
    if (code) yield* callFunction(code, [subject]);
    else if (runtime.request.target.kind === 'program')
      runtime.warnHere(`The initializer ${name}() was not found.`);
  }
  return form;
}
