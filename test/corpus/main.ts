import { Command } from 'commander';
import { createPatch } from 'diff';
import { relative, resolve } from 'pathe';
import { compileForm } from '../../core/form/compile-form';
import { encodeForSave } from '../../host/encoding/encode-for-save';
import { findFiles } from '../../host/files/find-files';
import { Projects, readInProject } from '../../host/project/projects';
import { exercise } from './exercise';

const program = new Command('npm run corpus --')
  .description(
    'Takes every form under a folder through open, save and seeded random commands. No file is written.',
  )
  .argument('<folder>')
  .option('--seed <text>', 'another seed gives other commands', '1')
  .option('--verbose', 'show the edit of each breach, and the reasons for refusals')
  .parse();
const { seed, verbose } = program.opts();
const folder = resolve(process.env.INIT_CWD ?? '.', program.args[0]);

const projects = new Projects({ variables: {}, allowedFolders: [], workingFolder: folder }, [folder]);
const counts = new Map();
const reasons = new Map();
const clip = {};
let formCount = 0;
let breachCount = 0;

function breach(path, message) {
  breachCount++;
  console.log(`${relative(folder, path)}: ${message}`);
}

/** Saving gives the same bytes, also by way of an edit that is taken back. */
function savesTheSame(file) {
  const edited = encodeForSave(`#\n${file.text}`, file.encoding, file);
  const saved = [
    encodeForSave(file.text, file.encoding, file),
    encodeForSave(file.text, file.encoding, { ...file, bytes: edited }),
  ];
  return saved.every((bytes) => Buffer.from(bytes).equals(file.bytes));
}

for (const path of findFiles(folder, /\.per$/i)) {
  const environment = projects.environmentOf(path);
  const file = readInProject(path, environment);
  formCount++;
  if (file.failure) {
    breach(path, file.message);
    continue;
  }
  if (!savesTheSame(file)) breach(path, 'saving changes its bytes');
  exercise(compileForm(path, file.text, environment), `${seed} ${relative(folder, path)}`, clip, (step) => {
    const count = counts.get(step.kind) ?? counts.set(step.kind, { applied: 0, refused: 0 }).get(step.kind);
    count[step.refusal ? 'refused' : 'applied']++;
    if (step.refusal) reasons.set(step.kind, [...(reasons.get(step.kind) ?? []), step.refusal]);
    if (!step.breaches?.length) return;
    breach(path, `${JSON.stringify(step.intent)}: ${step.breaches.join('; ')}`);
    if (verbose && step.result)
      console.log(
        createPatch('', step.form.text, step.result.form.text, '', '', { context: 2 })
          .split('\n')
          .slice(4)
          .join('\n'),
      );
  });
}

console.table(Object.fromEntries([...counts].sort()));
if (verbose)
  for (const [kind, refusals] of reasons)
    console.log(`${kind}:\n  ${[...new Set(refusals)].slice(0, 8).join('\n  ')}`);
const total = (key) => [...counts.values()].reduce((sum, count) => sum + count[key], 0);
const refusedShare = total('refused') / (total('applied') + total('refused'));
console.log(
  `${formCount} forms, ${total('applied')} commands applied, ${total('refused')} refused (${(100 * refusedShare).toFixed(1)}%), ${breachCount} breaches`,
);
if (formCount === 0) console.error(`There is no form under ${folder}.`);
else if (refusedShare >= 0.25) console.error('A quarter or more of the commands were refused.');
process.exitCode = breachCount > 0 || !(refusedShare < 0.25) ? 1 : 0;
