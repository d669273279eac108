import { withForm } from './harness';

/** Two plain fields and a check box, two fields for a query, and two tables of two columns. */
export const orderForm = `LAYOUT
VBOX
GRID
{
[a      ] [b      ] [c]
[q      ] [r      ]
}
END
TABLE
{
[x      |y      ]
[x      |y      ]
}
END
TABLE
{
[v      |w      ]
[v      |w      ]
}
END
END
END
ATTRIBUTES
${[...'abqrxyvw'].map((name) => `EDIT ${name} = FORMONLY.${name};`).join('\n')}
CHECKBOX c = FORMONLY.c;
END
INSTRUCTIONS
SCREEN RECORD edited(x, y);
SCREEN RECORD shown(v, w);
END
`;

const around = (...words) => words.flatMap((word) => [`BEFORE ${word}`, `AFTER ${word}`]);
const fieldBlocks = (names) => [...around(`FIELD ${names}`), `ON CHANGE ${names}`];
const parts = {
  INPUT: ['INPUT BY NAME a, b, c', [...around('INPUT'), ...fieldBlocks('a, b, c')]],
  CONSTRUCT: ['CONSTRUCT BY NAME condition ON q, r', [...around('CONSTRUCT'), ...fieldBlocks('q, r')]],
  'INPUT ARRAY': [
    'INPUT ARRAY rows FROM edited.* ATTRIBUTES(WITHOUT DEFAULTS)',
    [...around('INPUT', 'ROW', 'INSERT', 'DELETE'), 'ON ROW CHANGE', ...fieldBlocks('x, y')],
  ],
  'DISPLAY ARRAY': [
    'DISPLAY ARRAY others TO shown.*',
    [...around('DISPLAY', 'ROW'), 'ON INSERT', 'ON APPEND', 'ON DELETE', 'ON UPDATE'],
  ],
};

/** A program whose dialog has every control block, so that a trace shows their order. `code` fills blocks. */
export function everyBlock(kinds, code = {}) {
  const write = (blocks) => blocks.map((block) => `${block}\n${code[block] ?? ''}`).join('\n');
  const written = kinds.map(
    (kind) => `${parts[kind][0]}\n${write(parts[kind][1])}\nEND ${kind.split(' ')[0]}`,
  );
  const closing =
    'ON ACTION accept ACCEPT DIALOG\nON ACTION leave EXIT DIALOG\nON ACTION cancel CANCEL DIALOG';
  const dialog =
    kinds.length === 1
      ? written[0]
      : `DIALOG\n${written.join('\n')}\n${write(around('DIALOG'))}\n${closing}\nEND DIALOG`;
  const definitions = `DEFINE a, b, c, condition STRING, i INTEGER
    DEFINE rows, others DYNAMIC ARRAY OF RECORD x, y STRING END RECORD`;
  const filling = 'FOR i = 1 TO 3 LET rows[i].x = "x" || i LET others[i].x = "v" || i END FOR';
  return withForm(
    orderForm,
    `${filling}\n${dialog}\nDISPLAY int_flag || " " || rows.getLength() || " " || others.getLength()`,
    definitions,
  );
}
