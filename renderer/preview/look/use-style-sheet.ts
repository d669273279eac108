import { useMemo } from 'react';
import { readStyleSheet, type StyleSheet } from '../../../core/resources/styles';
import { builtInStyles } from './built-in-styles';
import { useRun } from '../run/use-run';

/** The styles of the run: the program's own, else the project's `default.4st`, else the built-in ones. */
export function useStyleSheet(): StyleSheet {
  const styles = useRun(({ root }) => root.children.findLast(({ tag }) => tag === 'StyleList'));
  return useMemo(() => readStyleSheet(styles ?? builtInStyles), [styles]);
}
