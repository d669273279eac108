import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { formwright } from '../host/command-line';
import { createFolder } from '../temporary-folder';
import { compared, inTurns } from './figures';
import { manyForms } from './inputs';

const readAndSplit = `const { readdirSync, readFileSync } = require('node:fs');
let words = 0;
for (const name of readdirSync('.', { recursive: true }))
  if (name.endsWith('.per')) words += readFileSync(name, 'utf8').split(/\\W+/).length;
console.log(words);`;

const rounds = 1_000_000;

const loop = {
  'loop.4gl': `TYPE line RECORD id INTEGER, name STRING, total INTEGER END RECORD

FUNCTION price(id INTEGER, quantity INTEGER) RETURNS INTEGER
  RETURN (id MOD 97) * quantity + 1
END FUNCTION

MAIN
  DEFINE lines DYNAMIC ARRAY OF line, one line, i, sum INTEGER
  FOR i = 1 TO ${rounds}
    LET one.id = i
    LET one.name = "item" || i
    LET one.total = price(i, i MOD 7)
    LET lines[i MOD 1000 + 1] = one
    IF one.name.subString(5, 5) == "1" THEN
      LET sum = sum + lines[i MOD 1000 + 1].total + one.name.getLength()
    END IF
  END FOR
  DISPLAY sum USING "<<<<<<<<<<"
END MAIN
`,
  'loop.py': `class Line:
    __slots__ = ("id", "name", "total")
    def __init__(self, id, name, total):
        self.id, self.name, self.total = id, name, total

def price(id, quantity):
    return (id % 97) * quantity + 1

def main():
    lines, one, sum = [None] * 1000, Line(0, "", 0), 0
    for i in range(1, ${rounds} + 1):
        one.id = i
        one.name = "item" + str(i)
        one.total = price(i, i % 7)
        lines[i % 1000] = Line(one.id, one.name, one.total)
        if one.name[4:5] == "1":
            sum = sum + lines[i % 1000].total + len(one.name)
    print(sum)

main()
`,
};

/** The time of a whole process, start included. One that fails, or prints the wrong thing, has no time. */
function timed(run, expected) {
  const start = performance.now();
  const { status, stdout, stderr } = run();
  const time = performance.now() - start;
  if (status !== 0 || !expected.test(stdout + stderr))
    throw new Error(`A run went wrong: ${stdout}${stderr}`);
  return time;
}

async function inFolder(files, work) {
  const cwd = createFolder(files);
  try {
    return await work(cwd, (command, args) => spawnSync(command, args, { cwd, encoding: 'utf8' }));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export function check() {
  return inFolder(manyForms(7000), async (cwd, run) => {
    const ours = () => timed(() => formwright(cwd, ['check', '.']), /7,?000 files: 0 errors, 0 warnings/);
    const floor = () => timed(() => run(process.execPath, ['-e', readAndSplit]), /^\d{7}/);
    return compared(await inTurns(7, ours, floor));
  });
}

/** Nothing where CPython is not installed. */
export function interpreter() {
  return inFolder(loop, async (cwd, run) => {
    const found = ['python3', 'python']
      .map((name) => run(name, ['-c', 'import sys; print(sys.executable)']))
      .find(({ status }) => status === 0);
    // Started by its own path, Python is not slowed by a version manager's script.
    const python = () => run(found.stdout.trim(), ['loop.py']);
    if (!found) return undefined;
    const sum = new RegExp(`^${python().stdout.trim()}\\s*$`);
    const ours = () => timed(() => formwright(cwd, ['run', 'loop.4gl']), sum);
    return compared(await inTurns(3, ours, () => timed(python, sum)));
  });
}
