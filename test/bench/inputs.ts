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

const inTens = (fields, write) =>
  Array.from({ length: fields / 10 }, (_, group) =>
    write(
      Array.from({ length: 10 }, (_, index) => `f${group * 10 + index + 1}`),
      group,
    ),
  );

/** Ten fields to each container that `draw` makes of their tags, and to each screen record. */
function tensOf(fields, parent, draw) {
  const layout = ['LAYOUT', parent, ...inTens(fields, draw), 'END', 'END'];
  const definitions = inTens(fields, (tags) =>
    tags.map((tag) => `EDIT ${tag} = FORMONLY.item_${tag.slice(1)};`),
  );
  const records = inTens(
    fields,
    (tags, group) => `SCREEN RECORD lines${group} (${tags.map((tag) => `item_${tag.slice(1)}`).join(', ')});`,
  );
  return [...layout, 'ATTRIBUTES', ...definitions.flat(), 'END', 'INSTRUCTIONS', ...records, 'END', ''].join(
    '\n',
  );
}

const lineOf = (tags) => `[${tags.map((tag) => tag.padEnd(7)).join('|')}]\n`;

export const pagesOf = (fields) =>
  tensOf(
    fields,
    'FOLDER',
    (tags, page) => `PAGE p${page} (TEXT = "${page}")\nGRID\n{\n${lineOf(tags)}}\nEND\nEND`,
  );

export const tablesOf = (fields) =>
  tensOf(fields, 'VBOX', (tags) => `TABLE\n{\n${lineOf(tags).repeat(2)}}\nEND`);

export const screenArraysOf = (fields) =>
  tensOf(fields, 'VBOX', (tags) => `GRID\n{\n${lineOf(tags).repeat(2)}}\nEND`);

/** A program for `formOf` that names each field in a statement, a block and two methods. */
export function programOf(fields) {
  const each = (write) => Array.from({ length: fields }, (_, index) => write(`item_${index + 1}`)).join('\n');
  return `MAIN
  DEFINE entry RECORD ${each((name) => `${name} STRING`).replaceAll('\n', ',\n')} END RECORD
  DEFINE f ui.Form
  OPEN FORM f FROM "form"
  DISPLAY FORM f
  LET f = ui.Window.getCurrent().getForm()
  ${each((name) => `DISPLAY BY NAME entry.${name} CALL f.setElementStyle("formonly.${name}", "plain")`)}
  INPUT BY NAME entry.*
    BEFORE INPUT
      ${each((name) => `CALL DIALOG.setFieldActive("${name}", TRUE) CALL f.setFieldHidden("${name}", FALSE)`)}
    ${each((name) => `AFTER FIELD ${name} MESSAGE entry.${name}`)}
  END INPUT
END MAIN
`;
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
