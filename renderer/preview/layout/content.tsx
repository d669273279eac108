import { createContext, use, type ReactNode } from 'react';
import type { NodeData, ScreenSize } from '../../../core/dialog/protocol';
import { isField } from '../../../core/form/tree/form-node';
import { isHidden, SizeContext } from '../look/use-look';
import { Element } from './element';
import { isStretching, StretchContext, tracksOf } from './stretch';

export const StackContext = createContext(false);

const unseen = /^(Phantom|ActionDefaultList$|TopMenu$|ToolBar$|RecordView$|KeyLabel$|LStr$)/;

export function shownChildren(node: NodeData, size: ScreenSize): NodeData[] {
  return node.children.filter((child) => !unseen.test(child.tag) && !isHidden(child, size));
}

/** The children of a form, a page or a group, one below the other. In a STACK, a field has its TITLE above it. */
export function Content({ node }: { node: NodeData }): ReactNode {
  const size = use(SizeContext);
  const fieldsStretch = use(StretchContext);
  const isStacked = use(StackContext);
  const children = shownChildren(node, size);
  const rows = tracksOf(children.map((child) => isStretching(child, 'y', size, fieldsStretch)));
  return (
    <div className="run-content" style={{ gridTemplateRows: rows }}>
      {children.map((child) => {
        const title = isStacked && isField(child) ? child.attributes.text : undefined;
        const element = <Element key={child.id} node={child} caption={title} />;
        if (!title) return element;
        return (
          <div key={child.id} className="run-titled">
            <span className="run-caption">{title}</span>
            {element}
          </div>
        );
      })}
    </div>
  );
}
