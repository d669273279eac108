import { Switch as RadixSwitch, ToggleGroup } from 'radix-ui';
import type { ComponentProps, KeyboardEventHandler, ReactNode } from 'react';
import { Tooltip } from './tooltip';

export function TextInput({ className = '', ...rest }: ComponentProps<'input'>): ReactNode {
  return <input className={`input ${className}`} spellCheck={false} autoComplete="off" {...rest} />;
}

/** For a field whose Enter closes its dialog. The key must not go on to what has the focus next. */
export function onEnter(act: () => unknown): KeyboardEventHandler {
  return (event) => {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    act();
  };
}

export function Select({ className = '', ...rest }: ComponentProps<'select'>): ReactNode {
  return <select className={`input ${className}`} {...rest} />;
}

export function Switch(props: ComponentProps<typeof RadixSwitch.Root>): ReactNode {
  return (
    <RadixSwitch.Root className="switch" {...props}>
      <RadixSwitch.Thumb />
    </RadixSwitch.Root>
  );
}

interface Segment<Value> {
  readonly value: Value;
  readonly label: string;
  readonly shortcut?: string;
  readonly isDisabled?: boolean;
}

interface SegmentedProps<Value> {
  readonly label: string;
  readonly segments: readonly Segment<Value>[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A row of buttons of which exactly one is chosen. */
export function Segmented<Value extends string>(props: SegmentedProps<Value>): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      className="segmented"
      aria-label={props.label}
      value={props.value}
      onValueChange={(value) => value && props.onChange(value as Value)}
    >
      {props.segments.map(({ value, label, shortcut, isDisabled }) => {
        const item = (
          <ToggleGroup.Item key={value} value={value} disabled={isDisabled}>
            {label}
          </ToggleGroup.Item>
        );
        return shortcut ? (
          <Tooltip key={value} label={label} shortcut={shortcut}>
            {item}
          </Tooltip>
        ) : (
          item
        );
      })}
    </ToggleGroup.Root>
  );
}
