import type { ReactNode } from 'react';
import type { SourceLine } from '../../protocol';

const SIGNS: Readonly<Record<string, string>> = { ' ': '·', '\t': '→', '\r': 'CR', '\n': 'LF', '\u00a0': '°' };

function withInvisibles(text: string): ReactNode[] {
  return text.split(/( +|[\p{C}\p{Z}])/u).map((part, index) => {
    if (index % 2 === 0) return part;
    const sign = [...part].map(
      (character) => SIGNS[character] ?? `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`,
    );
    return (
      <span key={index} className={part.startsWith(' ') ? 'spaces' : 'invisible'}>
        {sign.join('')}
      </span>
    );
  });
}

/** A line of the file with the selected field highlighted. */
export function SourceText({ line: { text, highlight }, invisibles }: { line: SourceLine; invisibles?: boolean }): ReactNode {
  const [start = 0, end = 0] = highlight ?? [];
  const shown = invisibles ? withInvisibles : (part: string): string => part;
  return (
    <code>
      {shown(text.slice(0, start))}
      {end > start && <mark>{shown(text.slice(start, end))}</mark>}
      {shown(text.slice(end))}
    </code>
  );
}
