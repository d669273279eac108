import { add } from '../../values/arithmetic';
import { compare, truthOf } from '../../values/compare';
import type { Evaluate, Label } from '../machine/code';
import type { Statement, StatementOf } from '../syntax/ast';
import { type Builder, constant } from './builder';
import { compileCommand } from './command';
import { compileExpression } from './expression';
import { compileTarget } from './lists';
import { applyOperator } from './operators';

/** Given from outside, since statements and their bodies hold each other. */
export type BodyCompiler = (builder: Builder, body: readonly Statement[]) => void;

function jumpUnless(builder: Builder, test: Evaluate, label: Label): void {
  builder.emit((frame) => {
    const value = test(frame.cells);
    if (value !== 1 && !truthOf(value)) frame.next = label.step;
  });
}

export function compileChoice(
  builder: Builder,
  choice: StatementOf<'choice'>,
  compileBody: BodyCompiler,
): void {
  const end = builder.label();
  const subject = choice.subject && builder.stabilize(compileExpression(builder, choice.subject));
  if (choice.isCase) builder.enclosures.push({ word: 'case', exit: end });
  for (const branch of choice.branches) {
    const next = builder.label();
    builder.at = branch.at;
    const test = compileExpression(builder, branch.test);
    jumpUnless(builder, subject ? applyOperator('=', [subject, test], builder.context).run : test.run, next);
    compileBody(builder, branch.body);
    if (branch !== choice.branches.at(-1) || choice.otherwise.length > 0) builder.jump(end);
    builder.mark(next);
  }
  compileBody(builder, choice.otherwise);
  if (choice.isCase) builder.enclosures.pop();
  builder.mark(end);
}

export function compileLoop(
  builder: Builder,
  loop: StatementOf<'while' | 'for' | 'foreach'>,
  compileBody: BodyCompiler,
): void {
  const [top, again, exit] = [builder.label(), builder.label(), builder.label()];
  let repeat = (): void => builder.jump(top);
  if (loop.kind === 'for') repeat = startCounting(builder, loop, top, exit);
  else if (loop.kind === 'while') {
    builder.mark(top);
    jumpUnless(builder, compileExpression(builder, loop.test).run, exit);
  } else {
    const { predefined } = builder.module.program;
    compileCommand(builder, loop.open);
    builder.mark(top);
    compileCommand(builder, loop.fetch);
    builder.emit((frame) => {
      if (predefined.status === 0) return;
      predefined.setSqlOutcome(0);
      frame.next = exit.step;
    });
  }
  builder.enclosures.push({ word: loop.kind, exit, continue: again });
  compileBody(builder, loop.body);
  builder.enclosures.pop();
  builder.mark(again);
  repeat();
  builder.mark(exit);
}

/** The limit of a FOR is evaluated before every round, and NULL counts as 0. Gives what compiles the end of a round. */
function startCounting(builder: Builder, loop: StatementOf<'for'>, top: Label, exit: Label): () => void {
  const { context } = builder;
  const from = compileExpression(builder, loop.from).run;
  const { run: counter, write } = compileTarget(builder, loop.counter);
  const step = (loop.step ? builder.stabilize(compileExpression(builder, loop.step)) : constant(1)).run;
  builder.emit(({ cells }) => write(cells, from(cells) ?? 0));
  builder.mark(top);
  const limit = compileExpression(builder, loop.to).run;
  builder.emit((frame) => {
    const { cells } = frame;
    const distance = compare(counter(cells), limit(cells) ?? 0, context);
    if (distance === null || distance * (compare(step(cells) ?? 0, 0, context) ?? 1) > 0)
      frame.next = exit.step;
  });
  return () =>
    builder.emit((frame) => {
      const { cells } = frame;
      const [count, increment] = [counter(cells), step(cells) ?? 0];
      write(
        cells,
        typeof count === 'number' && typeof increment === 'number'
          ? count + increment
          : add(count, increment, context),
      );
      frame.next = top.step;
    });
}

export function compileLeave(builder: Builder, { verb, target, at }: StatementOf<'leave'>): void {
  const isAboutRows = verb === 'cancel' && target !== 'dialog';
  const enclosure = builder.enclosures.findLast(({ word }) => {
    if (verb === 'next field') return /^(input|construct|display|dialog)$/.test(word);
    return word === (isAboutRows ? 'input' : target);
  });
  const label = verb === 'exit' ? enclosure?.exit : enclosure?.continue;
  const depth = enclosure?.depth;
  const signal = { verb, target };
  if (label) builder.jump(label);
  else if (depth !== undefined) builder.emit((frame) => frame.machine.endBlock(frame, depth, signal));
  else {
    const written = verb === 'next field' ? verb : `${verb} ${target}`;
    const needed = verb === 'next field' ? 'dialog' : isAboutRows ? 'INPUT ARRAY' : target.toUpperCase();
    builder.mistake(
      at,
      verb === 'next field' ? -4463 : -4488,
      `${written.toUpperCase()} is outside any ${needed} statement.`,
    );
  }
}
