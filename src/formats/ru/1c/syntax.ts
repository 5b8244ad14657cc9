import { defineRule } from '../../../messages/define-rule';
import { error } from '../../../model/finding';
import type { Sample, Syntax } from '../../../model/syntax';
import { bindParts, constantLine, lineGrammar, type LinePlace, type LineRole, type Part, type PartMaker } from '../../../syntax/lines';
import { textFile, type GrammarMaker } from '../../../syntax/text-file';
import { block } from './block';
import { TWINS } from './twins';

const MARK = '1CClientBankExchange';
const [DOCUMENT, DOCUMENT_END, ACCOUNT, ACCOUNT_END, FILE_END] = [
  'СекцияДокумент',
  'КонецДокумента',
  'СекцияРасчСчет',
  'КонецРасчСчет',
  'КонецФайла',
];

export const isExchange = ({ lines }: Sample): boolean =>
  lines.slice(0, 10).some((line) => line.trim().startsWith(MARK) || line.startsWith(`${DOCUMENT}=`));

/** Only a bank states balances, or the day on which a document was booked. */
export const isStatement = ({ lines }: Sample): boolean =>
  lines.some((line) => /^\s*(СекцияРасчСчет|Дата(Списано|Поступило)=\s*\d)/.test(line));

function classifier(hasAccounts: boolean): (line: string, place: LinePlace) => LineRole {
  let closedAt = -1;
  return (line, { index, previous, previousIndex }) => {
    const text = line.trim();
    if (text === MARK) return 'file';
    if (text.startsWith(DOCUMENT)) return 'row';
    if (text === FILE_END) return 'fileEnd';
    if (text === ACCOUNT && hasAccounts) return 'group';
    if (!previous || previous === 'fileEnd' || closedAt > previousIndex) return 'unknown';
    if (text === DOCUMENT_END || text === ACCOUNT_END) closedAt = index;
    return 'continued';
  };
}

/** Blank lines are allowed anywhere. One within a block is part of it, and one between blocks is kept without a finding. */
function withBlankLines(classify: ReturnType<typeof classifier>): typeof classify {
  return (line, place) => {
    if (line.trim() !== '') return classify(line, place);
    let next = place.index + 1;
    while (next < place.index + 10 && place.lines[next]?.trim() === '') next++;
    const following = place.lines[next]?.trim() ?? '';
    return place.previous && following && ![MARK, DOCUMENT, ACCOUNT, FILE_END].some((start) => following.startsWith(start))
      ? 'blank'
      : 'ignored';
  };
}

const DECLARED = /^(\s*Кодировка\s*=\s*)(DOS|Windows)/imu;
const declarationOf = (encoding: string): string => (encoding === 'cp866' ? 'DOS' : 'Windows');

const WRONG_DECLARATION = defineRule('1c-encoding-declared', {
  title: 'Encoding misstated',
  sentence:
    'The file says that its encoding is {{declared}}, but it is not, so the bank would garble its letters. Let Batchdesk rewrite the header.',
  concern: 'form',
});

export function exchangeGrammar(hasAccounts: boolean): GrammarMaker {
  return (shape, form, text) => {
    const fixed = { Кодировка: declarationOf(form.encoding) };
    const parts: Partial<Record<Part, PartMaker>> & { row: PartMaker } = {
      file: (fields, level) => block(fields, level, { opening: MARK, lists: ['РасчСчет', 'Документ'], fixed }),
      row: (fields, level) => block(fields, level, { closing: DOCUMENT_END, twins: TWINS }),
      fileEnd: constantLine(FILE_END),
    };
    if (hasAccounts)
      parts.group = (fields, level) => ({ ...block(fields, level, { opening: ACCOUNT, closing: ACCOUNT_END }), optional: true });
    const classify = withBlankLines(classifier(hasAccounts));
    const lines = lineGrammar(shape, form, { classify, seesBlankLines: true, parts: bindParts(shape, parts) });
    const declared = DECLARED.exec(text.slice(0, 2000))?.[2] ?? fixed.Кодировка;
    const misstated = error(WRONG_DECLARATION, { params: { declared }, fix: { safe: true, action: 'rewrite-record' } });
    const isMisstated = !hasAccounts && declared.toUpperCase() !== fixed.Кодировка.toUpperCase();
    return {
      ...lines,
      faultsOf: (record) =>
        isMisstated && record.level === 'file' && record.source ? [...lines.faultsOf(record), misstated] : lines.faultsOf(record),
      declare: (start, { encoding }) => (encoding === form.encoding ? start : start.replace(DECLARED, `$1${declarationOf(encoding)}`)),
    };
  };
}

/** The standard knows two code pages, yet many programs write UTF-8 and call it Windows. */
export const ordersSyntax: Syntax = textFile(
  'lines',
  { encodings: ['windows-1251', 'cp866'], encodingAssumed: true },
  exchangeGrammar(false),
);
