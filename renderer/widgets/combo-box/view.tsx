import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Field, WidgetProps } from '../../preview/controls/field';
import { itemsOf, itemText, nullCriteria, type ListItem } from '../../preview/controls/items';
import { withLatestText } from '../../preview/controls/latest-text';
import { FieldButton, TextBox, textWidthOf } from '../../preview/controls/text-box';
import { useChoices } from '../../preview/controls/use-choices';
import { isCharacter, keyName } from '../../preview/input/key-names';
import { useStateOfRun } from '../../preview/run/use-run';
import { Icon } from '../../ui/icon';
import type { Views } from '../views';

/** Letters typed within this many milliseconds spell one word. */
const wordTime = 800;

function offeredItems({ widget, node, isQuery }: Field): ListItem[] {
  const items = itemsOf(widget);
  const isNullable = node.attributes.notNull !== '1';
  if (isQuery)
    return [{ key: '', text: 'Any' }, ...items.filter(({ key }) => key), ...(isNullable ? nullCriteria : [])];
  return isNullable && !items.some(({ key }) => key === '') ? [...items, { key: '', text: '' }] : items;
}

/** Under CONSTRUCT several items can be chosen, but Any and a test for null stand alone. */
const isAlone = (key: string): boolean => /^(!?=)?$/.test(key);

function toggled(criterion: string, key: string): string {
  const keys = criterion.split('|').filter((each) => !isAlone(each));
  if (isAlone(key)) return key;
  return (keys.includes(key) ? keys.filter((each) => each !== key) : [...keys, key]).join('|');
}

function ComboBox({ field }: WidgetProps): ReactNode {
  const { attributes, isEditable, isQuery, text } = field;
  const anchor = useRef<HTMLDivElement>(null);
  const word = useRef({ letters: '', at: 0 });
  const [isOpen, setOpen] = useStateOfRun(false);
  const items = offeredItems(field);
  const keys = isQuery ? text.split('|') : [text];
  const isTyped = isQuery && attributes.queryEditable === '1';
  const pick = (key: string): void => {
    withLatestText(field, (latest) => field.choose(isQuery ? toggled(latest, key) : key));
    if (!isQuery || isAlone(key)) setOpen(false);
  };
  const choices = useChoices({
    label: field.control['aria-label'],
    anchor,
    isMultiple: isQuery,
    close: () => setOpen(false),
    choices: (isOpen && isEditable ? items : []).map((item) => ({
      isChosen: keys.includes(item.key),
      pick: () => pick(item.key),
      content: (
        <>
          <Icon name={keys.includes(item.key) ? 'check' : undefined} />
          {item.text}
        </>
      ),
    })),
  });

  const seek = (event: KeyboardEvent): void => {
    const { letters, at } = word.current;
    const typed = (event.timeStamp - at < wordTime ? letters : '') + event.key.toLowerCase();
    word.current = { letters: typed, at: event.timeStamp };
    const index = items.findIndex((item) => item.text.toLowerCase().startsWith(typed));
    if (index >= 0 && isOpen) choices.highlight(index);
    else if (index >= 0) field.choose(items[index]?.key ?? '');
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    choices.onKeyDown(event);
    const name = keyName(event);
    if (!isEditable || event.defaultPrevented) return;
    const isInWord = event.timeStamp - word.current.at < wordTime;
    if (name === 'Alt-Down' || (name === 'Down' && field.row === undefined)) setOpen(true);
    else if (isTyped) return;
    else if (name === 'Space' && !isInWord) setOpen(!isOpen);
    else if (isCharacter(event)) seek(event);
    else if ((name === 'Delete' || name === 'Backspace') && items.some(({ key }) => key === ''))
      field.choose('');
    else return;
    event.preventDefault();
  };

  const control = { ...choices.aria, role: 'combobox', onKeyDown };
  if (isTyped) {
    const toggle = (): void => {
      anchor.current?.querySelector('input')?.focus();
      setOpen(!isOpen);
    };
    return (
      <TextBox field={field} anchor={anchor} input={control}>
        <FieldButton label="Items" disabled={!isEditable} onClick={toggle}>
          <Icon name="chevron-down" />
        </FieldButton>
        {choices.popup}
      </TextBox>
    );
  }
  const shown = keys.map(
    (key) => (isQuery && nullCriteria.find((item) => item.key === key)?.text) || itemText(field.widget, key),
  );
  // Letters differ in width, so any of the longest few may be the widest.
  const widest =
    attributes.sizePolicy === 'fixed'
      ? []
      : itemsOf(field.widget)
          .toSorted((a, b) => b.text.length - a.text.length)
          .slice(0, 3);
  return (
    <>
      <div
        {...field.control}
        {...control}
        ref={anchor}
        className="run-field run-combo"
        aria-readonly={!isEditable}
        data-inactive={isEditable ? undefined : ''}
        style={field.css}
        onClick={() => setOpen(!isOpen && isEditable)}
        onBlur={() => setOpen(false)}
      >
        <span
          className="run-sized"
          data-sizer={widest.map((item) => item.text).join('\n')}
          style={{ minWidth: textWidthOf(field) }}
        >
          <span data-placeholder={attributes.placeholder}>
            {isQuery && text === '' ? '' : shown.join(', ')}
          </span>
        </span>
        <Icon name="chevron-down" className="run-field-button" />
      </div>
      {choices.popup}
    </>
  );
}

export const views: Views = { ComboBox: { View: ComboBox, cellText: itemText } };
