const widgets = [
  (tag, name) => `EDIT ${tag} = FORMONLY.${name} TYPE VARCHAR, UPSHIFT, COMMENT = "Enter the ${name}";`,
  (tag, name) => `DATEEDIT ${tag} = FORMONLY.${name} TYPE DATE, FORMAT = "dd/mm/yyyy";`,
  (tag, name) => `EDIT ${tag} = FORMONLY.${name} TYPE DECIMAL(10,2), JUSTIFY = RIGHT;`,
  (tag, name) => `COMBOBOX ${tag} = FORMONLY.${name}, ITEMS = (("O", "Open"), ("C", "Closed"));`,
  (tag, name) => `BUTTONEDIT ${tag} = FORMONLY.${name}, ACTION = zoom;`,
];
const fieldsInRow = 4;

/** One GRID of captioned fields of five kinds. `variant` makes the names differ from form to form. */
export function formOf(fields, variant = '') {
  const numbers = Array.from({ length: fields }, (_, index) => index + 1);
  const cells = numbers.map((number) => `${`Item ${number}`.padEnd(10)}[${`f${number}`.padEnd(12)}]`);
  const rows = numbers
    .filter((number) => number % fieldsInRow === 1)
    .map((number) => cells.slice(number - 1, number - 1 + fieldsInRow).join('  '));
  const definitions = numbers.map((number) =>
    widgets[(number - 1) % widgets.length](`f${number}`, `item${variant}_${number}`),
  );
  const layout = [`LAYOUT (TEXT = "Items${variant}")`, 'GRID', '{', ...rows, '}', 'END', 'END'];
  return [...layout, 'ATTRIBUTES', ...definitions, 'END', ''].join('\n');
}

/** The same fields, in GRIDs of 48. */
export function gridsOf(fields) {
  const split = formOf(fields).replace(/(?:Item .*\n){1,12}/g, (rows) => `GRID\n{\n${rows}}\nEND\n`);
  return split.replace('GRID\n{\n', 'VBOX\n').replace('END\n}\n', 'END\n');
}

/** A STACK with all its fields in one group. */
export function stackOf(fields) {
  const items = Array.from({ length: fields }, (_, index) => `EDIT FORMONLY.item_${index}, TITLE = "Item";`);
  return ['LAYOUT', 'STACK', 'GROUP', ...items, 'END', 'END', 'END', ''].join('\n');
}

/** Forms of about 4 KB, a hundred to a folder. */
export function manyForms(count) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `module${Math.floor(index / 100)}/form${index}.per`,
      formOf(38 + (index % 5), String(index)),
    ]),
  );
}

/** A table, and a program that shows `rows` records in it and goes to the last. */
export function listOf(rows) {
  return {
    'list.per': `LAYOUT
TABLE
{
[c1      |c2                  |c3        ]
[c1      |c2                  |c3        ]
}
END
END
ATTRIBUTES
c1 = FORMONLY.id;
c2 = FORMONLY.name;
c3 = FORMONLY.price;
END
INSTRUCTIONS
SCREEN RECORD lines (FORMONLY.*);
END
`,
    'list.4gl': `MAIN
  DEFINE lines DYNAMIC ARRAY OF RECORD id INTEGER, name STRING, price DECIMAL(10,2) END RECORD, i INTEGER
  FOR i = 1 TO ${rows}
    LET lines[i].id = i
    LET lines[i].name = "Article ", i USING "<<<<<<<<"
    LET lines[i].price = i / 4
  END FOR
  OPEN FORM f FROM "list"
  DISPLAY FORM f
  DISPLAY ARRAY lines TO lines.*
    BEFORE DISPLAY
      CALL DIALOG.setCurrentRow("lines", ${rows})
  END DISPLAY
END MAIN
`,
  };
}
