// Lists what the check of field names says about every program below some folders, to be read for false alarms:
// `node build/run-script.js test/help/field-alarms.ts FOLDER...`.
import { resolve } from 'pathe';
import { checkFieldNames } from '../../core/help/program/check-program';
import { fieldUses } from '../../core/help/program/field-uses';
import { ParsedModule } from '../../core/help/program/parsed-module';
import { LineIndex } from '../../core/text/line-index';
import { userChoices } from '../../host/cli/command';
import { findFiles } from '../../host/files/find-files';
import { Projects, readInProject } from '../../host/project/projects';

for (const folder of process.argv.slice(2).map((name) => resolve(name))) {
  const projects = new Projects(userChoices({}), [folder]);
  const counts = { modules: 0, 'names checked': 0, reported: 0 };
  for (const path of findFiles(folder, /\.4gl$/i)) {
    const environment = projects.environmentOf(path);
    const { text = '' } = readInProject(path, environment);
    const module = new ParsedModule(path, text, environment);
    const checked = fieldUses(module).length;
    counts.modules++;
    counts['names checked'] += checked;
    for (const { location, message } of checked > 0 ? checkFieldNames(module) : []) {
      counts.reported++;
      console.log(`${path}:${new LineIndex(text).positionAt(location.start).line}: ${message}`);
    }
  }
  console.log(folder, counts);
}
