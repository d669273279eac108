import { basename, dirname } from 'pathe';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { isWithin } from '../../../core/host/is-within';
import { host } from '../../host/host';
import { ask } from '../../ui/ask';
import type { MenuItem } from '../../ui/menu';
import { attempt } from '../../ui/notices';
import { choosePaths } from '../../workspace/choose-paths';
import { currentFolder } from '../../workspace/workspace';
import { ChoiceMenu } from '../choice-menu';
import type { Preview } from '../run/preview';

async function chooseDatabase(preview: Preview): Promise<void> {
  const [database] = await choosePaths({
    purpose: 'open',
    title: 'Choose a SQLite File',
    folder: currentFolder(),
    showsAllFiles: true,
  });
  if (!database) return;
  if (!isWithin(preview.document.state.environment.project.root, database)) {
    const choice = await ask({
      title: `Allow reading ${dirname(database)}?`,
      message: `${basename(database)} is outside the project. To use it, forms and programs must be allowed to read its folder until Formwright ends.`,
      choices: ['Allow'],
    });
    if (!choice) return;
    await host.allowFolder(dirname(database));
  }
  await preview.refresh({ database });
}

export function dataItems(preview: Preview): MenuItem[] {
  const { database } = preview.state.options;
  return [
    {
      label: "The Project's Database, or Sample Data",
      isChecked: !database,
      run: () => void preview.refresh({ database: undefined }),
    },
    {
      label: database ? `${basename(database)}…` : 'A SQLite File…',
      isChecked: database !== undefined,
      run: () => attempt(() => chooseDatabase(preview)),
    },
  ];
}

export function DataMenu({ preview }: { preview: Preview }): ReactNode {
  const database = useStore(preview.store, ({ options }) => options.database);
  return (
    <ChoiceMenu
      label="Data"
      value={database ? basename(database) : 'sample data'}
      groups={() => [dataItems(preview)]}
    />
  );
}
