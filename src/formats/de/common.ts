import type { FieldSpec } from '../../model/field';
import { onlyWhen } from '../../model/rule';
import { characterSet, SWIFT_LETTERS } from '../../rules/characters';
import { leftEmpty } from '../../rules/common';
import { code } from '../../rules/types';
import { only, type Subset } from '../../syntax/xml';
import type { Side } from '../iso/parties';
import { CREDITOR_REFERENCE, NAME, NO_BIC, PARTY_ID } from '../iso/sepa-profile';
import { NOT_PROVIDED } from '../iso/types';

export const GERMAN = {
  bank: 'Deutsche Kreditwirtschaft',
  country: 'DE',
  characters: characterSet('the SEPA character set and the German letters', `${SWIFT_LETTERS}ÄÖÜäöüß&*$%`, 'warning'),
};

export const GERMAN_ASSUMPTIONS = [
  'This is the standard of the German banks. No single bank has confirmed it.',
  'The schema limits the characters of ids only. In other texts umlauts, ß, &, *, $ and % pass, and further characters warn.',
  'Its notes on usage count as rules: the service level is SEPA, and a payment has a message or a reference.',
];

/** A bank has its BIC or is not provided, and never both. */
export const noBankId = (side: Side): Partial<FieldSpec> => ({
  type: code({ [NOT_PROVIDED]: 'Not provided' }),
  rules: onlyWhen((_id, row) => row.has(`${side}Bic`), [leftEmpty]),
});

export const OTHER_PARTY = only('Nm Id', { Nm: NAME, Id: PARTY_ID });
export const HEADER = only('MsgId CreDtTm NbOfTxs CtrlSum! InitgPty', { InitgPty: OTHER_PARTY });
export const PAYMENT_ID = only('InstrId EndToEndId');
export const BIC_OR_NONE = only('FinInstnId', { FinInstnId: only('BICFI Othr', { Othr: NO_BIC }) });
export const REMITTANCE: Subset = only('Ustrd*1 Strd*1', { Strd: only('CdtrRefInf', { CdtrRefInf: CREDITOR_REFERENCE }) });
