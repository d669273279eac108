import { foldsOf } from '../../../core/help/form/outline';
import type { NameKind, OutlineEntry } from '../../../core/help/help';
import type { TextEdit } from '../../../core/text/text-edit';
import type { DocumentState } from '../../document/document-state';
import type { OpenDocument } from '../../document/open-document';
import * as monaco from '../monaco';
import { documentOf, monacoLocations, rangeIn } from './documents';
import { hoverOf } from './hover';
import type { LanguageHelp } from './language-help';

type Model = monaco.editor.ITextModel;
const { CompletionItemKind, SymbolKind } = monaco.languages;

const icons: Record<
  NameKind,
  [inCompletion: keyof typeof CompletionItemKind, inOutline: keyof typeof SymbolKind]
> = {
  keyword: ['Keyword', 'Namespace'],
  attribute: ['Property', 'Property'],
  value: ['EnumMember', 'EnumMember'],
  tag: ['Reference', 'Key'],
  field: ['Field', 'Field'],
  table: ['Class', 'Class'],
  record: ['Struct', 'Struct'],
  container: ['Module', 'Module'],
  action: ['Event', 'Event'],
  image: ['File', 'File'],
  function: ['Function', 'Function'],
  variable: ['Variable', 'Variable'],
};

/** A selection can span many problems, and only the first few get their fixes listed. */
const mostProblemsFixed = 5;

function symbolOf(
  model: Model,
  { name, detail, kind, range, children }: OutlineEntry,
): monaco.languages.DocumentSymbol {
  return {
    ...{ name, detail, kind: SymbolKind[icons[kind][1]], tags: [] },
    range: rangeIn(model, range),
    selectionRange: rangeIn(model, { start: range.start, end: range.start }),
    children: children.map((child) => symbolOf(model, child)),
  };
}

export function workspaceEdit(model: Model, edits: readonly TextEdit[]): monaco.languages.WorkspaceEdit {
  const change = { resource: model.uri, versionId: model.getVersionId() };
  return {
    edits: edits.map((edit) => ({ ...change, textEdit: { range: rangeIn(model, edit), text: edit.text } })),
  };
}

/** Hands the help of a language to Monaco. `load` is first called when something is asked. */
export function provideHelp(language: string, load: () => Promise<LanguageHelp>): void {
  async function ask<Answer, Result>(
    model: Model,
    question: (help: LanguageHelp, state: DocumentState) => Answer | undefined,
    convert: (answer: Answer, document: OpenDocument) => Result | Promise<Result>,
  ): Promise<Result | undefined> {
    const document = documentOf(model);
    const [help, state] = [await load(), document?.state];
    const answer = await state?.environment.files.settle(() => question(help, state));
    return document && answer && !model.isDisposed() ? convert(answer, document) : undefined;
  }
  const { languages } = monaco;

  languages.registerCompletionItemProvider(language, {
    triggerCharacters: ['.'],
    provideCompletionItems: (model, position) =>
      ask(
        model,
        (help, state) => help.complete(state, model.getOffsetAt(position)),
        ({ range, proposals }) => {
          const replace = rangeIn(model, range);
          const insert = replace.setEndPosition(position.lineNumber, position.column);
          const suggestions = proposals.map(({ label, kind, text = label, detail }, index) => ({
            ...{ label, detail, insertText: text, range: { insert, replace } },
            kind: CompletionItemKind[icons[kind][0]],
            // Monaco would sort by label, and compares these as text.
            sortText: String(index).padStart(6, '0'),
          }));
          return { suggestions };
        },
      ),
  });
  languages.registerHoverProvider(language, {
    provideHover: (model, position) =>
      ask(
        model,
        (help, state) => help.explain?.(state, model.getOffsetAt(position)),
        (explanation, document) => hoverOf(document, explanation),
      ),
  });
  languages.registerDefinitionProvider(language, {
    provideDefinition: (model, position) =>
      ask(
        model,
        (help, state) => help.definition(state, model.getOffsetAt(position)),
        (location, document) => monacoLocations(document, [location]),
      ),
  });
  languages.registerDocumentSymbolProvider(language, {
    provideDocumentSymbols: (model) =>
      ask(
        model,
        (help, state) => help.outline(state),
        (entries) => entries.map((entry) => symbolOf(model, entry)),
      ),
  });
  languages.registerCodeActionProvider(language, {
    provideCodeActions(model, range, { markers }) {
      if (markers.length === 0) return undefined;
      return ask(
        model,
        (help, state) =>
          state.diagnostics
            .filter(
              ({ location }) =>
                location.path === state.path && range.intersectRanges(rangeIn(model, location)),
            )
            .slice(0, mostProblemsFixed)
            .flatMap((diagnostic) => help.fixes(state, diagnostic)),
        (fixes) => ({
          actions: fixes.map(({ title, edits }) => ({
            title,
            kind: 'quickfix',
            edit: workspaceEdit(model, edits),
          })),
          dispose: () => undefined,
        }),
      );
    },
  });
}

/** What only forms have. Programs fold by their indentation. */
export function provideFormHelp(language: string, help: LanguageHelp): void {
  provideHelp(language, () => Promise.resolve(help));
  monaco.languages.registerReferenceProvider(language, {
    provideReferences(model, position) {
      const document = documentOf(model);
      return (
        document &&
        monacoLocations(document, help.references?.(document.state, model.getOffsetAt(position)) ?? [])
      );
    },
  });
  monaco.languages.registerFoldingRangeProvider(language, {
    provideFoldingRanges(model) {
      const state = documentOf(model)?.state;
      const folds = foldsOf(state ? help.outline(state) : []).map((range) => rangeIn(model, range));
      return folds.flatMap(({ startLineNumber: start, endLineNumber: end }) =>
        end > start ? { start, end } : [],
      );
    },
  });
}
