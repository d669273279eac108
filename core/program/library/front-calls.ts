import { RuntimeError } from '../../values/errors';
import { assign } from '../../values/storage';
import { ArrayValue, type Value } from '../../values/value';
import { Call } from './native';

const frontEnd = new Map(
  Object.entries({
    fename: 'Genero Browser Client',
    isactivex: '0',
    ostype: 'LINUX',
    numscreens: '1',
    screenresolution: '1920x1080',
    ppi: '96',
    userpreferredlang: 'en_US',
    colorscheme: 'light',
  }),
);

const windowSizes = { small: '390x844', medium: '768x1024', large: '1280x720' };

function frontEndInfo({ runtime }: Call, name: string): string | null {
  return name === 'windowsize' ? windowSizes[runtime.ui.tree.screenSize] : (frontEnd.get(name) ?? null);
}

/** What would leave the preview is told to the user instead, and answered as if it had been declined. */
function declined(what: string, ...results: Value[]): (call: Call) => Value[] {
  return (call) => {
    const subject = call.has(0) && call.word(0) ? `: ${call.word(0)}` : '';
    call.runtime.warnHere(`A preview does not ${what}${subject}.`);
    return results;
  };
}

function setClipboard({ runtime }: Call, text: string | null): Value[] {
  runtime.library.clipboard = text;
  return [1];
}

const storage = ({ runtime }: Call): Map<string, string> => runtime.library.localStorage;

const calls: Record<string, (call: Call) => Value[] | void> = {
  'standard.feinfo': (call) => call.values.map((_, at) => frontEndInfo(call, call.word(at).toLowerCase())),
  'standard.getenv': () => [null],
  'standard.cbget': ({ runtime }) => [runtime.library.clipboard],
  'standard.cbset': (call) => setClipboard(call, call.text(0)),
  'standard.cbadd': (call) => setClipboard(call, (call.runtime.library.clipboard ?? '') + call.text(0)),
  'standard.cbclear': (call) => setClipboard(call, null),
  'standard.clearfilecache': () => [1],
  'standard.launchurl': declined('open addresses'),
  'standard.execute': declined('run commands', 0),
  'standard.shellexec': declined('open documents', 0),
  'standard.playsound': declined('play sounds'),
  'standard.openfile': declined('show file dialogs', null),
  'standard.openfiles': declined('show file dialogs', '[]'),
  'standard.opendir': declined('show file dialogs', null),
  'standard.savefile': declined('show file dialogs', null),
  'webcomponent.call': declined('run web components', null),
  'theme.listthemes': () => ['[]'],
  'theme.getcurrenttheme': () => ['default'],
  'localstorage.setitem': (call) => void storage(call).set(call.text(0), call.text(1)),
  'localstorage.getitem': (call) => [storage(call).get(call.text(0)) ?? null],
  'localstorage.removeitem': (call) => void storage(call).delete(call.text(0)),
  'localstorage.clear': (call) => storage(call).clear(),
  'localstorage.keys': (call) => [JSON.stringify([...storage(call).keys()])],
};

export function frontCall(call: Call): void {
  const name = `${call.word(0)}.${call.word(1)}`.toLowerCase();
  const given = call.value(2);
  const perform = calls[name];
  if (!perform) throw new RuntimeError(-6332, `A preview has no front call ${name}.`);
  const results = perform(new Call(name, given instanceof ArrayValue ? given.cells : [given], call.runtime));
  call.references(3).forEach((target, index) => assign(target, results?.[index] ?? null, call.context));
}
