import './panels.css';
import type { ReactNode } from 'react';
import { Designer } from '../designer/designer';
import type { DocumentProps } from '../document/open-document';
import { Palette } from './palette';
import { StructureTree } from './structure/structure-tree';

export function LeftColumn({ document }: DocumentProps): ReactNode {
  const designer = Designer.of(document);
  return (
    <>
      <Palette designer={designer} />
      <StructureTree designer={designer} />
    </>
  );
}
