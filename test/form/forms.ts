import { compileForm } from '../../core/form/compile-form';
import { descendants } from '../../core/form/tree/form-node';
import { memoryEnvironment } from '../memory-files';

export const shopSchema = [
  'customer^num^262^4^1^',
  'customer^name^269^30^2^',
  'customer^city^13^20^3^',
  'orders^num^262^4^1^',
  'orders^total^5^2306^2^',
].join('\n');

export function compile(text, files = {}, settings = {}) {
  return compileForm(
    '/project/form.per',
    text,
    memoryEnvironment({ 'shop.sch': shopSchema, ...files }, settings),
  );
}

/** A form of one GRID. */
export function gridForm(rows, attributes = '', instructions = '') {
  const records = instructions && `INSTRUCTIONS\n${instructions}\nEND\n`;
  return `LAYOUT\nGRID\n{\n${rows}\n}\nEND\nEND\nATTRIBUTES\n${attributes}\nEND\n${records}`;
}

/** The nodes with a tag, each as its attributes. */
export function nodesOf(form, tag) {
  return descendants(form.root)
    .filter((node) => node.tag === tag)
    .map((node) => node.attributes);
}

/** A form with most constructs in it, for tests that damage or edit it. */
export const busyForm = `SCHEMA shop
&define WIDE STRETCH = X

ACTION DEFAULTS
  ACTION save (TEXT = %"save", ACCELERATOR = Control-S)
END

TOPMENU
  GROUP file (TEXT = "File")
    COMMAND save
    SEPARATOR
  END
END

TOOLBAR
  ITEM save (IMAGE = "disk")
END

LAYOUT (TEXT = "Orders") -- the window
VBOX
  GRID
  {
  <G who                                >
   Number [f1   ]  名前 [f2             ]
   City   [f3             ]
   Note   [f4             ]  [a1 ] [a2 ]
          [               ]  [a1 ] [a2 ]
  <                                     >
  ---------------------------------------
  ["Tools:" :b1     :b2     :           ]
  }
  END
  FOLDER
    PAGE list (TEXT = "Orders")
      TABLE (DOUBLECLICK = open)
      {
       Order  Total
      [c1    |c2        ]
      [c1    |c2        ]
             [sum       ]
      }
      END
    END
    PAGE more (TEXT = "More") { an old comment }
      GRID
      {
      <T t1             >
       Day      Hours
      [d1      |d2      ]
      [d1      |d2      ]
      <                 >

      [k1        ]
      }
      END
    END
  END
END
END

TABLES customer, orders END

ATTRIBUTES
GROUP who: who, TEXT = "Customer";
EDIT f1 = customer.num;
EDIT f2 = customer.name, WIDE; # a macro
COMBOBOX f3 = customer.city, ITEMS = (("B", "Bern"), ("O", 'O''Fallon'));
TEXTEDIT f4 = FORMONLY.note, COMMENT = "Anything";
EDIT a1 = FORMONLY.low TYPE INTEGER NOT NULL, INCLUDE = (1 TO 9);
EDIT a2 = FORMONLY.high TYPE LIKE orders.total, COLOR = RED WHERE a2 < 0;
BUTTON b1: save;
BUTTON b2: cancel, TEXT = "Close";
EDIT c1 = orders.num;
EDIT c2 = orders.total, FORMAT = "##&.&&";
AGGREGATE sum = FORMONLY.sum, AGGREGATETEXT = "Total:";
TABLE t1: days;
PHANTOM FORMONLY.id;
DATEEDIT d1 = FORMONLY.day TYPE DATE;
EDIT d2 = FORMONLY.hours;
CHECKBOX k1 = FORMONLY.paid, TEXT = "Paid";
END

INSTRUCTIONS
SCREEN RECORD sr_orders(orders.*);
SCREEN RECORD sr_days(id THRU hours);
SCREEN RECORD sr_limits[2](low, high);
END
`;
