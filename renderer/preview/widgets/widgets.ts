import './widgets.css';
import type { ComponentType } from 'react';
import type { NodeData } from '../../../core/dialog/protocol';
import { Button } from './button';
import { ButtonEdit } from './button-edit';
import { CheckBox } from './check-box';
import { ComboBox } from './combo-box';
import { DateEdit } from './date-edit';
import { Edit } from './edit';
import type { WidgetProps } from './field';
import { Image } from './image';
import { itemText } from './items';
import { Label } from './label';
import { Line } from './line';
import { Placeholder } from './placeholder';
import { ProgressBar } from './progress-bar';
import { RadioGroup } from './radio-group';
import { Slider } from './slider';
import { SpinEdit } from './spin-edit';
import { TextEdit } from './text-edit';
import { TimeEdit } from './time-edit';

export interface Widget {
  readonly View: ComponentType<WidgetProps>;
  /** It takes the height of its rows, where others keep to one line. */
  readonly isTall?: boolean;
  /** It is as wide as its caption. Under SIZEPOLICY = FIXED it has its tag instead, and this many ems besides. */
  readonly captionMargin?: number;
  /** A table draws it in every row. Other cells are plain text until they are edited. */
  readonly isDrawnInCells?: boolean;
  /** That text, where it is not the value itself. */
  readonly cellText?: (widget: NodeData, value: string) => string;
}

const widgets: Readonly<Record<string, Widget>> = {
  Edit: { View: Edit },
  ButtonEdit: { View: ButtonEdit },
  TextEdit: { View: TextEdit, isTall: true },
  DateEdit: { View: DateEdit },
  DateTimeEdit: { View: DateEdit },
  TimeEdit: { View: TimeEdit },
  SpinEdit: { View: SpinEdit },
  ComboBox: { View: ComboBox, cellText: itemText },
  RadioGroup: { View: RadioGroup, cellText: itemText, captionMargin: 1.6 },
  CheckBox: { View: CheckBox, isDrawnInCells: true, captionMargin: 1.6 },
  Slider: { View: Slider, isDrawnInCells: true },
  ProgressBar: { View: ProgressBar, isDrawnInCells: true },
  Image: { View: Image, isTall: true, isDrawnInCells: true },
  Label: { View: Label, captionMargin: 0 },
  Button: { View: Button, captionMargin: 0 },
  HLine: { View: Line },
  RipGraphic: { View: Line, isTall: true },
};

/** A WEBCOMPONENT, a CANVAS and whatever else a program may put in the tree get a placeholder. */
export function widgetFor({ tag }: NodeData): Widget {
  return (Object.hasOwn(widgets, tag) && widgets[tag]) || { View: Placeholder, isTall: true };
}
