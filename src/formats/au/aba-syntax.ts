import type { Syntax } from '../../model/syntax';
import { unusedBalancing } from '../../rules/balancing';
import { fixedWidth, fixedWidthLine, fixedWidthPart } from '../../syntax/fixed-width';
import type { LinePlace, LineRole, PartMaker } from '../../syntax/lines';
import { withLineBefore } from '../../syntax/lines/optional-line';
import { withRecordFaults } from '../../syntax/record-faults';

export const DEBIT = '13';

const WIDTH = { fullLength: true };
const isDebit = (line: string): boolean => line.slice(18, 20) === DEBIT;
const bare = (account: string): string => account.replace(/[ -]/g, '');
const ownAccountIn = (line: string): string => bare(line.slice(80, 96));

/** The last record of a batch balances it if it is on the client's own account, and goes the other way than one before it. */
function balances(lines: readonly string[], index: number): boolean {
  const line = lines[index] ?? '';
  if (line[0] !== '1' || lines[index + 1]?.[0] !== '7') return false;
  const account = bare(line.slice(1, 17));
  for (let at = index - 1; at >= 0 && !/^[07]/.test(lines[at] ?? ''); at--) {
    const other = lines[at] ?? '';
    if (other[0] === '1' && isDebit(other) !== isDebit(line)) return account !== '' && [line, other].map(ownAccountIn).includes(account);
  }
  return false;
}

function classify(line: string, { lines, index }: LinePlace): LineRole {
  if (line[0] === '7') return balances(lines, index - 1) ? 'continued' : 'groupEnd';
  if (line[0] === '1') return balances(lines, index) ? 'groupEnd' : 'row';
  return line[0] === '0' ? 'group' : 'unknown';
}

// prettier-ignore
const balancingLine = fixedWidthLine('group', [
  ['', '1'], ['balancingBsb', 7], ['balancingAccount', 9, 'right'], ['', 1], ['balancing', 2], ['balancingAmount', 10, 'right'],
  ['balancingName', 32], ['balancingReference', 18], ['balancingTraceBsb', 7], ['balancingTraceAccount', 9, 'right'],
  ['balancingRemitter', 16], ['', '00000000'],
], WIDTH);

const trailer: PartMaker = (fields, level) => {
  const totals = fields.filter(({ key }) => !key.startsWith('balancing'));
  return withLineBefore(balancingLine, 'balancing', fixedWidthPart(WIDTH)(totals, level));
};

const records = fixedWidth({
  encodings: ['windows-1252', 'utf-8'],
  lineEnd: '\r\n',
  oneLineRecords: false,
  classify,
  parts: { group: fixedWidthPart(WIDTH), row: fixedWidthPart(WIDTH), groupEnd: trailer },
});

export const abaSyntax: Syntax = withRecordFaults(records, unusedBalancing);
