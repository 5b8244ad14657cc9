/** The elements that the messages of 2019 renamed or reshaped, each after its form of 2009. */
const RENAMINGS: readonly (readonly [older: string, newer: string])[] = [
  ['FinInstnId/BIC', 'FinInstnId/BICFI'],
  ['OrgId/BICOrBEI', 'OrgId/AnyBIC'],
  ['AdrTp', 'AdrTp/Cd'],
  ['CtctDtls/Othr', 'CtctDtls/Othr/Id'],
  ['Tax/AdmstnZn', 'Tax/AdmstnZone'],
  ['RmtLctnMtd', 'RmtLctnDtls/Mtd'],
  ['RmtLctnElctrncAdr', 'RmtLctnDtls/ElctrncAdr'],
  ['RmtLctnPstlAdr', 'RmtLctnDtls/PstlAdr'],
  ['RfrdDocAmt/DscntApldAmt', 'RfrdDocAmt/DscntApldAmt/Amt'],
  ['RfrdDocAmt/TaxAmt', 'RfrdDocAmt/TaxAmt/Amt'],
  ['Frqcy', 'Frqcy/Tp'],
  ['OrgnlFrqcy', 'OrgnlFrqcy/Tp'],
];

const REVERSED = RENAMINGS.map(([older, newer]) => [newer, older] as const);

function renamed(path: string, renamings: typeof RENAMINGS): string {
  const [elements, ...attribute] = path.split('@');
  const steps = renamings.reduce((text, [from, to]) => text.replace(`/${from}/`, `/${to}/`), `/${elements}/`);
  return [steps.slice(1, -1), ...attribute].join('@');
}

/** A value's path as it is, and as each version would have it. */
export const spellingsOf = (path: string): string[] => [path, renamed(path, RENAMINGS), renamed(path, REVERSED)];

/** The newer form of another contact must name its channel, of which the older knows only that it is another. */
export function companionOf(path: string): { path: string; value: string } | undefined {
  return path.endsWith('CtctDtls/Othr/Id') ? { path: path.replace(/Id$/, 'ChanlTp'), value: 'OTHR' } : undefined;
}
