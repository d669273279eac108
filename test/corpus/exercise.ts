import { runCommand } from '../../core/edit/run-command';
import { breaches } from './laws';
import { intentMakers, seededRandom } from './random-intents';

/** Each form is edited in runs of this many commands, every run starting from the file. */
const runLength = 8;

/**
 * Applies one seeded command of every kind that the form has something for. `report` hears of each as
 * `{ kind, intent, form, refusal }` or `{ kind, intent, form, result, breaches }`.
 */
export function exercise(original, seed, clip, report) {
  const random = seededRandom(seed);
  const kinds = Object.keys(intentMakers(original, random, clip));
  let form = original;
  for (let step = 1; kinds.length > 0; step++) {
    const [kind] = kinds.splice(random.below(kinds.length), 1);
    const intent = intentMakers(form, random, clip)[kind]();
    if (intent) {
      try {
        const result = runCommand(form, intent);
        if (result.refusal) report({ kind, intent, form, refusal: result.refusal });
        else report({ kind, intent, form, result, breaches: breaches(form, intent, result) });
        form = result.form ?? form;
      } catch (error) {
        report({ kind, intent, form, breaches: [`it threw ${error.stack}`] });
      }
    }
    if (step % runLength === 0) form = original;
  }
}
