import type { Payment, Role } from '../../model/payment';
import { runTogether } from '../../rules/entries';
import { looksLikeIban } from '../../rules/iban';
import { isBic } from '../../rules/types';
import { runOn } from '../../syntax/tags';

// The standard leaves field 86 free, and banks structure it in two ways: by numbers (?20) and by code words (/REMI/).

const WIDTH = 65;
const NUMBERED = /^(?:\d{3,4}[^?>~<^]{0,30})?([?>~<^])\d\d/;
const SEPA_WORD = /(EREF|KREF|MREF|CRED|DEBT|SVWZ|ABWA|ABWE|IBAN|BIC|COAM|OAMT|PURP)\+/;

/** The code words that are written, in their order. */
const ROLE_OF_WORD: Readonly<Record<string, Role>> = {
  EREF: 'reference',
  MARF: 'mandate.id',
  CSID: 'mandate.creditorId',
  IBAN: 'counterparty.iban',
  BBAN: 'counterparty.number',
  BANK: 'counterparty.bank',
  BIC: 'counterparty.bic',
  NAME: 'counterparty.name',
  VS: 'symbol.variable',
  SS: 'symbol.specific',
  KS: 'symbol.constant',
  RTRN: 'entry.returnReason',
  TXINF: 'entry.remark',
  NOTE: 'note',
  REMI: 'message',
};
const CODE_WORD = new RegExp(`/(${Object.keys(ROLE_OF_WORD).join('|')}|TRTP|CNTP|ORDP|BENM|ADDR|PREF|PURP|ULTC|ULTD|ISDT|ID)/`);

/** The texts that follow each mark, from a text split at the marks. Those of a repeated mark are joined. */
function byMark([, ...parts]: readonly string[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (let index = 0; index < parts.length; index += 2) {
    const mark = parts[index] ?? '';
    texts.set(mark, (texts.get(mark) ?? '') + parts[index + 1]);
  }
  return texts;
}

/** Czech and Slovak payment symbols, as `VS:0000001234`. A constant symbol is known by four digits. */
export function symbolsIn(text: string): Payment {
  const symbol = (name: string): string | undefined =>
    new RegExp(`(?<![A-Za-z])${name}[:/]? ?(\\d{1,10})(?!\\d)`).exec(text)?.[1]?.replace(/^0+/, '');
  const constant = symbol('KS');
  return { 'symbol.variable': symbol('VS'), 'symbol.specific': symbol('SS'), 'symbol.constant': constant && constant.padStart(4, '0') };
}

function readNumbered(text: string, separator: string): Payment {
  const subfields = byMark(text.split(new RegExp(`\\${separator}(\\d\\d)`)));
  const joined = (numbers: RegExp): string => [...subfields].flatMap(([number, part]) => (numbers.test(number) ? part : [])).join('');
  const purpose = joined(/^(2\d|6[0-5])$/);
  const [unmarked = '', ...marked] = purpose.split(SEPA_WORD);
  const sepa = byMark([unmarked, ...marked]);
  const bank = joined(/30/).trim();
  // Dutch banks, whose texts start with 000, have the other side's account in subfield 10 and the client's own in 31.
  const account = text.startsWith('000>') ? joined(/10/) : joined(/38/) || joined(/31/);
  return {
    ...(/(?<![A-Za-z])[VKS]S:/.test(purpose) && symbolsIn(purpose)),
    message: sepa.get('SVWZ') ?? (unmarked || joined(/00/)),
    reference: sepa.get('EREF'),
    'mandate.id': sepa.get('MREF'),
    'mandate.creditorId': sepa.get('CRED'),
    'counterparty.account': account,
    [isBic(bank) ? 'counterparty.bic' : 'counterparty.bank']: looksLikeIban(account) && !isBic(bank) ? undefined : bank,
    'counterparty.name': joined(/3[23]/),
  };
}

function readCodeWords(text: string): Payment {
  const words = byMark(text.split(CODE_WORD));
  const [account, bic, name] = words.get('CNTP')?.split('/') ?? [];
  const payment: Payment = { 'counterparty.account': account, 'counterparty.bic': bic, 'counterparty.name': name };
  for (const [word, role] of Object.entries(ROLE_OF_WORD))
    payment[role] ||= words.get(word)?.replace(/^USTD\/\/|^STRD\/\w+\/|(?<!\/)\/+$/g, '');
  return { ...payment, 'counterparty.account': account || payment['counterparty.iban'] || payment['counterparty.number'] };
}

const hasCodeWords = (text: string): boolean =>
  text.startsWith('/') &&
  CODE_WORD.exec(text)?.index === 0 &&
  /\/(REMI|NAME|EREF|CNTP|IBAN|BBAN|BIC|BANK|MARF|CSID|RTRN|TXINF|NOTE|[VKS]S)\//.test(text);

/** A space at the end of a line may be part of the text, unless it is beyond the line's width. */
const inOneLine = (details: string): string =>
  details
    .split('\n')
    .map((line) => line.slice(0, WIDTH) + line.slice(WIDTH).trimEnd())
    .join('');

/** The id that the client gave the group of payments. */
export function groupIdIn(details: string): string | undefined {
  const text = inOneLine(details).replace(/\?2\d/g, '');
  const id = /KREF\+(.+?)(?=[A-Z]{3,4}\+|\?\d\d|$)|\/PREF\/([^/]+)/.exec(text)?.slice(1).join('').trim();
  return id && !/^(NONREF|NOTPROVIDED)$/.test(id) ? id : undefined;
}

/** Some banks count the tag in the width of the first line, which shows where the second is full. */
export function plainText(details: string): string {
  const lines = details.split('\n');
  const countsTag = lines[1]?.length === WIDTH;
  return runTogether(lines, ({ length }, index) => length === WIDTH || (countsTag && index === 0 && length === WIDTH - ':86:'.length));
}

export function readDetails(details: string): Payment {
  const text = inOneLine(details);
  const separator = NUMBERED.exec(text)?.[1];
  const plain = (message = plainText(details)): Payment => ({ ...(/\b[VKS]S:/.test(message) && symbolsIn(message)), message });
  const payment = separator ? readNumbered(text, separator) : hasCodeWords(text) ? readCodeWords(text) : plain();
  const stated = Object.entries(payment).map(([role, value]) => [role, value?.trim()] as const);
  return Object.fromEntries(stated.filter(([, value]) => value && value !== 'NOTPROVIDED'));
}

/** A short message alone is written as it is, and anything more with code words. */
export function writeDetails(payment: Payment): string {
  const iban = payment['counterparty.iban'];
  const stated = Object.entries(ROLE_OF_WORD).flatMap(([word, role]) => {
    const value = payment[role]?.replace(/\s+/g, ' ');
    const isRepeated =
      word === 'TXINF' || word === 'NOTE' ? payment[role] === payment.message : iban && (word === 'BBAN' || word === 'BANK');
    return value && !isRepeated ? [{ word, value }] : [];
  });
  const message = stated.length === 1 && stated[0]?.word === 'REMI' ? stated[0].value : undefined;
  if (message && message.length <= WIDTH && readDetails(message).message === message) return message;
  return runOn(stated.map(({ word, value }) => `/${word}/${value}`).join(''), { widthOf: () => WIDTH, avoid: /^[:-]/ }).join('\n');
}
