import type { ReactNode } from 'react';
import { useLook } from '../look/use-look';
import { Content, StackContext } from './content';
import type { ElementProps } from './element';

export function Stack({ node }: ElementProps): ReactNode {
  return (
    <div className="run-stack" style={useLook(node).css}>
      <StackContext value>
        <Content node={node} />
      </StackContext>
    </div>
  );
}
