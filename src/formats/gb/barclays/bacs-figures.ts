// BusinessMaster reads no label and no contra, so they are no records here, and their figures are kept right in their text.
import { defineRule } from '../../../messages/define-rule';
import { warning, type Fault } from '../../../model/finding';
import type { FileRecord, Source } from '../../../model/record';
import type { FileCodec, Piece, Syntax } from '../../../model/syntax';
import { endingOf, withoutEnding } from '../../../syntax/text-file';
import { CREDIT, directionOfCode, type Direction } from '../bacs/codes';
import { overwritten } from '../bacs/lines';

/** The bank drops a reference such as CONTRACT 12 as well. That one is shown as a row, so that the loss is seen. */
export const CONTRA = /^.{64}CONTRA(?![A-Z])/i;

/** A number in a line: its position from 1, and what it should be, at its full width. */
interface Figure {
  at: number;
  expected: string;
  is: 'money' | 'count' | 'account';
}

/** `pence` is absent once an amount was unreadable. */
interface Sum {
  pence: bigint | undefined;
  count: number;
}

const noSums = (): Record<Direction, Sum> => ({
  credit: { pence: 0n, count: 0 },
  debit: { pence: 0n, count: 0 },
  instruction: { pence: 0n, count: 0 },
});

function add(sum: Sum, amount: string): void {
  sum.pence = sum.pence !== undefined && /^\d+$/.test(amount) ? sum.pence + BigInt(amount) : undefined;
  sum.count++;
}

const money = (at: number, width: number, { pence }: Sum): Figure[] =>
  pence === undefined ? [] : [{ at, expected: String(pence).padStart(width, '0'), is: 'money' }];
const items = (at: number, { count }: Sum): Figure => ({ at, expected: String(count).padStart(7, '0'), is: 'count' });

/** A contra names the own account twice. */
const accounts = (own: string): Figure[] => (/^\d{14}$/.test(own) ? [1, 18].map((at) => ({ at, expected: own, is: 'account' })) : []);

const statedIn = (line: string, { at, expected }: Figure): string => line.slice(at - 1, at - 1 + expected.length);
const isRight = (line: string, figure: Figure): boolean => statedIn(line, figure).replaceAll(' ', '0') === figure.expected;

/** Each contra and trailer as it is written, with its figures. A figure that `follows` is brought up to date. */
function* figuredLines(
  root: FileRecord,
  follows: (source: Source, figure: Figure) => boolean,
): Generator<{ record: FileRecord; source: Source; line: string; figures: Figure[] }> {
  const last = root.children.findLastIndex(({ level }) => level === 'loose');
  let [inFile, unbalanced] = [noSums(), noSums()];
  let ownAccount = '';
  for (const record of root.children.slice(0, last + 1)) {
    const { level, held, values, source } = record;
    const direction = level === 'row' && !held && (directionOfCode(values.code ?? CREDIT) ?? 'credit');
    if (direction) for (const sums of [inFile, unbalanced]) add(sums[direction], values.amount ?? '');
    if (direction) ownAccount = `${values.ownSortCode}${values.ownAccount}`;
    if (level !== 'loose' || !source) continue;

    const text = withoutEnding(source.text);
    const [isTrailer, own] = [text.startsWith('UTL1'), text.slice(15, 17) === CREDIT ? 'credit' : 'debit'] as const;
    if (!isTrailer && !CONTRA.test(text)) continue;
    const balanced = own === 'credit' ? 'debit' : 'credit';
    const { debit, credit } = inFile;
    const figures = isTrailer
      ? [...money(5, 13, debit), ...money(18, 13, credit), items(31, debit), items(38, credit)]
      : [...money(36, 11, unbalanced[balanced]), ...accounts(ownAccount)];
    const followed = figures.filter((figure) => follows(source, figure) && !isRight(text, figure));
    const line = followed.reduce((line, { at, expected }) => overwritten(line, at, expected), text);
    yield { record, source, line, figures };
    if (isTrailer) [inFile, unbalanced] = [noSums(), noSums()];
    else {
      add(inFile[own], line.slice(35, 46).trim());
      unbalanced[balanced] = { pence: 0n, count: 0 };
    }
  }
}

const BACS_FIGURE_STALE = defineRule('bacs-figure-stale', {
  title: 'Contra or trailer does not add up',
  sentence:
    'Line {{line}} states {{stated}}, but the rows add up to {{expected}}. Check that no payment is missing or changed. {{bank}} does not read that line. Correct it in the Source view, or let Batchdesk rewrite the file without labels and contras.',
});

const shown = (digits: string, { is }: Figure): string =>
  is === 'money' ? digits.trim().replace(/^0*(\d+)(\d\d)$/, '$1.$2') : digits.trim().replace(/^0+(?=\d)/, '');

function withFigures<File extends { root: FileRecord; codec: FileCodec }>(file: File): File {
  const { codec } = file;
  /** As elsewhere, only a figure that was right follows edits: a wrong one may be the only sign of a lost row. */
  const wasRight = new Map<Source, number[]>();
  for (const { source, line, figures } of figuredLines(file.root, () => false))
    wasRight.set(
      source,
      figures.flatMap((figure) => (isRight(line, figure) ? figure.at : [])),
    );
  const linesOf = (root: FileRecord): ReturnType<typeof figuredLines> =>
    figuredLines(root, (source, { at }) => wasRight.get(source)?.includes(at) ?? false);

  function* pieces(root: FileRecord): Generator<Piece> {
    const lines = new Map(Array.from(linesOf(root), ({ record, line }) => [record, line]));
    for (const piece of codec.pieces(root)) {
      const line = lines.get(piece.record);
      yield line === undefined ? piece : { ...piece, text: line + endingOf(piece.text) };
    }
  }

  function upToDate(root: FileRecord): FileRecord {
    const standIns = new Map<FileRecord, FileRecord>();
    for (const { record, source, line } of linesOf(root))
      standIns.set(record, { ...record, source: { ...source, text: line + endingOf(source.text) } });
    return standIns.size === 0 ? root : { ...root, children: root.children.map((child) => standIns.get(child) ?? child) };
  }

  const staleIn = (root: FileRecord): Fault[] =>
    [...linesOf(root)].flatMap(({ source, line, figures }) => {
      const wrong = figures.find((figure) => figure.is !== 'account' && !isRight(line, figure));
      if (!wrong) return [];
      const params = { line: source.line, stated: shown(statedIn(line, wrong), wrong), expected: shown(wrong.expected, wrong) };
      return warning(BACS_FIGURE_STALE, { line: source.line, value: line, params, fix: { safe: false, action: 'rewrite-file' } });
    });

  const { reread } = codec;
  return {
    ...file,
    codec: {
      ...codec,
      pieces,
      write: (root, form) => codec.write(upToDate(root), form),
      faultsOf: (record) => (record.level === 'file' ? [...codec.faultsOf(record), ...staleIn(record)] : codec.faultsOf(record)),
      reread: reread && ((text, form) => withFigures(reread(text, form))),
    },
  };
}

export const withFollowingFigures = (syntax: Syntax): Syntax => ({
  ...syntax,
  read: async (...given) => withFigures(await syntax.read(...given)),
});
