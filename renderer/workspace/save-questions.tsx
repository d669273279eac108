import './save-questions.css';
import { structuredPatch } from 'diff';
import { basename } from 'pathe';
import type { ReactNode } from 'react';
import { encodingLabels, type Encoding } from '../../core/host/encodings';
import type { Unencodable } from '../../core/host/source-file';
import { LineIndex } from '../../core/text/line-index';
import { ask } from '../ui/ask';

export function askAboutCharacter(
  { character, offset }: Unencodable,
  text: string,
  encoding: Encoding,
): Promise<'Save as UTF-8' | 'Show Character' | undefined> {
  const { line, column } = new LineIndex(text).positionAt(offset);
  const place = `Line ${line}, column ${column}`;
  if (character === '\uFFFD') {
    return ask({
      title: 'Some bytes were never decoded',
      message: `${place} stands for bytes that saving would lose. Retype it, or reopen the file with its right encoding. Nothing was saved.`,
      choices: ['Show Character'],
    });
  }
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return ask({
    title: `${encodingLabels[encoding]} cannot hold “${character}”`,
    message: `${place} has “${character}” (U+${code}). Nothing was saved.`,
    choices: encoding.startsWith('utf-8') ? ['Show Character'] : ['Show Character', 'Save as UTF-8'],
  });
}

const maximumLines = 400;

function changesBetween(before: string, after: string): ReactNode {
  const hunks = structuredPatch('', '', before, after, '', '', { context: 1, maxEditLength: 1000 })?.hunks;
  if (!hunks) return <p>Most of its lines differ.</p>;
  if (hunks.length === 0) return <p>Only its encoding or its line ends differ.</p>;
  const lines = hunks.flatMap((hunk) => [`Line ${hunk.newStart}`, ...hunk.lines]);
  const shown = lines.length > maximumLines ? [...lines.slice(0, maximumLines), 'and more'] : lines;
  return (
    <pre className="changes" tabIndex={0} aria-label="What changed on disk">
      {shown.map((line, index) => {
        const Tag = line.startsWith('+') ? 'ins' : line.startsWith('-') ? 'del' : 'span';
        return <Tag key={index}>{line}</Tag>;
      })}
    </pre>
  );
}

export function askAboutOutsideChange(
  path: string,
  knownText: string,
  diskText: string | undefined,
): Promise<'Save As…' | 'Reload' | 'Overwrite' | undefined> {
  return ask({
    title: `${basename(path)} was changed by another program`,
    message: 'Overwriting loses that change. After reloading, Undo brings your text back.',
    detail: diskText === undefined ? <p>It no longer holds text.</p> : changesBetween(knownText, diskText),
    choices: ['Save As…', 'Reload', 'Overwrite'],
    // This can come up while the user types, and a blank or Enter must then decide nothing.
    isRisky: true,
  });
}

export function askAboutReplacing(path: string): Promise<'Replace' | undefined> {
  return ask({
    title: `${basename(path)} already exists`,
    message: `Replacing ${path} loses what it holds now.`,
    choices: ['Replace'],
    isRisky: true,
  });
}
