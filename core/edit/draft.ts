import { type CompiledForm, compileForm } from '../form/compile-form';
import type { FormSyntax } from '../form/syntax/syntax';
import { applyEdits, type TextEdit } from '../text/text-edit';
import { nameInSentence } from './outline/describe';
import type { Element, ElementId } from './outline/element';
import { type Outline, outlineOf } from './outline/outline';
import { refuse } from './refusal';
import { outsideBranches } from './source/branches';
import { type HouseStyle, houseStyleOf } from './source/house-style';

/**
 * A form while a command works on it. Each step edits the text and reads it again, so that the next step sees
 * what the compiler sees. Elements from before a step are stale after it; their ids may not be.
 */
export class Draft {
  form: CompiledForm;
  readonly style: HouseStyle;
  /** Consequences that the user should hear of. */
  readonly notices = new Set<string>();
  /** Whether something had to give way. */
  hasPushed = false;
  /** New field names by old ones, both as `table.column`, for the records to follow. */
  readonly renamedFields = new Map<string, string>();
  /** For each phantom field that the command made, a column of the list that it is meant for. */
  readonly newPhantoms = new Map<string, string>();
  /** Records that the command wrote itself, which are left as they are. */
  readonly settledRecords = new Set<string>();

  constructor(readonly original: CompiledForm) {
    this.form = original;
    this.style = houseStyleOf(original.main.unit.syntax);
  }

  get outline(): Outline {
    return outlineOf(this.form);
  }

  get syntax(): FormSyntax {
    return this.form.main.unit.syntax;
  }

  element(id: ElementId): Element {
    const element = this.outline.get(id) ?? refuse('That element is no longer in the form.');
    if (element.scope !== this.form.main) {
      refuse(
        `${nameInSentence(element)} is written in the subform ${element.scope.unit.path.split('/').at(-1)}. Edit it there.`,
      );
    }
    return element;
  }

  /** The ranges are those of the syntax tree, so they refer to the preprocessed text. */
  apply(edits: readonly TextEdit[]): void {
    const { map, text } = this.form.main.unit.preprocessed;
    const changes = edits.filter((edit) => edit.text !== text.slice(edit.start, edit.end));
    if (changes.length === 0) return;
    const inSource = changes.map((edit) => {
      const range = map.editableRange(edit);
      if (range) return outsideBranches(this.form, edit, { ...range, text: edit.text });
      const { via, from } = map.segmentAt(edit.start) ?? {};
      if (via)
        return refuse(`This is written in the included file ${from?.path.split('/').at(-1)}. Edit it there.`);
      return refuse('This text holds a macro or a preprocessor directive. Edit it in the source.');
    });
    this.form = compileForm(this.form.path, applyEdits(this.form.text, inSource), this.form.environment);
  }

  /** The same for edits that may take the same blanks, as removing two definitions from one line does. */
  applyRemovals(edits: readonly TextEdit[]): void {
    let end = 0;
    const apart = edits
      .toSorted((a, b) => a.start - b.start)
      .map((edit) => {
        const start = Math.max(edit.start, end);
        end = Math.max(edit.end, start);
        return { start, end, text: edit.text };
      });
    this.apply(apart);
  }
}
