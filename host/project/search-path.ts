import { resolve } from '../../core/text/resolve-path';

/** Splits at `;` and at `:`, except the colon of a drive, so that one setting serves every system. */
export function splitSearchPath(list: string): string[] {
  const entries = list
    .split(';')
    .flatMap((part) => part.match(/(?:\s*"?[A-Za-z]:(?=\\)|^\s*"?[A-Z]:(?=\/))?[^:]+/g) ?? []);
  return entries.map((entry) => entry.trim().replace(/^"(.*)"$/, '$1')).filter(Boolean);
}

/** Absolute paths for a setting. `placeholders` gives the values of `$NAME`, `${NAME}` and `%NAME%`. */
export function resolveSearchPath(
  setting: string | readonly string[],
  base: string,
  placeholders: Readonly<Record<'FGLDIR' | 'FGLAPPDIR', string>>,
): string[] {
  const pattern = /\$(?:FGLDIR|FGLAPPDIR)\b|\$\{(?:FGLDIR|FGLAPPDIR)\}|%(?:FGLDIR|FGLAPPDIR)%/g;
  const valueOf = (name: string): string => placeholders[name.includes('APP') ? 'FGLAPPDIR' : 'FGLDIR'];
  const entries = typeof setting === 'string' ? splitSearchPath(setting) : setting;
  return entries.map((entry) => resolve(base, entry.replace(pattern, valueOf)));
}
