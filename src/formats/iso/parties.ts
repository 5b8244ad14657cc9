import { defineRule } from '../../messages/define-rule';
import { numbered, numberedKeys, optional, type Fields, type FieldType } from '../../model/field';
import type { RoleCodec } from '../../model/layout';
import { partyRole, ROLES_OF, type Payment } from '../../model/payment';
import type { Row } from '../../model/row';
import { groupRule, rowRule, type RecordRule } from '../../model/rule';
import { wrapLines } from '../../rules/codecs';
import { NO_ROUTE } from '../../rules/common';
import { bicMatchesIban } from '../../rules/iban';
import { account, bic, country, iban, identifier, newerBic, text } from '../../rules/types';
import { NOT_PROVIDED } from './types';

export type Side = 'debtor' | 'creditor';
export const SIDES: readonly Side[] = ['debtor', 'creditor'];

export const ELEMENT_OF = { debtor: 'Dbtr', creditor: 'Cdtr' } as const;
export const LABEL_OF = { debtor: 'Payer’s', creditor: 'Payee’s' } as const;

/** Later versions of the messages renamed the element. */
export type BicName = 'BIC' | 'BICFI';

export const bicIn = (name: BicName): FieldType => (name === 'BIC' ? bic() : newerBic());

const ADDRESS_LINES = 3;

export function addressFields(key: string, whose: string, element: string): Fields {
  const path = `${element}/PstlAdr`;
  // prettier-ignore
  return {
    [`${key}Street`]:   optional(`${whose} street`, `${path}/StrtNm`, text(70)),
    [`${key}Building`]: optional(`${whose} building number`, `${path}/BldgNb`, text(16)),
    [`${key}Postcode`]: optional(`${whose} postcode`, `${path}/PstCd`, text(16)),
    [`${key}Town`]:     optional(`${whose} town`, `${path}/TwnNm`, text(35)),
    [`${key}Country`]:  optional(`${whose} country`, `${path}/Ctry`, country()),
    ...numbered(`${key}Address`, ADDRESS_LINES, (line) => optional(`${whose} address ${line}`, nth(`${path}/AdrLine`, line), text(70))),
  };
}

export const nth = (path: string, number: number): string => (number === 1 ? path : `${path}[${number}]`);

/** A party with its account and its bank. */
export function partyFields(side: Side, bicName: BicName): Fields {
  const [whose, party] = [LABEL_OF[side], ELEMENT_OF[side]];
  const bank = `${party}Agt/FinInstnId`;
  // prettier-ignore
  return {
    [`${side}Name`]:        optional(`${whose} name`, `${party}/Nm`, text(140), { role: `${side}.name` }),
    [`${side}Iban`]:        optional(`${whose} IBAN`, `${party}Acct/Id/IBAN`, iban()),
    [`${side}Number`]:      optional(`${whose} account number`, `${party}Acct/Id/Othr/Id`, account(34)),
    [`${side}Bic`]:         optional(`${whose} BIC`, `${bank}/${bicName}`, bicIn(bicName), { at: [`${bank}/BIC`, `${bank}/BICFI`], rules: [bicMatchesIban(`${side}Iban`)] }),
    [`${side}Bank`]:        optional(`${whose} bank code`, `${bank}/ClrSysMmbId/MmbId`, identifier(35)),
    [`${side}Clearing`]:    optional(`${whose} clearing system`, `${bank}/ClrSysMmbId/ClrSysId/Cd`, identifier(5)),
    [`${side}BankId`]:      optional(`${whose} other bank id`, `${bank}/Othr/Id`, identifier(35)),
    [`${side}BankName`]:    optional(`${whose} bank`, `${bank}/Nm`, text(140)),
    [`${side}BankCountry`]: optional(`${whose} bank country`, `${bank}/PstlAdr/Ctry`, country()),
    ...numbered(`${side}BankAddress`, 2, (line) => optional(`${whose} bank address ${line}`, nth(`${bank}/PstlAdr/AdrLine`, line), text(70))),
    ...addressFields(side, whose, party),
  };
}

/** The client is stated once for a group, and the other side in each row. */
export const ruleOn = (side: Side, client: Side): typeof rowRule => (side === client ? groupRule : rowRule);

/** The schema takes an IBAN or another number, and leaves it to the bank to miss both. A cheque goes to no account. */
export const accountsGiven = (client: Side): RecordRule[] =>
  SIDES.map((side) => {
    const [ibanKey, numberKey] = [`${side}Iban`, `${side}Number`];
    return ruleOn(side, client)('required', 'error', ibanKey, (row) => {
      return !row.has(ibanKey) && !row.has(numberKey) && (side === client || row.value('method') !== 'CHK');
    });
  });

const bankKeys = (side: Side): string[] => ['Bic', 'Bank', 'BankId', 'BankName'].map((name) => side + name);

/** Any one of these names a side's bank. */
export const BANK_KEYS = { debtor: bankKeys('debtor'), creditor: bankKeys('creditor') };

/** A number may hold its bank's code, or be at the payer's own bank, so one that tells of neither only warns. */
export const payeeRoutable: RecordRule = rowRule(NO_ROUTE, 'warning', 'creditorBic', (row) => {
  return row.variant !== 'sepa' && /^\d+$/.test(row.value('creditorNumber')) && !BANK_KEYS.creditor.some((key) => row.has(key));
});

export const BANK_NOT_STATED = defineRule('bank-not-stated', {
  title: 'Bank not stated',
  sentence: 'The {{field}} is missing. Fill it in, or state the bank as NOTPROVIDED, which is enough with an IBAN.',
  concern: 'form',
});

/** For a side whose bank the schema demands, although an IBAN is enough. */
export function bankStated(side: Side, client: Side): RecordRule {
  const keys = BANK_KEYS[side];
  const fix = { safe: true, values: { [`${side}BankId`]: NOT_PROVIDED } };
  return ruleOn(side, client)(BANK_NOT_STATED, 'error', `${side}Bic`, (row) => !keys.some((key) => row.has(key)) && { fix });
}

/** The codes of the national clearing systems, each of which starts with its country. */
const CLEARING_SYSTEMS =
  'ATBLZ AUBSB CACPA CHBCC CNAPS DEBLZ ESNCC GBDSC HKNCC IENCC INFSC ITNCC JPZGN NZNCC PLKNR RUCBC SESBA USABA ZANCC';
const CLEARING_OF = new Map(CLEARING_SYSTEMS.split(' ').map((system) => [system.slice(0, 2), system]));

const ACCOUNT_NAMES = [
  'Iban',
  'Number',
  'Bic',
  'Bank',
  'Clearing',
  'BankId',
  'BankName',
  'BankCountry',
  'BankAddress1',
  'BankAddress2',
] as const;
const ACCOUNT_FACTS = ['account', 'bank', 'bic', 'bankName', 'bankAddress', 'bankCountry'] as const;

function put<Key extends string>(filled: Partial<Record<Key, string>>, key: Key, value: string | undefined): void {
  if (value) filled[key] = value;
}

const provided = (code: string): string => (code === NOT_PROVIDED ? '' : code);

/** Made once, since putting a name together for each row of a large batch is slow. */
const prefixed = <Name extends string>(prefix: string, names: readonly Name[]): Record<Name, string> =>
  Object.fromEntries(names.map((name) => [name, prefix + name])) as Record<Name, string>;

export function linesOf(row: Row, keys: readonly string[]): string {
  let lines = '';
  for (const key of keys) {
    const line = row.value(key);
    if (line) lines = lines ? `${lines}\n${line}` : line;
  }
  return lines;
}

/** An account with no IBAN goes by its national number and bank code. `bankDemanded` is for a side whose bank the schema demands. */
export function accountCodec(side: Side, { bankDemanded }: { bankDemanded?: boolean } = {}): RoleCodec {
  const keys = prefixed(side, ACCOUNT_NAMES);
  const addressKeys = [keys.BankAddress1, keys.BankAddress2];
  const own = ROLES_OF[side];
  return {
    roles: ACCOUNT_FACTS.map((fact) => partyRole(side, fact)),
    keys: Object.values(keys),
    read(row) {
      const payment: Payment = {};
      const system = row.value(keys.Clearing).slice(0, 2);
      put(payment, own.account, row.value(keys.Iban) || row.value(keys.Number));
      put(payment, own.bank, provided(row.value(keys.Bank)) || provided(row.value(keys.BankId)));
      put(payment, own.bic, row.value(keys.Bic));
      put(payment, own.bankName, row.value(keys.BankName));
      put(payment, own.bankAddress, linesOf(row, addressKeys));
      put(payment, own.bankCountry, row.value(keys.BankCountry) || (CLEARING_OF.has(system) ? system : undefined));
      return payment;
    },
    write(payment) {
      const values: Record<string, string> = {};
      const [iban, bic, home] = [payment[own.iban], payment[own.bic], payment[own.bankCountry]];
      const bank = iban ? undefined : payment[own.bank];
      const clearing = bank && CLEARING_OF.get(home ?? '');
      const bankName = iban || bic ? undefined : payment[own.bankName];
      put(values, keys.Iban, iban);
      if (!iban) put(values, keys.Number, payment[own.number] ?? payment[own.account]);
      put(values, keys.Bic, bic);
      put(values, keys.Bank, bank);
      put(values, keys.Clearing, clearing);
      if (bankDemanded && !bic && !bank && !bankName) put(values, keys.BankId, NOT_PROVIDED);
      put(values, keys.BankName, bankName);
      if (bankName || (bank && !bic && !clearing)) put(values, keys.BankCountry, home);
      if (bankName) wrapLines(payment[own.bankAddress] ?? '', 70, 2).forEach((line, index) => put(values, addressKeys[index] ?? '', line));
      return values;
    },
  };
}

const PARTS = { Street: 'street', Building: 'building', Postcode: 'postcode', Town: 'town', Country: 'country' } as const;

/** An address in parts, in free lines or in both. With `lineWidth` the bank takes only a country and two lines of that width. */
export function addressCodec(side: Side, lineWidth?: number): RoleCodec {
  const [lineKeys, inLines] = [numberedKeys(`${side}Address`, ADDRESS_LINES), partyRole(side, 'address')];
  const parts = Object.entries(PARTS)
    .filter(([, fact]) => !lineWidth || fact === 'country')
    .map(([name, fact]) => [side + name, partyRole(side, fact)] as const);
  const roles = [inLines, ...parts.map(([, role]) => role)];
  return {
    roles,
    keys: [...lineKeys, ...parts.map(([key]) => key)],
    read(row) {
      const payment: Payment = {};
      for (const [key, role] of parts) payment[role] = row.value(key);
      payment[inLines] = linesOf(row, lineKeys);
      return payment;
    },
    write(payment) {
      if (!roles.some((role) => payment[role])) return {};
      const address = payment[inLines] ?? '';
      // SEPA takes two lines, so the third is only for what the schema could not hold otherwise.
      const two = wrapLines(address, lineWidth ?? 70, 2);
      const lines = lineWidth || (two[1] ?? '').length <= 70 ? two : wrapLines(address, 70, ADDRESS_LINES);
      return Object.fromEntries([
        ...parts.map(([key, role]) => [key, payment[role]]),
        ...lineKeys.map((key, index) => [key, lines[index]]),
      ]);
    },
  };
}
