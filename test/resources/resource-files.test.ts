import { expect, test } from 'vitest';
import { readFormXml } from '../../core/form/tree/form-xml';
import { mergeActionDefaults } from '../../core/resources/action-defaults';
import { loadStrings, parseStrings } from '../../core/resources/strings';
import { readStyleSheet, styleOf } from '../../core/resources/styles';
import { loadXmlResource } from '../../core/resources/xml-resource';
import { memoryEnvironment } from '../memory-files';

test('a .str file has quoted and dotted keys, escapes and comments; a bad line spoils no other', () => {
  const text = '# one\n"a b" = "x\\n\\"y\\"" -- two\nbroken line\ncommon.ok = "#1"\n';
  const { texts, diagnostics } = parseStrings('/s.str', text);
  expect(Object.fromEntries(texts)).toEqual({ 'a b': 'x\n"y"', 'common.ok': '#1' });
  expect(diagnostics.map(({ location }) => text.slice(location.start, location.end))).toEqual([
    'broken line',
  ]);
});

test('strings come from nearby files, in the chosen language where it has them', () => {
  const environment = memoryEnvironment({
    'src/another.str': 'title = "Another"',
    'src/orders.str': 'title = "Orders"',
    'strings/en/default.str': 'ok = "OK" no = "No"',
    'strings/fr/default.str': 'no = "Non" title = "Commandes"',
    'db/more.str': 'more = "More"',
  });
  const texts = (language?) =>
    Object.fromEntries(loadStrings(environment, '/project/src/orders.per', language).texts);
  expect(texts()).toEqual({ title: 'Orders', ok: 'OK', no: 'No', more: 'More' });
  expect(texts('fr')).toEqual({ title: 'Commandes', ok: 'OK', no: 'Non', more: 'More' });
  expect(loadStrings(environment, '/project/src/orders.per').languages).toEqual(['en', 'fr']);
});

test('XML resources are found along FGLRESOURCEPATH before nearby folders, and faults are named', () => {
  const files = {
    'etc/default.4st': '<StyleList/>',
    '/far/default.4st': '<!-- a -- b --><StyleList/>',
    'etc/main.4tb': '<TopMenu/>',
    'etc/main.4tm': '<TopMenu>\n<a></TopMenu>',
  };
  const load = (kind, name?, settings?) =>
    loadXmlResource(memoryEnvironment(files, settings), '/project/src', kind, name);
  expect(load('4st').path).toBe('/project/etc/default.4st');
  expect(load('4st', 'default.4st', { resourcePath: ['/far'] }).path).toBe('/far/default.4st');
  expect(load('4ad').failure).toBe('missing');
  expect(load('4tb', 'main').message).toContain('holds TopMenu where ToolBar is expected');
  expect(load('4tm', '../etc/main').message).toMatch(/main.4tm is not valid XML.*line 2/);
});

function sheetOf(selectors, attribute = 'textColor') {
  const styles = selectors.map(
    (name) => `<Style name="${name}"><StyleAttribute name="${attribute}" value="${name}"/></Style>`,
  );
  return readStyleSheet(readFormXml(`<StyleList>${styles.join('')}</StyleList>`));
}

test('the strongest selector that matches wins', () => {
  const strongestFirst = [
    'Edit.big:focus',
    'Edit.big:odd',
    '.big:odd',
    'Edit.big',
    'Edit:odd',
    ':odd',
    '.big',
    'Edit',
    '*',
  ];
  const element = { type: 'Edit', style: 'red big', states: ['odd', 'focus'] };
  const winners = strongestFirst.map((_, index) => {
    const sheet = sheetOf([
      ...strongestFirst.slice(index),
      'Label.big:focus',
      'Edit.big:query',
      'Edit.small:focus',
    ]);
    return styleOf(sheet, element).textColor;
  });
  expect(winners).toEqual(strongestFirst);
});

test('fonts and colours are inherited, other attributes are not', () => {
  expect(styleOf([], { type: 'Edit' }, { fontSize: '2em', border: 'none' })).toEqual({ fontSize: '2em' });
});

test("a form's action defaults outrank the file's, attribute by attribute", () => {
  const list = (inside) => readFormXml(`<ActionDefaultList>${inside}</ActionDefaultList>`);
  const file = list('<ActionDefault name="Save" text="Save" image="disk"/>');
  const form = list('<ActionDefault name="save" text="keep"><LStr text="keep"/></ActionDefault>');
  const merged = mergeActionDefaults([file, form], new Map([['keep', 'Garder']]));
  expect(merged.get('save')).toMatchObject({ text: 'Garder', image: 'disk' });
});
