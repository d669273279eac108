import type { StyleSheet } from '../../../core/resources/styles';

const applied = new Set(
  `textColor backgroundColor defaultTTFColor border fontFamily fontSize fontStyle fontWeight textDecoration
  windowType sizable windowSystemMenu actionPanelPosition ringMenuPosition toolBarPosition position
  tableType headerHidden headerAlignment showGrid alternateRows highlightColor highlightTextColor
  highlightCurrentRow highlightCurrentCell summaryLineAlwaysAtBottom buttonType textFormat collapsible
  initiallyCollapsed alignment customWidget firstDayOfWeek percentageVisible`.split(/\s+/),
);

/** Attributes of which only some values apply. */
const appliedValues = new Map([
  ['tableType', ['normal', 'listView']],
  ['customWidget', ['toggleButton']],
]);

/** The attributes in a style sheet, or their values, that make no difference to a preview. */
export function ignoredAttributes(sheet: StyleSheet): string[] {
  const ignored = sheet
    .flatMap(({ attributes }) => Object.entries(attributes))
    .flatMap(([name, value = '']) => {
      if (!applied.has(name)) return name;
      return appliedValues.get(name)?.includes(value) === false ? `${name}="${value}"` : [];
    });
  return [...new Set(ignored)].sort();
}
