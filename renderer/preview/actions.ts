import type { Action } from '../actions/action';
import type { Preview } from './run/preview';
import { shownPreview } from './shown-preview';

function onPreview(
  run: (preview: Preview) => unknown,
  isEnabled: (preview: Preview) => boolean,
): Pick<Action, 'run' | 'isEnabled'> {
  const apply = <Result>(work: (preview: Preview) => Result): Result | undefined => {
    const preview = shownPreview();
    return preview && work(preview);
  };
  return { run: () => apply(run), isEnabled: () => apply(isEnabled) ?? false };
}

export const actions: readonly Action[] = [
  {
    id: 'run.stop',
    label: 'Stop',
    icon: 'debug-stop',
    shortcuts: ['Shift+F5'],
    menu: ['Run', 0],
    ...onPreview(
      (preview) => preview.stop(),
      (preview) => preview.isRunning,
    ),
  },
  {
    id: 'run.showProgram',
    label: 'Show Program',
    menu: ['Run', 1],
    ...onPreview(
      async (preview) => (await import('./run/show-source')).showProgram(preview),
      ({ state }) => state.options.program !== undefined || state.session?.generated !== undefined,
    ),
  },
  {
    id: 'run.enlarge',
    label: 'Show Only the Running Form',
    icon: 'screen-full',
    shortcuts: ['Mod+Shift+F'],
    menu: ['Run', 1],
    isChecked: () => shownPreview()?.state.isEnlarged === true,
    ...onPreview(
      ({ store }) => store.setState(({ isEnlarged }) => ({ isEnlarged: !isEnlarged })),
      () => true,
    ),
  },
  {
    id: 'run.record',
    label: 'Record a Script',
    icon: 'record',
    menu: ['Run', 1],
    ...onPreview(
      (preview) => preview.record(),
      ({ state }) => !state.recording,
    ),
  },
  {
    id: 'run.saveRecording',
    label: 'Save Recording…',
    menu: ['Run', 1],
    ...onPreview(
      async (preview) => (await import('./run/save-recording')).saveRecording(preview),
      ({ state }) => state.recording !== undefined,
    ),
  },
  {
    id: 'run.discardRecording',
    label: 'Discard Recording',
    icon: 'trash',
    menu: ['Run', 1],
    ...onPreview(
      (preview) => preview.endRecording(),
      ({ state }) => state.recording !== undefined,
    ),
  },
];
