import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileForm } from '../../core/form/compile-form';
import { checkProgram } from '../../core/help/program/check-program';
import { memoryEnvironment } from '../memory-files';
import { start } from '../runtime/harness';

const folder = new URL('../../templates/new/', import.meta.url);
const names = readdirSync(folder).flatMap((file) => /^(.*)\.per$/.exec(file)?.[1] ?? []);

test.each(names)('the template %s is free of problems and passes its script', async (name) => {
  const [form, program, script] = ['per', '4gl', 'steps'].map((kind) =>
    readFileSync(new URL(`${name}.${kind}`, folder), 'utf8'),
  );
  const files = { [`${name}.per`]: form, 'main.4gl': program };
  expect(compileForm(`/project/${name}.per`, form, memoryEnvironment(files)).diagnostics).toEqual([]);
  expect(checkProgram('/project/main.4gl', program, memoryEnvironment(files))).toEqual([]);
  await start(files).steps(script);
});
