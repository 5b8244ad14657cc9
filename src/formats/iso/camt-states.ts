// Whether an entry is booked, and whether it undoes another.
import type { EntryReader } from '../../model/entries';
import type { RoleCodec } from '../../model/layout';
import { entrySums, inDetail, isSum, paymentCountOf, type EntryElements } from './camt-details';
import { isYes, NOT_PROVIDED } from './types';

const [REASON, OWN_REASON] = [inDetail('RtrInf/Rsn/Cd'), inDetail('RtrInf/Rsn/Prtry')];
const RETURN_KEYS = [
  'AddtlInf',
  'Orgtr/Nm',
  'Orgtr/Id/OrgId/BICOrBEI',
  'Orgtr/Id/OrgId/AnyBIC',
  'OrgnlBkTxCd/Domn/Cd',
  'OrgnlBkTxCd/Prtry/Cd',
].map((path) => inDetail(`RtrInf/${path}`));
/** ISO's kinds of entry for a returned transfer, a cancelled payment, an unpaid or reversed direct debit and an unpaid cheque. */
const RETURN_CODES = /^(RRTN|ARET|AREV|RPCR|UPDD|PRDD|RCDD|UPCQ)$/;

/** Any status but BOOK, a bank's own too, leaves it open whether the money has moved. */
function stateOf(status: string): string | undefined {
  if (status === '' || /^BOOK/i.test(status)) return undefined;
  return status === 'INFO' ? 'information' : 'pending';
}

export const statusCodec: RoleCodec = {
  roles: ['entry.unbooked'],
  keys: ['status'],
  read: (entry) => ({ 'entry.unbooked': stateOf(entry.value('status')) }),
  write: ({ 'entry.unbooked': state }) => ({ status: state === 'information' ? 'INFO' : state ? 'PDNG' : 'BOOK' }),
};

export const reversalCodec: RoleCodec = {
  roles: ['entry.reversal', 'entry.returnReason'],
  keys: ['reversal', REASON, OWN_REASON],
  read(entry) {
    const reason = entry.value(REASON) || entry.value(OWN_REASON);
    return { 'entry.reversal': isYes(entry.value('reversal')) ? 'yes' : '', 'entry.returnReason': reason && !isSum(entry) ? reason : '' };
  },
  write: ({ 'entry.reversal': reversal, 'entry.returnReason': reason = '' }) => ({
    reversal: reversal && 'true',
    [reason.length > 4 ? OWN_REASON : REASON]: reason,
  }),
};

const stated = (id: string): string | undefined => (id === NOT_PROVIDED ? undefined : id || undefined);

export const entryReader = (fields: EntryElements): EntryReader => ({
  takesUnbooked: true,
  idsOf: (entry) => ({
    endToEnd: stated(entry.value('endToEndId')),
    group: stated(entry.value('groupId')),
    batch: stated(entry.value('batchId')),
  }),
  isReturn: (entry) =>
    RETURN_KEYS.some((key) => entry.has(key)) ||
    ['subfamily', inDetail('BkTxCd/Domn/Fmly/SubFmlyCd')].some((key) => RETURN_CODES.test(entry.value(key))),
  countOf: paymentCountOf,
  sums: entrySums(fields),
});
