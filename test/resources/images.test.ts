import { expect, test } from 'vitest';
import { builtInFontPath, builtInMapPath } from '../../core/resources/images/built-in-paths';
import { imageTypeOf } from '../../core/resources/images/file-format';
import { describeImageSource, lookUpImage } from '../../core/resources/images/look-up-image';
import { memoryEnvironment } from '../memory-files';

const disk = {
  'here.gif': '',
  'notes.txt': 'words',
  'img/smiley.PNG': '',
  'img/buttons/open.svg': '',
  'img/Own.ttf': '',
  'more/smiley.gif': '',
  'private/photo.jpg': '',
  'icons/Near.ttf': '',
  'icons/map.txt': `# camera=Near.ttf:1
smiley=FontAwesome.ttf:f118:yellow
file = FontAwesome.ttf:f0f6:#8B0000
near=Near.ttf:e001
listed=Own.ttf:e002
orphan=Gone.ttf:e003`,
};

function lookUp(name, entries?, request = {}) {
  const imagePath = entries?.map((entry) => (entry.startsWith('/') ? entry : `/project/${entry}`));
  return lookUpImage(memoryEnvironment(disk, { imagePath }), { name, directory: '/project', ...request });
}
function resolved(...args) {
  const { source } = lookUp(...args);
  return source ? describeImageSource(source, '/project') : 'none';
}

test('without FGLIMAGEPATH: the working folder, any path, then the built-in map', () => {
  expect(['here', 'private/photo', 'fa-camera', 'zoom', 'nowhere'].map((name) => resolved(name))).toEqual([
    'here.gif',
    'private/photo.jpg',
    'glyph:f030',
    'glyph:f002',
    'none',
  ]);
});

test('the first entry that knows a name wins, whatever its kind or the extension', () => {
  expect(resolved('smiley', ['img', 'icons/map.txt'])).toBe('img/smiley.PNG');
  expect(resolved('smiley', ['icons/map.txt', 'img'])).toBe('glyph:f118');
  expect(resolved('smiley', ['more', 'img'])).toBe('more/smiley.gif');
  expect(resolved('smiley.png', ['more', 'img'])).toBe('img/smiley.PNG');
  expect(resolved('buttons\\open', ['img'])).toBe('img/buttons/open.svg');
});

test.each(['BMP', 'GIF', 'ICO', 'JPG', 'PNG', 'SVG', 'TIFF'])(
  '.%s may be left out, in either case',
  (suffix) => {
    for (const file of [`a.${suffix}`, `a.${suffix.toLowerCase()}`]) {
      const { source } = lookUpImage(memoryEnvironment({ [file]: '' }), { name: 'a', directory: '/project' });
      expect(source).toEqual({ kind: 'file', path: `/project/${file}` });
    }
  },
);

test('once FGLIMAGEPATH is set, the working folder and the built-in map count only when listed', () => {
  expect([resolved('here', ['img']), resolved('zoom', ['img'])]).toEqual(['none', 'none']);
  expect(lookUp('zoom', ['img']).attempts.at(-1).note).toContain('$FGLDIR/lib/image2font.txt');
  expect([resolved('here', ['/project']), resolved('zoom', [builtInMapPath])]).toEqual([
    'here.gif',
    'glyph:f002',
  ]);
});

test.each(['../private/photo', '/project/private/photo.jpg', 'private/photo.jpg'])(
  '%s is outside FGLIMAGEPATH, so only a field may show it',
  (name) => {
    expect(resolved(name, ['img'])).toBe('none');
    expect(lookUp(name, ['img']).attempts.map(({ outcome }) => outcome)).toContain('refused');
    expect(resolved(name, ['img'], { isFieldValue: true })).toBe('private/photo.jpg');
  },
);

test('a path below a listed folder is allowed', () => {
  expect(resolved('/project/img/smiley', ['img'])).toBe('img/smiley.PNG');
  expect(resolved('img/smiley.png', ['img'])).toBe('img/smiley.PNG');
});

test('a map gives colours and fonts: bundled, beside it, or in a listed folder', () => {
  const source = (name) => lookUp(name, ['icons/map.txt', 'img']).source;
  expect(source('file')).toEqual({
    kind: 'glyph',
    font: builtInFontPath,
    codePoint: 0xf0f6,
    color: '#8B0000',
  });
  expect([source('near').font, source('listed').font]).toEqual([
    '/project/icons/Near.ttf',
    '/project/img/Own.ttf',
  ]);
  expect([source('camera'), source('orphan')]).toEqual([undefined, undefined]);
});

test('every place tried is reported', () => {
  expect(lookUp('file', ['img', 'icons/map.txt']).attempts).toMatchObject([
    { place: '/project/img', outcome: 'absent', note: 'no file.*' },
    { place: '/project/icons/map.txt', line: 3, outcome: 'found', note: 'glyph f0f6' },
  ]);
  expect(lookUp('notes.txt').attempts[0]).toMatchObject({
    outcome: 'refused',
    note: 'notes.txt is not an image.',
  });
});

test('an address names its server', () => {
  expect(lookUp('FTP://me@Pictures.test:2121/a.png').source).toMatchObject({
    kind: 'remote',
    server: 'pictures.test:2121',
  });
});

test.each([
  ['GIF89a', 'image/gif'],
  ['II*\0', 'image/tiff'],
  ['<?xml version="1.0"?><!-- <b> --><!DOCTYPE svg><svg/>', 'image/svg+xml'],
  ['<html><svg/></html>', undefined],
  ['BMW is a make of car', undefined],
])('the content %j is %s', (content, type) => {
  expect(imageTypeOf(Buffer.from(content))).toBe(type);
});
