import type { Encoding } from '../../core/host/encodings';
import { decode, encode } from './codec';

// Forms are nearly all ASCII with a few captions, which is too little for the detectors that count
// n-grams. So each candidate is scored by how probable it makes the bytes above 0x7F and their neighbours.

/** Two-byte codes from, to, and the probability of any one of them in a caption. */
type Band = readonly [first: number, last: number, probability: number];

interface DoubleByteModel {
  readonly encoding: Encoding;
  readonly bands: readonly Band[];
  /** The character sets of mainland China use only such second bytes, apart from rare characters. */
  readonly lowestCommonTrail?: number;
  readonly frequent: string;
}

const doubleByteModels: readonly DoubleByteModel[] = [
  {
    encoding: 'big5',
    bands: [
      [0xa140, 0xa3bf, 1e-4],
      [0xa440, 0xc67e, 1e-4],
      [0xf9dd, 0xf9fe, 1e-4],
    ],
    frequent:
      '的一中文不是有人名稱編號單據日期時間數量金額客戶資料類別代碼狀態備註說明部門員工地址電話產品價訂確認取消查詢',
  },
  {
    encoding: 'gbk',
    bands: [
      [0xa1a1, 0xa1fe, 2e-4],
      [0xa3a1, 0xa3fe, 2e-4],
      [0xa9a4, 0xa9ef, 1e-4],
      [0xb0a1, 0xd7f9, 1.5e-4],
    ],
    lowestCommonTrail: 0xa1,
    frequent:
      '的一中文不是有人名称编号单据日期时间数量金额客户资料类别代码状态备注说明部门员工地址电话产品价订确认取消查询',
  },
  {
    encoding: 'shift-jis',
    bands: [
      [0x8140, 0x829a, 2e-4],
      [0x829f, 0x8396, 2e-3],
      [0x849f, 0x84be, 1e-4],
      [0x889f, 0x9872, 1e-4],
    ],
    frequent: 'ー名前番号日付時間数量金額顧客住所電話商品単価注文検索登録備考',
  },
];

const rareCharacter = 1e-7;
/** Software from Taiwan that runs on the mainland keeps its traditional characters. */
const traditionalInGbk = 3e-5;
const impossible = 1e-12;
const frequentCharacter = 4e-3;
const asciiLetter = 1 / 30;
const sampleSize = 4000;
/** Odds of about fifty to one, as a natural logarithm. */
const clearLead = 4;

function isLetter(byte: number | undefined): boolean {
  return byte !== undefined && (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

function isHigh(byte: number | undefined): boolean {
  return byte !== undefined && byte >= 0x80;
}

function isCommonInBig5(character: string): boolean {
  const lead = encode(character, 'big5').readUInt8();
  return lead >= 0xa4 && lead <= 0xc6;
}

function probabilityOfPair(pair: Buffer, model: DoubleByteModel): number {
  const character = decode(pair, model.encoding);
  if (pair.length < 2 || character.length !== 1 || character === '\uFFFD') return impossible;
  if (model.frequent.includes(character)) return frequentCharacter;
  const code = pair.readUInt16BE();
  const band = model.bands.find(([first, last]) => first <= code && code <= last);
  if (band && (code & 0xff) >= (model.lowestCommonTrail ?? 0)) return band[2];
  return model.encoding === 'gbk' && isCommonInBig5(character) ? traditionalInGbk : rareCharacter;
}

function scoreDoubleByte(bytes: Buffer, highs: readonly number[], model: DoubleByteModel): number {
  let score = 0;
  let next = 0;
  for (const at of highs) {
    if (at < next) continue;
    const lead = bytes.readUInt8(at);
    const isHalfWidthKana = model.encoding === 'shift-jis' && lead >= 0xa1 && lead <= 0xdf;
    // Ideographs seldom touch Latin letters, while accented letters nearly always do.
    if (at > next && isLetter(bytes[at - 1])) score += Math.log(0.03);
    next = at + (isHalfWidthKana ? 1 : 2);
    score += Math.log(isHalfWidthKana ? 2e-3 : probabilityOfPair(bytes.subarray(at, next), model));
    if (isLetter(bytes[next])) score += Math.log(0.03);
    // The western reading pays for no ASCII byte, so this one must not either.
    if (!isHigh(bytes[next - 1])) score -= Math.log(asciiLetter);
  }
  return score;
}

function scoreWestern(bytes: Buffer, highs: readonly number[]): number {
  let score = 0;
  for (const at of highs) {
    const character = decode(bytes.subarray(at, at + 1), 'windows-1252');
    const [before, after] = [bytes[at - 1], bytes[at + 1]];
    if (/[àáâãäåæçèéêëíîïñóôõöøùúûüßœ]/i.test(character)) {
      score += Math.log(isLetter(before) || isLetter(after) ? 0.04 : 0.004);
    } else if (/[€£°ºª§©®«»¿¡’‘“”–—…´²\u00a0]/.test(character)) score += Math.log(0.006);
    else score += Math.log(character === '\uFFFD' ? impossible : 3e-4);
    // A run of one byte is a rule or a box; other neighbours above 0x7F are as in "ção".
    if (isHigh(before)) score += before === bytes[at] && before === bytes[at - 2] ? 3 : Math.log(0.2);
  }
  return score;
}

/** The likeliest encoding of bytes that are not UTF-8, with the runner-up when it is close. */
export function guessLegacyEncoding(bytes: Buffer): { encoding: Encoding; rival?: Encoding } {
  const highs: number[] = [];
  for (let at = 0; at < bytes.length && highs.length < sampleSize; at++)
    if (isHigh(bytes[at])) highs.push(at);
  const candidates: { encoding: Encoding; score: number }[] = [
    { encoding: 'windows-1252', score: scoreWestern(bytes, highs) },
    ...doubleByteModels.map((model) => ({
      encoding: model.encoding,
      score: scoreDoubleByte(bytes, highs, model),
    })),
  ];
  const [best, second] = candidates.sort((a, b) => b.score - a.score);
  if (!best || !second) throw new Error('There are no encodings to choose from.');
  return best.score - second.score < clearLead
    ? { encoding: best.encoding, rival: second.encoding }
    : { encoding: best.encoding };
}
