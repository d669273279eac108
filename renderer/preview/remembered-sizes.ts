import type { GroupProps } from 'react-resizable-panels';
import { useMemory } from '../project/session';

/** For a group of panels whose sizes, once the user has chosen them, hold for every later preview. */
export function rememberedSizes(name: string): Pick<GroupProps, 'defaultLayout' | 'onLayoutChanged'> {
  return {
    defaultLayout: useMemory.getState().layouts[name],
    onLayoutChanged(layout, { isUserInteraction }) {
      if (isUserInteraction)
        useMemory.setState(({ layouts }) => ({ layouts: { ...layouts, [name]: layout } }));
    },
  };
}
