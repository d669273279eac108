import { spawnSync } from 'node:child_process';
import { relative } from 'pathe';

/** The errors that the public forms really have, each with how that is known. */
const reallyWrong = [
  // The project's own hr.sch calls these columns title_id and country_id.
  'FourjsGenero+ex_wwdc2017_refactor/hr0/hr0_hdr_2012.per:60 -2865',
  'FourjsGenero+ex_wwdc2017_refactor/hr0/hr0_hdr_2012.per:72 -2865',
];

const folder = process.argv[2];
const { stdout, stderr } = spawnSync(
  process.execPath,
  ['dist/cli/formwright.js', 'check', folder, '--json'],
  { encoding: 'utf8', maxBuffer: 2 ** 28 },
);
process.stderr.write(stderr);
const { files } = JSON.parse(stdout);
const errors = files.flatMap(({ path, diagnostics }) =>
  diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ line, code, message }) => ({ place: `${relative(folder, path)}:${line} ${code}`, message })),
);
const unexpected = errors.filter(({ place }) => !reallyWrong.includes(place));
const missed = reallyWrong.filter((known) => !errors.some(({ place }) => place === known));
for (const { place, message } of unexpected) console.log(`${place}: ${message}`);
for (const place of missed) console.log(`${place}: this error is no longer found`);
console.log(
  `${files.length} forms checked: ${unexpected.length} unexpected errors, ${reallyWrong.length - missed.length} known`,
);
process.exitCode = unexpected.length + missed.length > 0 ? 1 : 0;
