import type { Action } from '../actions/action';
import { showFormGallery } from './form-gallery';
import { showTemplates } from './templates';

export const actions: readonly Action[] = [
  {
    id: 'file.newFromTemplate',
    label: 'New from Template…',
    icon: 'new-file',
    shortcuts: ['Mod+N'],
    menu: ['File', 0],
    run: showTemplates,
  },
  { id: 'view.gallery', label: 'Form Gallery…', icon: 'layout', menu: ['View', 0], run: showFormGallery },
];
