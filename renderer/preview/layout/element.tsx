import { createContext, memo, use, type ComponentType, type ReactNode } from 'react';
import type { NodeData } from '../../../core/dialog/protocol';
import { Item } from '../controls/item';
import { useSession } from '../run/use-run';

export interface ElementProps {
  readonly node: NodeData;
  /** Its place in the parent's CSS grid. */
  readonly area?: string;
  /** The text beside it, which names it for a screen reader. */
  readonly caption?: string;
  /** Which copy of a screen array's field it is. */
  readonly line?: number;
}

/** Containers draw their children with `Element`, which learns of them this way and not by a cycle of imports. */
export const ContainersContext = createContext<Readonly<Record<string, ComponentType<ElementProps>>>>({});

/** Any node of a layout. An update replaces only the nodes that changed, so the others are skipped. */
export const Element = memo(function Element(props: ElementProps): ReactNode {
  const containers = use(ContainersContext);
  const View = (Object.hasOwn(containers, props.node.tag) && containers[props.node.tag]) || Item;
  // A list agrees on its rows and scrolling with one run, so it is not kept for the next.
  const { id } = useSession();
  return <View key={/^(Table|ScrollGrid)$/.test(props.node.tag) ? id : undefined} {...props} />;
});
