import { basename, dirname, join } from 'pathe';
import { nearbyFolders } from '../../../core/resources/nearby';
import type { ResourceKind } from '../../../core/resources/xml-resource';
import type { MenuItem } from '../../ui/menu';
import type { Preview } from '../run/preview';

const kinds: Readonly<Record<ResourceKind, string>> = {
  '4st': 'Styles',
  '4ad': 'Action Defaults',
  '4tb': 'Toolbar',
  '4tm': 'Top Menu',
};

/** Programs load these files by name. For a form on its own, the user says which. */
export function resourceItems(preview: Preview): MenuItem[] {
  const { files, project, documentPath } = preview.document.state.environment;
  const { resources } = preview.state.options;
  const paths = [
    ...new Set([...project.resourcePath, ...nearbyFolders(files, dirname(documentPath))]),
  ].flatMap((folder) => files.list(folder).map(({ name }) => join(folder, name)));
  return (Object.keys(kinds) as ResourceKind[]).flatMap((kind) => {
    const names = new Set(
      paths.filter((path) => path.toLowerCase().endsWith(`.${kind}`)).map((path) => basename(path)),
    );
    const items = [undefined, ...names].map((name) => ({
      label: name ?? (kind === '4st' || kind === '4ad' ? 'Default' : 'None'),
      isChecked: name === resources[kind],
      run: () => void preview.refresh({ resources: { ...resources, [kind]: name } }),
    }));
    return names.size > 0 ? { label: kinds[kind], submenu: [items] } : [];
  });
}
