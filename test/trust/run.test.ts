import { expect, test } from 'vitest';
import { formwright } from '../host/command-line';
import { isWindows, scratch } from '../host/scratch';
import { hostileImages, hostileProjects, layOut, secret } from './hostile-projects';

async function run(project, args = [], input = '') {
  const folder = scratch();
  const { harm } = await layOut(folder, project);
  const env = { PRIVATE_VARIABLE: secret };
  const { status, stdout, stderr } = formwright(folder, ['run', 'app/main.4gl', ...args], { env, input });
  expect(await harm()).toEqual([]);
  return { status, told: stdout + stderr };
}

for (const [name, project] of Object.entries(hostileProjects)) {
  test.skipIf(isWindows && project.links)(name, async () => {
    const { status, told } = await run(project);
    for (const text of project.shows) expect(told).toMatch(text);
    expect(told).not.toContain(secret);
    expect(status).toBe(project.status ?? 0);
  });
}

test.skipIf(isWindows)('images from outside resolve to nothing, and none is fetched', async () => {
  const script = ['outside', 'linked', 'text'].map((name) => `expect image ${name} none`).join('\n');
  expect(await run(hostileImages, ['--script', '-'], script)).toMatchObject({ status: 0 });
});

test('a folder that the user allows can be read, listed and included', async () => {
  const attempts = [
    "`..` and the project's own settings lead nowhere",
    'an include from outside is left out',
  ];
  const [read, included] = await Promise.all(
    attempts.map((name) => run(hostileProjects[name], ['--allow', 'private'])),
  );
  expect(read.told).toMatch(
    /notes.txt: done\n.*\n.*texts.str: done\nbytes: done\ncopied: 1.\nlisted: S3CR3T/,
  );
  expect(included.told).toBe(`${secret}\n${secret}\n`);
});
