import { compile } from '../form/forms';
import { expect, test } from './designing';

const built = `LAYOUT (TEXT = "Order entry")
  VBOX
    GRID
    {
    Customer   [f1              ]
    Placed     [f2          ]
    Status     [f3              ]
    }
    END
    FOLDER
      PAGE lines (TEXT = "Lines")
        TABLE
        {
         Quantity   Product            Amount
        [c1        |c2                |c3          ]
        [c1        |c2                |c3          ]
        [c1        |c2                |c3          ]
                                      [s1          ]
        }
        END
      END
      PAGE notes (TEXT = "Notes")
        GRID
        {
        [f4                            ]
        [                              ]
        [                              ]
        }
        END
      END
    END
  END
END

ATTRIBUTES
EDIT f1 = FORMONLY.customer, REQUIRED;
DATEEDIT f2 = FORMONLY.placed TYPE DATE;
COMBOBOX f3 = FORMONLY.status, ITEMS = ("Open", "Shipped");
EDIT c1 = FORMONLY.quantity;
EDIT c2 = FORMONLY.product;
EDIT c3 = FORMONLY.amount TYPE DECIMAL(9,2);
AGGREGATE s1 = FORMONLY.amount_total, AGGREGATETEXT = "Total:";
TEXTEDIT f4 = FORMONLY.notes1;
END

INSTRUCTIONS
SCREEN RECORD sr1(quantity, product, amount);
END
`;

test('a master-detail form is built from an empty file by gestures alone', async ({
  open,
  page,
  designer,
}) => {
  const canvas = await open('');
  await canvas.drag(canvas.tool('Grid'), 'form');
  await canvas.typeOn(canvas.at('form', 0.5, 0.1), 'Order entry');
  for (const [row, [tool, caption]] of [
    ['Edit', 'Customer'],
    ['DateEdit', 'Placed'],
    ['ComboBox', 'Status'],
  ].entries()) {
    await canvas.drag(canvas.tool(tool), canvas.cell('form/0', 0, row));
    await canvas.typeOn(`form/0@0,${row}`, caption);
  }
  await canvas.click('tag:f3');
  await canvas.property('Items').click();
  await page.getByLabel('Value 1').fill('Open');
  await page.getByLabel('Value 2').fill('Shipped');
  await designer.answer('OK');
  await canvas.click('tag:f1');
  await canvas.property('Required').click();

  await canvas.drag(canvas.tool('Folder'), canvas.at('form/0', 0.5, 0.95));
  await canvas.typeOn('form/0/1/0', 'Lines');
  await canvas.drag(canvas.tool('Table'), 'form/0/1/0/0');
  const header = (id, across = 0.5) => canvas.at(id, across, 0.12);
  await canvas.drag(canvas.tool('Edit'), header('tag:c2', 0.9));
  for (const [index, title] of ['Quantity', 'Product', 'Amount'].entries()) {
    await canvas.typeOn(header(`tag:c${index + 1}`), title);
  }
  await canvas.setProperty('Type', 'DECIMAL(9,2)');
  await canvas.menu(header('tag:c3'), 'Add Summary Cell');

  await canvas.click(canvas.at('form/0/1', 0.5, 0.5, 'newTab'));
  await canvas.typeOn('form/0/1/1', 'Notes');
  await page.getByRole('switch', { name: 'With caption' }).click();
  await canvas.drag(canvas.tool('TextEdit'), canvas.cell('form/0/1/1/0', 0, 0));
  expect(await canvas.text()).toBe(built);
  expect(compile(built).diagnostics).toEqual([]);
});
