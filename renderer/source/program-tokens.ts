import type { languages } from './monaco';
import { sharedStates, words } from './shared-tokens';

export const programTokens: languages.IMonarchLanguage = {
  ignoreCase: true,
  keywords: words(`
    accept action after all and append array as asc at attribute attributes before begin between bigint
    boolean by byte call cancel case catch change char clear clipped close collapse column command commit
    connect constant construct continue create current cursor database date datetime day decimal declare
    defaults defer define delete desc dialog dictionary disconnect display distinct drop dynamic else end
    error execute exists exit expand false fetch fgl field fill first float for foreach form fraction free
    from function globals goto group having hide hour idle if import in infield initialize inner input insert
    int integer interrupt interval into is join key label last left let like load locate main matches menu
    message minute mod money month name next not notfound null of on open option options or order otherwise
    outer prepare previous private prompt public record report return returning returns rollback row run
    schema screen scroll second select serial set show sleep smallfloat smallint spaces sql step stop string
    subdialog table temp text then through thru timer tinyint to today true try type unbuffered union units
    unload update using validate values var varchar when whenever where while window with without work year`),
  tokenizer: { root: [{ include: '@lexical' }], ...sharedStates },
};
