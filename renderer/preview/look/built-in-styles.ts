import type { FormNode } from '../../../core/form/tree/form-node';

const modal = { windowType: 'modal', toolBarPosition: 'none' };
const atRight = { actionPanelPosition: 'right', ringMenuPosition: 'right' };
const bare = { actionPanelPosition: 'none', ringMenuPosition: 'none' };

const styles: Record<string, Record<string, string>> = {
  'Window.main2': bare,
  'Window.dialog': modal,
  'Window.dialog2': { ...modal, ...bare },
  'Window.dialog3': modal,
  'Window.dialog4': { ...modal, ...atRight },
  'Window.naked': { ...modal, ...bare },
  'Window.viewer': { ...modal, ...bare },
};

/** The window styles that programs count on when their project has no style file. */
export const builtInStyles: FormNode = {
  tag: 'StyleList',
  attributes: {},
  children: Object.entries(styles).map(([name, attributes]) => ({
    tag: 'Style',
    attributes: { name },
    children: Object.entries(attributes).map(([key, value]) => ({
      tag: 'StyleAttribute',
      attributes: { name: key, value },
      children: [],
    })),
  })),
};
