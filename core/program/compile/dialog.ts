import {
  type BlockSpec,
  DeclaredDialog,
  type DialogSpec,
  type PartSpec,
  rowVerbOf,
} from '../../dialog/dialog-spec';
import { runDialog } from '../../dialog/run-dialog';
import { FatalError } from '../../values/errors';
import type { Evaluate } from '../machine/code';
import type { DialogBlock, DialogPart, DialogStatement } from '../syntax/ast';
import type { Builder } from './builder';
import { compileCall, resultOf } from './call';
import { compileAttributes } from './command';
import type { BodyCompiler } from './control';
import { compileFields, compileJoined, compileReferences } from './lists';
import { compileList } from './operands';

/** The blocks are steps of the function itself; the dialog, a task, says which of them runs when. */
export function compileDialog(builder: Builder, statement: DialogStatement, compileBody: BodyCompiler): void {
  const { form } = statement;
  const bodies: (() => void)[] = [];

  function compileBlocks(blocks: readonly DialogBlock[], words: readonly string[]): Evaluate<BlockSpec[]> {
    const specs = blocks.map((block): Evaluate<BlockSpec> => {
      const { at, event, names, infield } = block;
      const action = rowVerbOf(event);
      if (action && blocks.some((other) => other.event === 'on action' && other.names[0] === action)) {
        builder.mistake(at, -8408, `ON ACTION ${action} conflicts with ${event.toUpperCase()}.`);
      }
      const label = { step: -1, depth: builder.depth + 1 };
      bodies.push(() => {
        builder.depth++;
        builder.enclosures.push(...words.map((word) => ({ word, depth: label.depth })));
        builder.mark(label);
        compileBody(builder, block.body);
        builder.emit((frame) => frame.machine.endBlock(frame, label.depth));
        builder.enclosures.length -= words.length;
        builder.depth--;
      });
      const operands = compileList(builder, block.values);
      const attributes = compileAttributes(builder, block.attributes);
      return (cells) => ({
        at,
        event,
        names,
        infield,
        values: operands.map(({ run }) => run(cells)),
        variable: operands[0]?.place?.(cells),
        attributes: attributes(cells),
        entry: { code: builder.code, cells, label },
      });
    });
    return (cells) => specs.map((spec) => spec(cells));
  }

  function compilePart(part: DialogPart): Evaluate<PartSpec[]> {
    const { kind } = part;
    const word = kind.replace('-array', '');
    const variables = compileReferences(builder, part.variables);
    const fields = part.fields && compileFields(builder, part.fields);
    const columns = compileFields(builder, part.columns);
    const attributes = compileAttributes(builder, part.attributes);
    const blocks = compileBlocks(part.blocks, form === 'singular' ? [word] : [word, 'dialog']);
    const { schema } = builder.module;
    return (cells) => [
      {
        kind,
        schema,
        variables: variables(cells),
        fields: fields?.(cells),
        columns: columns(cells),
        attributes: attributes(cells),
        blocks: blocks(cells),
      },
    ];
  }

  const declared: Evaluate<DialogSpec>[] = [];
  const parts = statement.parts.map((part): Evaluate<readonly PartSpec[]> => {
    if (part.kind !== 'call') return compilePart(part);
    const { run } = resultOf(builder, compileCall(builder, part));
    const spec: Evaluate<DialogSpec> = (cells) => {
      const value = run(cells);
      if (value instanceof DeclaredDialog) return value.spec;
      throw new FatalError('SUBDIALOG needs the name of a DIALOG block of a module.');
    };
    declared.push(spec);
    return (cells) => spec(cells).parts;
  });
  const attributes = compileAttributes(builder, statement.attributes);
  const text = compileJoined(builder, statement.text);
  const target = compileReferences(builder, statement.target ? [statement.target] : []);
  const blocks = compileBlocks(statement.blocks, [form === 'declared' ? 'dialog' : form]);
  const spec: Evaluate<DialogSpec> = (cells) => ({
    form: form === 'declared' ? 'dialog' : form,
    parts: parts.flatMap((part) => part(cells)),
    attributes: attributes(cells),
    blocks: [...blocks(cells), ...declared.flatMap((each) => each(cells).blocks)],
    text: text(cells) ?? '',
    target: target(cells)[0],
  });

  const end = builder.label();
  builder.emit((frame) => {
    const { machine, cells, code } = frame;
    if (form !== 'declared') return machine.start(runDialog(machine.runtime, spec(cells)), code);
    machine.results = [new DeclaredDialog(spec(cells))];
    machine.frame = frame.caller;
  });
  builder.jump(end);
  for (const compile of bodies) compile();
  builder.mark(end);
}
