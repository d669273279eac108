/** The encodings that the window offers. The first eight are also detected. */
export const encodingLabels = {
  'utf-8': 'UTF-8',
  'utf-8-bom': 'UTF-8 with BOM',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
  big5: 'Big5',
  gbk: 'GBK',
  'shift-jis': 'Shift-JIS',
  'euc-kr': 'EUC-KR',
  'iso-8859-1': 'ISO-8859-1',
  'iso-8859-2': 'ISO-8859-2',
  'iso-8859-15': 'ISO-8859-15',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  cp437: 'DOS 437',
  cp850: 'DOS 850',
} as const;

export type Encoding = keyof typeof encodingLabels;

export const encodings = Object.keys(encodingLabels) as Encoding[];

const squeeze = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');

const spellings = new Map<string, Encoding>([
  ...encodings.map((encoding) => [squeeze(encoding), encoding] as const),
  ['utf16', 'utf-16le'],
  ['latin1', 'iso-8859-1'],
  ['latin2', 'iso-8859-2'],
  ['latin9', 'iso-8859-15'],
  ['cp1250', 'windows-1250'],
  ['cp1251', 'windows-1251'],
  ['cp1252', 'windows-1252'],
  ['cp932', 'shift-jis'],
  ['sjis', 'shift-jis'],
  ['cp936', 'gbk'],
  ['gb2312', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
]);

/** The encoding that a user means by `name`, in any of its usual spellings. */
export function encodingNamed(name: string): Encoding | undefined {
  return spellings.get(squeeze(name));
}
