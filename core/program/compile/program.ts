import { basename, dirname, extname } from 'pathe';
import type { Environment } from '../../resources/project';
import { loadSchema } from '../../resources/schema/load-schema';
import type { Schema } from '../../resources/schema/parse-schema';
import { readNamedText } from '../../resources/trust';
import type { Diagnostic } from '../../text/diagnostic';
import { preprocess } from '../../text/preprocessor/preprocess';
import { truthOf } from '../../values/compare';
import { ValueContext } from '../../values/context';
import type { Type } from '../../values/types';
import type { Value } from '../../values/value';
import { builtInModules, runnablePackages } from '../library/packages';
import { Code } from '../machine/code';
import type { FunctionSyntax } from '../syntax/ast';
import { Cursor } from '../syntax/cursor';
import { tokenize } from '../syntax/lexer';
import { parseExpression } from '../syntax/parse-expression';
import { parseModule } from '../syntax/parse-module';
import { Builder } from './builder';
import { define, defineLocal } from './definition';
import { compileExpression } from './expression';
import { findGlobals, findImport, linker } from './find-module';
import { compileFunction } from './function';
import { Module, Scope } from './module';
import { Predefined } from './predefined';
import { resolveType } from './resolve-type';
import { noteWhenever } from './statement';

/** A main module with all that it imports or would be linked with. One `Program` serves one run. */
export class Program {
  readonly context: ValueContext;
  readonly diagnostics: Diagnostic[] = [];
  readonly globals = new Scope();
  readonly predefined = new Predefined(this.globals);
  readonly modules = new Map<string, Module>();
  readonly methods = new Map<Type, Map<string, Code>>();
  /** Give the variables of modules their first values. */
  readonly initializers: (() => void)[] = [];
  /** The localized strings, filled in by the run. */
  texts: ReadonlyMap<string, string> = new Map();
  readonly main: Module;
  private readonly bodies = new Map<Module, [Code, FunctionSyntax][]>();
  private readonly findDefiner: (name: string) => string | undefined;

  /** To check a module, its own functions are enough; `isWhole` compiles those of the others too. */
  constructor(
    path: string,
    text: string,
    readonly environment: Environment,
    private readonly isWhole = true,
    /** By name, for those that have no `.sch` file. */
    private readonly spareSchemas?: ReadonlyMap<string, Schema>,
  ) {
    this.context = new ValueContext(environment.project);
    this.findDefiner = linker(environment, path);
    this.main = this.declare(path, text);
    this.compileBodies();
  }

  /** A function of any module, as the linker would find it. */
  link(name: string): Code | undefined {
    const isPublic = (code?: Code): boolean => code !== undefined && !code.isPrivate;
    const loaded = [...this.modules.values()].map((module) => module.functions.get(name)).find(isPublic);
    const path = loaded ? undefined : this.findDefiner(name);
    if (path && !this.isWhole) return new Code(name, this.main);
    return loaded ?? (path === undefined ? undefined : this.load(path)?.functions.get(name));
  }

  /** Adds a module to a running program, for a function that only a form names. */
  linkLate(path: string): void {
    this.load(path);
    this.compileBodies();
    this.initialize();
  }

  initialize(): void {
    for (const initializer of this.initializers.splice(0)) initializer();
  }

  /** The condition of a COLOR WHERE, in which `value` stands for the field. */
  compileCondition(text: string): (value: Value) => boolean {
    const builder = new Builder(this.main, new Code('', this.main), compileExpression);
    defineLocal(builder, { at: 0, name: 'value' });
    const { run } = compileExpression(builder, parseExpression(new Cursor(tokenize(text, []), text)));
    return (value) => truthOf(run([value])) === true;
  }

  private load(path: string): Module | undefined {
    const text = this.modules.has(path) ? undefined : this.environment.files.readText(path);
    return typeof text === 'string' ? this.declare(path, text) : this.modules.get(path);
  }

  private compileBodies(): void {
    // Compiling a body may link another module, which joins the end of this map.
    for (const [module, functions] of this.bodies) {
      this.bodies.delete(module);
      if (!this.isWhole && module !== this.main) continue;
      const builder = new Builder(module, new Code('', module), compileExpression);
      const codes = new Map(functions.map(([code, syntax]) => [syntax, code]));
      for (const item of module.syntax.items) {
        if (item.kind === 'whenever') noteWhenever(builder, item);
        const code = item.kind === 'function' && codes.get(item);
        if (code) compileFunction(code, item);
      }
    }
  }

  private declare(path: string, text: string, isGlobalsFile = false): Module {
    const source = preprocess(path, text, this.environment);
    const { module: syntax, errors } = parseModule(source.text);
    const module = new Module(this, path, basename(path, extname(path)).toLowerCase(), syntax, source.map);
    this.modules.set(isGlobalsFile ? `globals ${path}` : path, module);
    this.diagnostics.push(...source.diagnostics);
    module.isComplete = source.isComplete && errors.every(({ severity }) => severity === 'warning');
    for (const { at, code, message, severity } of errors) {
      // A macro of the missing file may well make this right.
      if (source.isComplete) module.report(at, code, message, severity);
      else module.report(at, code, `${message} The function is left out; an &include is missing.`, 'warning');
    }
    this.loadDependencies(module);
    const builder = new Builder(module, new Code('', module), compileExpression);
    for (const item of syntax.items) {
      if (item.kind === 'function' || item.kind === 'whenever') continue;
      const scopes =
        item.scope === 'global'
          ? [this.globals]
          : item.scope === 'public'
            ? [module.scope, module.exported]
            : [module.scope];
      define(builder, item, scopes);
    }
    if (!isGlobalsFile) this.declareFunctions(builder);
    return module;
  }

  private loadDependencies(module: Module): void {
    const { environment } = this;
    const { imports, packages, globalFiles, schema } = module.syntax;
    const miss = (at: number, what: string): void => {
      module.isComplete = false;
      module.warn(at, `${what} was not found. What needs it stops the program when it is reached.`);
    };
    for (const { at, path, alias } of imports) {
      const name = path.at(-1)?.toLowerCase() ?? '';
      const found = findImport(environment, module.path, path);
      const imported = found === undefined ? undefined : this.load(found);
      if (imported) module.imports.set(alias ?? name, imported);
      else if (!builtInModules.has(name)) miss(at, `The module ${path.join('.')}`);
    }
    for (const { at, name, isJava } of packages) {
      if (isJava || !runnablePackages.has(name))
        module.warn(at, `IMPORT ${isJava ? 'JAVA' : name} is not supported in a preview.`);
    }
    if (schema) {
      module.schema =
        loadSchema(schema.name, dirname(module.path), environment) ?? this.spareSchemas?.get(schema.name);
      if (!module.schema && (!schema.connects || module.syntax.items.length > 0)) {
        module.warn(schema.at, `The schema file ${schema.name}.sch was not found, so LIKE gives no types.`);
      }
    }
    for (const { at, path } of globalFiles) {
      const found = findGlobals(environment, module.path, path);
      const text = found && readNamedText(environment, found);
      if (!found || typeof text !== 'string') miss(at, `The GLOBALS file ${path}`);
      else {
        const file = this.modules.get(`globals ${found}`) ?? this.declare(found, text, true);
        module.schema ??= file.schema;
        module.syntax.schema ??= file.syntax.schema && { ...file.syntax.schema, at };
        module.isComplete &&= file.isComplete;
      }
    }
  }

  private declareFunctions(builder: Builder): void {
    const { module } = builder;
    const functions: [Code, FunctionSyntax][] = [];
    for (const syntax of module.syntax.items.filter((item) => item.kind === 'function')) {
      const code = new Code(syntax.name, module, syntax.isPrivate);
      code.results = syntax.results?.map((result) => resolveType(builder, result));
      const receiver = syntax.receiver?.type && resolveType(builder, syntax.receiver.type);
      const table = receiver ? (this.methods.get(receiver) ?? new Map<string, Code>()) : module.functions;
      if (receiver) this.methods.set(receiver, table);
      if (table.has(syntax.name))
        module.report(syntax.at, -4452, `The function ${syntax.name} is already defined.`);
      table.set(syntax.name, code);
      functions.push([code, syntax]);
    }
    this.bodies.set(module, functions);
  }
}
