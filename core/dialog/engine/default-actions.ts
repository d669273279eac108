import type { FormNode } from '../../form/tree/form-node';

const entries: Record<string, Record<string, string>> = {
  accept: { text: 'OK', acceleratorName: 'Return', acceleratorName2: 'Enter' },
  cancel: { text: 'Cancel', acceleratorName: 'Escape', validate: 'no' },
  close: { text: 'Close', defaultView: 'no', contextMenu: 'no', validate: 'no' },
  help: { text: 'Help', acceleratorName: 'F1', validate: 'no' },
  dialogtouched: { defaultView: 'no', contextMenu: 'no', validate: 'no' },
  windowresized: { defaultView: 'no', contextMenu: 'no', validate: 'no' },
  insert: { text: 'Insert', acceleratorName: 'F3' },
  append: { text: 'Append', acceleratorName: 'Control-F3' },
  update: { text: 'Update' },
  delete: { text: 'Delete', acceleratorName: 'F4', validate: 'no' },
  find: { text: 'Find', acceleratorName: 'Control-F', defaultView: 'no' },
  findnext: { text: 'Find Next', acceleratorName: 'Control-G', defaultView: 'no' },
  firstrow: { text: 'First' },
  prevrow: { text: 'Previous' },
  nextrow: { text: 'Next' },
  lastrow: { text: 'Last' },
};

/** What holds where neither a `.4ad` file nor the form says otherwise. */
export const builtInActionDefaults: FormNode = {
  tag: 'ActionDefaultList',
  attributes: {},
  children: Object.entries(entries).map(([name, attributes]) => ({
    tag: 'ActionDefault',
    attributes: { name, ...attributes },
    children: [],
  })),
};
