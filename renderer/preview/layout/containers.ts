import './layout.css';
import { ScrollGrid } from '../lists/scroll-grid';
import { Table } from '../lists/table';
import { Box } from './box';
import { Folder } from './folder';
import { Grid } from './grid';
import { Group } from './group';
import { Stack } from './stack';

/** The views of containers, by the tag of their node. */
export const containers = {
  Grid,
  Screen: Grid,
  VBox: Box,
  HBox: Box,
  Group,
  Folder,
  Stack,
  Table,
  ScrollGrid,
};
