import type { StyleSheet } from '../../../core/resources/styles';

const applied = new Set(
  `textColor backgroundColor defaultTTFColor border fontFamily fontSize fontStyle fontWeight textDecoration
  windowType sizable windowSystemMenu actionPanelPosition ringMenuPosition toolBarPosition position
  tableType headerHidden headerAlignment showGrid alternateRows highlightColor highlightTextColor
  highlightCurrentRow summaryLineAlwaysAtBottom buttonType textFormat collapsible initiallyCollapsed alignment
  customWidget firstDayOfWeek percentageVisible`.split(/\s+/),
);

/** The attributes in a style sheet that make no difference to a preview. */
export function ignoredAttributes(sheet: StyleSheet): string[] {
  return [...new Set(sheet.flatMap(({ attributes }) => Object.keys(attributes)))]
    .filter((name) => !applied.has(name))
    .sort();
}
