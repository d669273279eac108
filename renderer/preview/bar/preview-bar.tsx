import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { ActionButton } from '../../actions/action-button';
import { runAction } from '../../actions/action-table';
import { Button, IconButton } from '../../ui/button';
import { Menu, type MenuGroups } from '../../ui/menu';
import { ChoiceMenu } from '../choice-menu';
import { devices, type Frame } from '../frame/devices';
import type { Preview } from '../run/preview';
import { dataItems } from './data-menu';
import { LanguageMenu } from './language-menu';
import { ModeSwitch } from './mode-switch';
import { proposalItems } from './proposals';
import { resourceItems } from './resource-items';

function DeviceMenu({ preview }: { preview: Preview }): ReactNode {
  const { device, dragged } = useStore(preview.store, (state) => state.frame);
  const items = (Object.keys(devices) as Frame['device'][]).map((each) => {
    const { label, extent } = devices[each];
    return {
      label,
      hint: extent ? `${extent.width} × ${extent.height}` : 'fits the form',
      isChecked: each === device && !dragged,
      run: () => preview.store.setState({ frame: { device: each } }),
    };
  });
  return (
    <ChoiceMenu
      label="Screen"
      value={dragged ? `${dragged.width} × ${dragged.height}` : devices[device].label}
      groups={() => [items]}
    />
  );
}

export function PreviewBar({ preview }: { preview: Preview }): ReactNode {
  const program = useStore(preview.store, ({ options }) => options.program);
  const isRecording = useStore(preview.store, ({ recording }) => recording !== undefined);
  const isEnlarged = useStore(preview.store, (state) => state.isEnlarged);
  const settings = (): MenuGroups =>
    [dataItems(preview), ...(program ? [] : [proposalItems(preview), resourceItems(preview)])].filter(
      (items) => items.length > 0,
    );
  return (
    <div className="preview-bar" role="toolbar" aria-label="Preview settings">
      <ModeSwitch preview={preview} />
      <div className="preview-bar-end">
        <DeviceMenu preview={preview} />
        <LanguageMenu preview={preview} />
        <Button variant="quiet" onClick={() => runAction('run.showProgram')}>
          Show program
        </Button>
        <Menu groups={settings}>
          <IconButton icon="database" label="Data and Resources" />
        </Menu>
        {isRecording ? (
          <>
            <Button
              icon="record"
              className="preview-recording"
              onClick={() => runAction('run.saveRecording')}
            >
              Save Recording
            </Button>
            <ActionButton id="run.discardRecording" />
          </>
        ) : (
          <ActionButton id="run.record" />
        )}
        {isEnlarged ? (
          <Button icon="screen-normal" onClick={() => runAction('run.enlarge')}>
            Back to the Designer
          </Button>
        ) : (
          <ActionButton id="run.enlarge" />
        )}
        <ActionButton id="run.stop" className="preview-stop" />
      </div>
    </div>
  );
}
