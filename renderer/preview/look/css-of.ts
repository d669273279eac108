import type { CSSProperties } from 'react';
import type { StyleAttributes } from '../../../core/resources/styles';
import { cssColor, readableOn } from './colors';

const namedSizes = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];
const sizeStep = 1.15;
const emphases = new Set(['reverse', 'bold', 'dim', 'underline', 'blink', 'invisible', 'left', 'normal']);

/** A relative size goes by the form's own font, so that a style for `*` does not grow at each level. */
function fontSize(size = ''): string | undefined {
  const [, number, unit = 'pt'] = /^([\d.]+)\s*(em|pt|px)?$/.exec(size.trim()) ?? [];
  if (number && unit !== 'em') return number + unit;
  const scale =
    number ??
    (namedSizes.includes(size)
      ? sizeStep ** (namedSizes.indexOf(size) - namedSizes.indexOf('medium'))
      : undefined);
  return scale === undefined ? undefined : `calc(var(--run-font-size) * ${scale})`;
}

function defined(properties: Record<string, string | number | undefined>): CSSProperties {
  return Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== undefined));
}

/** The style attributes that every element has. Fonts and colours reach its children through CSS. */
export function cssOfStyle(style: StyleAttributes): CSSProperties {
  const fill = cssColor(style.backgroundColor, 'fill');
  const weights: Record<string, string> = { light: '300', 'demi-bold': '600', black: '900' };
  return defined({
    color: cssColor(style.textColor, 'text'),
    backgroundColor: fill,
    '--run-behind': style.backgroundColor === 'transparent' ? undefined : fill,
    '--run-glyph': cssColor(style.defaultTTFColor, 'text'),
    fontFamily: style.fontFamily && `${style.fontFamily}, var(--font)`,
    fontSize: fontSize(style.fontSize),
    fontStyle: style.fontStyle === 'roman' ? 'normal' : style.fontStyle,
    fontWeight: weights[style.fontWeight ?? ''] ?? style.fontWeight,
    textDecoration: style.textDecoration,
    borderColor: style.border === 'none' ? 'transparent' : undefined,
  });
}

/** The terminal's attributes, such as `red reverse`. They outrank styles. */
export function cssOfDisplay(display = ''): CSSProperties {
  if (display === '') return {};
  const words = new Set(display.toLowerCase().split(/\s+/));
  // On a terminal white is the ordinary text, and yellow is bright against black.
  const written = [...words].find((word) => !emphases.has(word) && word !== 'white');
  const color = written === 'yellow' && !words.has('reverse') ? '#a07800' : written;
  const fill = words.has('reverse') ? cssColor(color, 'fill') : undefined;
  return defined({
    color: words.has('reverse') ? fill && readableOn(fill) : cssColor(color, 'text'),
    backgroundColor: words.has('reverse') ? (fill ?? 'var(--control-border)') : undefined,
    fontWeight: words.has('bold') || words.has('blink') ? 'bold' : undefined,
    textDecoration: words.has('underline') ? 'underline' : undefined,
    opacity: words.has('dim') ? 0.65 : undefined,
    textAlign: words.has('left') ? 'left' : undefined,
  });
}

/** What a widget's own COLOR, REVERSE, JUSTIFY and FONTPITCH say. */
export function cssOfAttributes(attributes: Readonly<Record<string, string>>): CSSProperties {
  const words = [attributes.color, ...[...emphases].filter((word) => attributes[word] === '1')];
  return {
    ...cssOfDisplay(words.filter(Boolean).join(' ')),
    ...defined({
      textAlign: attributes.justify,
      fontFamily: attributes.fontPitch === 'fixed' ? 'var(--font-mono)' : undefined,
    }),
  };
}
