import { PARTIES, PARTY_FACTS, PAYMENT_FACTS, partyRole, type Role } from '../../model/payment';
import { roleLabel } from '../../messages/roles';
import { isCurrency } from '../../rules/currencies';
import { looksLikeIban } from '../../rules/iban';
import { isBic } from '../../rules/types';

/** Headings in English, Czech, Bulgarian, Romanian, Ukrainian and Russian, without case, accents or punctuation. */
// prettier-ignore
const HEADINGS: Readonly<Partial<Record<Role, string>>> = {
  amount: 'amount|sum|value|to pay|net pay|total|payment amount|castka|k uhrade|suma|valoare|de plata|сума|сумма|до сплати|к оплате|стоиност',
  currency: 'currency|ccy|mena|moneda|valuta|валута|валюта',
  date: 'date|due date|payment date|execution date|datum|splatnost|datum splatnosti|data|data platii|scadenta|дата|дата платежу|дата платежа|падеж',
  message: 'message|description|details|purpose|remittance|narrative|zprava|zprava pro prijemce|popis|poznamka|detalii|descriere|explicatie|основание|описание|призначення|призначення платежу|назначение|назначение платежа',
  reference: 'reference|ref|end to end id|invoice|invoice no|faktura|referinta|factura|референция|фактура',
  'symbol.variable': 'vs|variable symbol|variabilni symbol|var symbol',
  'symbol.constant': 'ks|constant symbol|konstantni symbol',
  'symbol.specific': 'ss|specific symbol|specificky symbol',
  'creditor.name': 'name|payee|beneficiary|recipient|supplier|vendor|employee|creditor|beneficiary name|nazev|jmeno|prijemce|dodavatel|nume|beneficiar|furnizor|име|получател|доставчик|назва|отримувач|одержувач|піб|наименование|получатель|фио',
  'creditor.account': 'iban|account|account number|account no|bank account|beneficiary account|ucet|cislo uctu|protiucet|ucet prijemce|cont|cont beneficiar|сметка|рахунок|рахунок отримувача|счет|счет получателя|номер счета',
  'creditor.bank': 'bank code|sort code|kod banky|cod banca|мфо|бик',
  'creditor.bic': 'bic|swift|swift code|bic swift|swift bic',
  'creditor.address': 'address|adresa|адрес|адреса',
  'creditor.street': 'street|ulice|strada|улица|вулиця',
  'creditor.town': 'town|city|mesto|obec|oras|localitate|град|місто|город',
  'creditor.postcode': 'postcode|zip|postal code|psc|cod postal|пощенски код|індекс|индекс',
  'creditor.country': 'country|zeme|stat|tara|държава|краіна|страна',
  'creditor.taxId': 'tax id|tax number|ico|cui|cnp|еик|егн|єдрпоу|іпн|инн|рнокпп',
  'creditor.staffNumber': 'staff number|employee number|osobni cislo|табельнии номер|табельныи номер',
  'debtor.name': 'payer|debtor|platce|platitor|наредител|платник|плательщик',
  'debtor.account': 'from account|debit account|payer account|payer iban|debtor iban|ucet platce|z uctu|cont platitor|сметка на наредителя|рахунок платника|счет плательщика',
};

const bare = (heading: string): string =>
  heading
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}|['’]s\b/gu, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

/** The roles that a column can be matched to. */
export const COLUMN_ROLES: readonly Role[] = [
  ...PAYMENT_FACTS.filter((fact) => !/^(batch|balance|exchange)\./.test(fact)),
  ...PARTIES.slice(0, 2)
    .toReversed()
    .flatMap((party) => PARTY_FACTS.map((fact) => partyRole(party, fact))),
];

const ROLE_BY_HEADING = new Map<string, Role>([
  ...COLUMN_ROLES.map((role) => [bare(roleLabel(role)), role] as const),
  ...Object.entries(HEADINGS).flatMap(([role, list]) => list.split('|').map((heading) => [heading, role as Role] as const)),
]);

/** A currency named in an amount's heading, as in "Amount (EUR)". */
export const currencyInHeading = (heading: string): string | undefined =>
  heading.match(/\b[A-Z]{3}\b/g)?.find(isCurrency) ??
  { '€': 'EUR', '£': 'GBP', Kč: 'CZK', грн: 'UAH' }[/€|£|Kč|грн/.exec(heading)?.[0] ?? ''];

export function roleOfHeading(heading: string): Role | undefined {
  const withoutCurrency = heading
    .replace(/\(.*\)/, '')
    .replace(/\s(v |in )?([A-Z]{3}|€|£|Kč|грн)$/, (unit) => (currencyInHeading(unit) ? '' : unit));
  return ROLE_BY_HEADING.get(bare(heading)) ?? ROLE_BY_HEADING.get(bare(withoutCurrency));
}

const BY_CONTENT: readonly (readonly [Role, (cell: string) => boolean])[] = [
  ['creditor.account', (cell) => looksLikeIban(cell) || /^(\d{1,6}-)?\d{2,10}\/\d{4}$/.test(cell)],
  ['currency', isCurrency],
  ['creditor.bic', isBic],
  ['date', (cell) => /^(\d{4}-\d\d-\d\d|\d\d?\. ?\d\d?\. ?\d{4})$/.test(cell)],
  ['amount', (cell) => /^[\d ']+[.,]\d\d$/.test(cell)],
];

/** Each column's role, by its heading or else by its values. A role goes to the first column that claims it. */
export function matchColumns(headings: readonly string[], rows: readonly (readonly string[])[]): (Role | undefined)[] {
  const roles = headings.map(roleOfHeading).map((role, index, all) => (all.indexOf(role) === index ? role : undefined));
  for (const [role, fits] of BY_CONTENT) {
    const column = headings.findIndex((_, index) => {
      const cells = rows.map((row) => row[index] ?? '').filter(Boolean);
      return !roles[index] && cells.length > 0 && cells.filter(fits).length >= cells.length * 0.8;
    });
    if (column >= 0 && !roles.includes(role)) roles[column] = role;
  }
  return roles;
}
