import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decodeSource } from '../../host/encoding/decode-source';
import { encodeForSave } from '../../host/encoding/encode-for-save';

const form = (caption) => `LAYOUT\nGRID\n{\n${caption} [f1   ]\n}\nEND\nATTRIBUTES\nEDIT f1 = FORMONLY.a;\n`;
const raw = (text) => Buffer.from(text, 'latin1');

/** Opens the bytes, changes the text and returns what a save would write, one character a byte. */
function edited(bytes, change, encoding?) {
  const file = decodeSource(bytes, { encoding });
  const saved = encodeForSave(change(file.text), file.encoding, { bytes, encoding: file.encoding });
  return saved instanceof Uint8Array ? Buffer.from(saved).toString('latin1') : saved;
}

describe('detection', () => {
  test.each([
    ['utf-8', 'Größe 客戶'],
    ['windows-1252', 'Código'],
    ['windows-1252', 'Descrição'],
    ['windows-1252', 'Größe'],
    ['windows-1252', 'Prix en €'],
    ['windows-1252', 'État'],
    ['windows-1252', 'Nº'],
    ['windows-1252', 'SITUAÇÃO'],
    ['big5', '客戶編號'],
    ['big5', '許功蓋'],
    ['big5', '名稱'],
    ['gbk', '客户编号'],
    ['gbk', '名称'],
    ['gbk', '仓库'],
    ['gbk', '單據編號'],
    ['shift-jis', '顧客番号'],
    ['shift-jis', 'コード'],
    ['shift-jis', '表示'],
    ['utf-16le', 'Größe'],
    ['utf-16be', '客戶'],
  ])('%s from the one caption %s', (encoding, caption) => {
    expect(decodeSource(iconv.encode(form(caption), encoding))).toMatchObject({
      encoding,
      text: form(caption),
    });
  });

  test.each([
    ['utf-8', 'utf-8-bom'],
    ['utf-16le', 'utf-16le'],
    ['utf-16be', 'utf-16be'],
  ])('a byte-order mark in %s is not part of the text', (codec, encoding) => {
    const bytes = iconv.encode(form('é'), codec, { addBOM: true });
    expect(decodeSource(bytes)).toMatchObject({ encoding, text: form('é') });
  });

  test('the configured encoding decides, unless the file is evidently UTF-8', () => {
    const configured = 'windows-1251';
    expect(decodeSource(Buffer.from('Name'), { configured }).encoding).toBe(configured);
    expect(decodeSource(iconv.encode('Имя', configured), { configured }).text).toBe('Имя');
    expect(decodeSource(Buffer.from('Имя'), { configured }).text).toBe('Имя');
  });

  test('a close call names the other candidate', () => {
    const { encoding, rival } = decodeSource(iconv.encode(form('仓'), 'gbk'));
    expect([encoding, rival].sort()).toEqual(['big5', 'gbk']);
  });

  test('one broken character does not hide UTF-8', () => {
    const bytes = Buffer.concat([Buffer.from('客戶編號名稱\n'), raw('\xe5\xae\n')]);
    expect(decodeSource(bytes).encoding).toBe('utf-8');
  });

  test('binary content is not text', () => {
    expect(decodeSource(raw('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x10\0\0\0\x10\x08\x06'))).toBeUndefined();
    expect(decodeSource(Buffer.alloc(100))).toBeUndefined();
  });

  test.each([
    ['a\nb\n', 'LF'],
    ['a\r\nb\r\n', 'CRLF'],
    ['a\r\r\nb\r\r\n', 'CRLF'],
    ['a\rb\r', 'CR'],
    ['a\r\nb\n', 'Mixed'],
  ])('%j has %s line ends', (text, lineEnds) => {
    expect(decodeSource(raw(text))).toMatchObject({ text: 'a\nb\n', lineEnds });
  });
});

describe('saving', () => {
  test('each line keeps its own end, and a new line follows the one above', () => {
    const change = (text) => text.replace('b', 'B\nnew').replace('d', 'd\nlast');
    expect(edited(raw('a\nb\r\nc\nd'), change)).toBe('a\nB\r\nnew\r\nc\nd\nlast');
  });

  test('a lone CR in a string stays, and is not copied to new lines', () => {
    const change = (text) => text.replace('"x', '"X\nnew');
    expect(edited(raw('a\r\n"x\ry"\r\n'), change)).toBe('a\r\n"X\rnew\r\ny"\r\n');
  });

  test('bytes that mean nothing survive on other lines, on moved lines and beside an edit', () => {
    const bytes = raw('one \x81\ntwo \x8d x\nthree\n');
    expect(edited(bytes, (text) => text.replace('three', '3'))).toBe('one \x81\ntwo \x8d x\n3\n');
    expect(edited(bytes, (text) => text.replace('two', '2'))).toBe('one \x81\n2 \x8d x\nthree\n');
    const rotate = (text) => text.replace(/^(.*\n)([^]*)$/, '$2$1');
    expect(edited(bytes, rotate)).toBe('two \x8d x\nthree\none \x81\n');
  });

  test('a character with two codes keeps the one that the file uses', () => {
    const bytes = raw('\xa2\xcc a\n\xa4\x51 b\n');
    expect(edited(bytes, (text) => text.replace('a', 'A'), 'big5')).toBe('\xa2\xcc A\n\xa4\x51 b\n');
  });

  test('a character that the encoding lacks is reported with its place', () => {
    expect(edited(raw('caf\xe9\nx\n'), (text) => text.replace('x', 'x客'))).toEqual({
      character: '客',
      offset: 6,
    });
  });

  test('undecoded bytes are not converted to another encoding', () => {
    const original = { bytes: raw('a\x81'), encoding: 'windows-1252' };
    expect(encodeForSave('a\uFFFD', 'utf-8', original)).toEqual({ character: '\uFFFD', offset: 1 });
  });

  test('another encoding keeps the line ends', () => {
    const original = { bytes: raw('\xe9\r\nb\n'), encoding: 'windows-1252' };
    expect(encodeForSave('é\nb\n', 'utf-8-bom', original)).toEqual(Buffer.from('\uFEFFé\r\nb\n'));
  });

  test('a rewrite of thousands of lines still keeps the ends of the others', () => {
    const lines = Array.from({ length: 6000 }, (_, n) =>
      n % 2 ? `keep ${n}${n % 3 ? '\n' : '\r\n'}` : `old ${n}\n`,
    );
    const saved = edited(raw(lines.join('')), (text) => text.replaceAll('old', 'new'));
    expect(saved.match(/keep.*\r?\n/g)).toEqual(lines.filter((line) => line.startsWith('keep')));
  });

  const piece = fc.oneof(
    fc.constantFrom('\n', '\r\n', '\r', 'a', ' '),
    fc.integer({ min: 0x80, max: 0xff }).map(String.fromCharCode),
  );
  const files = fc.array(piece, { maxLength: 40 }).map((pieces) => raw(pieces.join('')));
  const anyEncoding = fc.constantFrom(
    'utf-8',
    'utf-16le',
    'utf-16be',
    'windows-1252',
    'big5',
    'gbk',
    'shift-jis',
  );

  test('any untouched file saves byte for byte, and any edit reads back as typed', () => {
    const property = fc.property(
      files,
      anyEncoding,
      fc.nat(),
      fc.constantFrom('x', '\n', '\n\n', ''),
      (bytes, encoding, seed, typed) => {
        expect(edited(bytes, (text) => text, encoding)).toBe(bytes.toString('latin1'));
        const { text } = decodeSource(bytes, { encoding });
        const at = seed % (text.length + 1);
        const changed = text.slice(0, at) + typed + text.slice(typed ? at : at + 1);
        const saved = edited(bytes, () => changed, encoding);
        if (typeof saved === 'string') expect(decodeSource(raw(saved), { encoding }).text).toBe(changed);
        else expect(changed.slice(saved.offset).startsWith(saved.character)).toBe(true);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 5000 });
  });
});
