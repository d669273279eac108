import { languageOf } from '../languages';
import { checkProgramsInFront } from './check-programs';
import { openOtherFilesInTabs } from './documents';
import { formHelp } from './form-help';
import { provideFormHelp, provideHelp } from './providers';
import { provideRename } from './rename';

export function startSourceHelp(): void {
  provideFormHelp(languageOf('form'), formHelp);
  provideRename(languageOf('form'));
  // The help for programs brings the runtime with it, which a form does not need to open.
  provideHelp(languageOf('program'), async () => (await import('./program-help')).programHelp);
  openOtherFilesInTabs();
  checkProgramsInFront();
}
