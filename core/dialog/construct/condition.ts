import type { ValueContext } from '../../values/context';
import { formatDate, isoDateMask } from '../../values/date';
import { formatDateTime } from '../../values/datetime';
import { isNumber, plainText } from '../../values/number';
import type { PatternPart } from '../../values/pattern';
import { toText } from '../../values/text';
import { typeName, Unit } from '../../values/types';
import { DateTimeValue, DateValue, IntervalValue, type Value } from '../../values/value';
import type { Dialect } from '../run-request';
import type { Criterion } from './criterion';

/** The leading blank is what the vendor's runtime gives, and real programs compare with it. */
export const noCondition = ' 1=1';

function quoted(text: string, dialect: Dialect): string {
  const escaped = text.replaceAll('\0', '').replaceAll("'", "''");
  return `'${dialect === 'mysql' ? escaped.replaceAll('\\', '\\\\') : escaped}'`;
}

function literal(value: Value, dialect: Dialect, context: ValueContext): string {
  if (isNumber(value)) return plainText(value);
  const isStandard = dialect === 'oracle' || dialect === 'postgresql';
  if (value instanceof DateValue && dialect !== 'informix')
    return `${isStandard ? 'date ' : ''}'${formatDate(value, isoDateMask)}'`;
  if (dialect === 'informix' && (value instanceof DateTimeValue || value instanceof IntervalValue)) {
    return typeName(value.type)
      .toLowerCase()
      .replace(' ', `(${toText(value, context)}) `);
  }
  const isTimestamp =
    value instanceof DateTimeValue && value.type.first === Unit.year && value.type.last >= Unit.second;
  if (isTimestamp && isStandard) return `timestamp '${formatDateTime(value)}'`;
  return quoted(toText(value, context) ?? '', dialect);
}

interface Spelling {
  readonly run: string;
  readonly one: string;
  readonly literal: (character: string) => string;
}

const escaping = (special: string, escape: string) => (character: string) =>
  special.includes(character) ? escape + character : character;
const bracketing = (special: string) => (character: string) =>
  special.includes(character) ? `[${character}]` : character;
const spellings = {
  matches: { run: '*', one: '?', literal: escaping('*?[]\\', '\\') },
  glob: { run: '*', one: '?', literal: bracketing('*?[') },
  like: { run: '%', one: '_', literal: escaping('%_!', '!') },
  bracketLike: { run: '%', one: '_', literal: bracketing('%_[') },
  regexp: { run: '.*', one: '.', literal: escaping('.*?+^$|()[]{}\\', '\\') },
} satisfies Record<string, Spelling>;

function spell(pattern: readonly PatternPart[], spelling: Spelling): string {
  const write = (part: PatternPart): string => {
    if (part.kind === 'set') return `[${part.isNegated ? '^' : ''}${part.members}]`;
    return part.kind === 'literal' ? spelling.literal(part.character) : spelling[part.kind];
  };
  return pattern.map(write).join('');
}

/** Every dialect gets an operator that heeds case, and ignores the blanks that pad a CHAR column. */
function patternCondition(column: string, pattern: readonly PatternPart[], dialect: Dialect): string {
  const as = (name: keyof typeof spellings): string => quoted(spell(pattern, spellings[name]), dialect);
  if (dialect === 'informix') return `${column} matches ${as('matches')}`;
  if (dialect === 'sqlite') return `${column} glob ${as('glob')}`;
  const subject = pattern.at(-1)?.kind === 'run' || dialect === 'mysql' ? column : `rtrim(${column})`;
  if (dialect === 'sqlserver') return `${subject} collate Latin1_General_BIN2 like ${as('bracketLike')}`;
  if (pattern.some(({ kind }) => kind === 'set')) {
    const expression = quoted(`^${spell(pattern, spellings.regexp)}$`, dialect);
    return dialect === 'postgresql'
      ? `${subject} ~ ${expression}`
      : `regexp_like(${subject},${expression},'c')`;
  }
  const needsEscape = pattern.some((part) => part.kind === 'literal' && '%_!\\'.includes(part.character));
  return `${subject} like ${dialect === 'mysql' ? 'binary ' : ''}${as('like')}${needsEscape ? " escape '!'" : ''}`;
}

export function writeCriterion(
  column: string,
  criterion: Criterion,
  dialect: Dialect,
  context: ValueContext,
): string {
  const write = (value: Value): string => literal(value, dialect, context);
  switch (criterion.kind) {
    case 'null':
      return `${column} is ${criterion.isNegated ? 'not ' : ''}null`;
    case 'comparison':
      return column + criterion.operator + write(criterion.value);
    case 'range':
      return `${column} between ${write(criterion.from)} and ${write(criterion.to)}`;
    case 'any': {
      const { alternatives } = criterion;
      const values = alternatives.flatMap((each) => ('value' in each ? [write(each.value)] : []));
      if (values.length > 1 && values.length === alternatives.length)
        return `${column} in (${values.join(',')})`;
      const terms = alternatives.map((each) =>
        'value' in each ? `${column}=${write(each.value)}` : patternCondition(column, each.pattern, dialect),
      );
      return terms.length === 1 ? terms.join('') : `(${terms.join(' or ')})`;
    }
  }
}
