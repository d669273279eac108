import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { importStudioForm } from '../../core/form/studio/import-form';
import { drawingOf, sectionOf } from '../edit/editing';
import { compile } from '../form/forms';
import { formwright } from '../host/command-line';
import { scratch } from '../host/scratch';
import { start } from '../runtime/harness';
import { at, nameForm, studioForm } from './studio';

function imported(xml) {
  const result = importStudioForm(xml);
  expect(compile(result.text).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return result;
}
const grid = (body) => imported(studioForm(`<Grid>${body}</Grid>`));

describe('importing', () => {
  test('a form keeps its cells, names and attributes, and drops what Studio writes unasked', () => {
    const result = grid(`
      <Group name="who" text="Person" lstrtext="true" ${at(0, 0, 26, 4)}>
        <Label text="名前" posX="1" posY="1"/>
        <Edit name="name" case="upper" notNull="true" noEntry="false" tabIndex="-1" title="edit1" ${at(7, 1, 8)}/>
        <ComboBox name="grade" sqlType="INTEGER" defaultValue="1" ${at(16, 1, 7)}>
          <Item name="1" text="Say &quot;low&quot;"/>
        </ComboBox>
      </Group>
      <HLine ${at(0, 4, 6)}/><Label text="Notes" posX="5" posY="4"/>
      <TextEdit name="notes" stretch="both" ${at(12, 4, 9, 2)}/>`);
    expect(result.notes).toEqual([]);
    expect(drawingOf(result)).toEqual([
      '<G who                   >',
      ' 名前 [name    |grade  ]',
      '',
      '<                        >',
      '-----Notes [notes    ]',
      '           [         ]',
    ]);
    expect(sectionOf(result, 'ATTRIBUTES')).toEqual([
      'GROUP who: who, TEXT = %"Person";',
      'EDIT name = FORMONLY.name, UPSHIFT, NOT NULL;',
      'COMBOBOX grade = FORMONLY.grade TYPE INTEGER, DEFAULT = 1, ITEMS = (("1", "Say \\"low\\""));',
      'TEXTEDIT notes = FORMONLY.notes, STRETCH = BOTH;',
    ]);
  });

  test('a table gets its rows, aliases and the record in its own order', () => {
    const column = 'sqlTabName="staff" colName="name"';
    const result = imported(
      studioForm(
        `<Table name="list" totalRows="2">
          <Edit fieldId="1" fieldType="TABLE_COLUMN" ${column} title="Name" ${at(0, 0, 6)}/>
          <Edit fieldId="2" fieldType="TABLE_ALIAS" table_alias_name="boss" ${column} ${at(6, 0, 6)}/>
          <Phantom fieldId="3" name="id"/>
        </Table>`,
        '<Record name="sr"><RecordField fieldIdRef="3"/><RecordField fieldIdRef="1"/><RecordField fieldIdRef="2"/></Record>',
      ).replace('<ManagedForm', '<ManagedForm databaseName="hr"'),
    );
    expect(drawingOf(result)).toEqual(['[name  |name1 ]', '[name  |name1 ]']);
    expect(sectionOf(result, 'TABLES')).toEqual(['staff, boss = staff']);
    expect(result.text).toContain('SCREEN RECORD sr(FORMONLY.id, staff.name, boss.name);');
  });

  test('the steps of a screen array are gaps', () => {
    const result = grid(
      `<Edit name="a" repeat="true" rowCount="2" columnCount="2" stepX="2" stepY="1" ${at(1, 0, 3)}/>`,
    );
    expect(drawingOf(result)).toEqual(['[a  ][a  ]', '', '[a  ][a  ]']);
  });

  test('the first format wraps widgets in fields', () => {
    const { text } = imported(`<Form database_name="formonly"><Grid>
      <FormField name="formonly.n" colName="n" sqlTabName="formonly" fieldtype="FORM_ONLY">
        <Edit posX="1" posY="0" width="4" data_type="SMALLINT" hidden="--------" century="R"/>
      </FormField></Grid></Form>`);
    expect(text).toContain('[n   ]');
    expect(text).toContain('EDIT n = FORMONLY.n TYPE SMALLINT;');
  });

  test('menus come first, and loose widgets get a grid', () => {
    const { text } = imported(
      studioForm(`<Edit name="a" ${at(0, 0, 3)}/><ToolBar><ToolBarItem name="quit" text="Quit"/></ToolBar>`),
    );
    expect(text).toMatch(/^TOOLBAR\n {2}ITEM quit \(TEXT = "Quit"\)\nEND\n\nLAYOUT.*\nGRID\n\{\n\[a {2}\]/);
  });

  test("a web component's properties and a record's query are listed as left out", () => {
    const chart = `<WebComponent name="w" ${at(1, 0, 4)}>
      <DynamicProperty name="chart.kind" value="bar"/><DynamicProperty name="chart.data" value=""/></WebComponent>`;
    const xml = studioForm(`<Grid>${chart}</Grid>`).replace(
      '<Form',
      '<Record name="r"><Query/></Record><Form',
    );
    expect(imported(xml).notes).toEqual([
      'WebComponent w: chart.kind="bar" is left out.',
      'Record r: its Query is left out.',
    ]);
  });

  test('whatever is changed or left out is listed', () => {
    const result = grid(`<Edit name="a" glow="yes" tabIndex="1" ${at(1, 0, 4)}/>
      <Edit name="b" tabIndex="1" ${at(3, 0, 4)}/><Gauge name="g"/>`);
    expect(drawingOf(result)).toEqual(['[a   |b   ]']);
    expect(result.notes).toEqual([
      'Gauge g is left out: a .per file has no such element.',
      'Edit a: glow="yes" is left out.',
      'Edit b: TABINDEX = 1 is left out, as another item has it.',
      'Edit b is moved to the right, clear of its neighbour.',
    ]);
  });

  test.each([
    ['<ManagedForm>\n<Form>', /line 2/],
    ['<html/>', /root element is html/],
    [studioForm(`<Grid><Edit name="a" ${at(1, 99999999, 3)}/></Grid>`), /Edit a reaches beyond/],
  ])('%s is refused with the cause', (xml, cause) => {
    expect(importStudioForm(xml).refusal).toMatch(cause);
  });
});

test('a program opens a Studio form directly', async () => {
  const program =
    'MAIN\nOPEN WINDOW w WITH FORM "staff"\nDISPLAY "Ann" TO name\nMENU ON ACTION quit EXIT MENU END MENU\nEND MAIN';
  await start({ 'main.4gl': program, 'staff.4fd': nameForm() }).steps('expect field name "Ann"');
});

describe('formwright import', () => {
  test('writes beside the form, lists the notes and leaves the original alone', () => {
    const xml = nameForm('glow="yes"');
    const folder = scratch({ 'staff.4fd': xml });
    const run = formwright(folder, ['import', 'staff.4fd']);
    expect([run.status, run.stderr]).toEqual([0, 'staff.4fd: note: Edit name: glow="yes" is left out.\n']);
    expect(readFileSync(`${folder}/staff.per`, 'utf8')).toContain('Name [name      ]');
    expect(formwright(folder, ['import', 'staff.4fd', '-o', 'staff.4fd']).status).toBe(2);
    expect(readFileSync(`${folder}/staff.4fd`, 'utf8')).toBe(xml);
  });

  test('replaces a .per only when it is named', () => {
    const folder = scratch({ 'staff.4fd': nameForm(), 'staff.per': 'mine' });
    expect(formwright(folder, ['import', 'staff.4fd']).stderr).toContain('staff.per exists');
    expect(formwright(folder, ['import', 'staff.4fd', '-o', '-']).stdout).toContain('LAYOUT');
    expect(readFileSync(`${folder}/staff.per`, 'utf8')).toBe('mine');
  });

  test('writes nothing for a damaged file', () => {
    const folder = scratch({ 'staff.4fd': '<ManagedForm>' });
    expect(formwright(folder, ['import', 'staff.4fd']).status).toBe(2);
    expect(existsSync(`${folder}/staff.per`)).toBe(false);
  });
});
