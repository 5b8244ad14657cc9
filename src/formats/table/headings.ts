import { lazy } from '../../model/lazy';
import { PARTIES, PARTY_FACTS, PAYMENT_FACTS, partyFactOf, partyRole, type Role } from '../../model/payment';
import { roleLabel } from '../../messages/roles';
import { isCurrency } from '../../rules/currencies';

/** Headings in English, Czech, Bulgarian, Romanian, Ukrainian and Russian. Where two columns claim a role, the earlier heading wins. */
// prettier-ignore
const HEADINGS: Readonly<Partial<Record<Role, string>>> = {
  amount: 'to pay|amount to pay|amount due|payment amount|net pay|k úhradě|částka k úhradě|k výplatě|částka platby|de plată|suma de plată|rest de plată|за плащане|сума за плащане|сума за получаване|до сплати|до виплати|сума до сплати|сума платежу|к оплате|к выплате|сумма к оплате|сумма платежа|amount|částka|suma|сума|сумма|total amount|total|celkem|общо|всього|итого|sum|valoare|стойност|salary|mzda|salariu|заплата|зарплата|payment|platba|value',
  currency: 'currency|ccy|curr|currency code|měna|monedă|valuta|валута|валюта|код валюти|код валюты',
  date: 'payment date|execution date|pay date|value date|datum platby|datum úhrady|data plății|дата на плащане|дата на изпълнение|дата платежу|дата платежа|дата оплати|дата оплаты|due date|due|datum splatnosti|splatnost|scadență|data scadenței|падеж|date|datum|data|дата',
  message: 'message|payment details|remittance|remittance information|zpráva|zpráva pro příjemce|detalii plată|основание|основание за плащане|призначення платежу|призначення|назначение платежа|назначение|description|details|purpose|narrative|text|popis|účel|účel platby|detalii|descriere|explicație|explicații|описание|опис',
  reference: 'end to end id|payment reference|reference|ref|referință|референция|референс|invoice|invoice no|invoice number|faktura|číslo faktury|factură|nr factură|фактура',
  note: 'note|notes|comment|poznámka|observații|бележка|забележка|примітка|примечание|комментарий',
  'symbol.variable': 'vs|variable symbol|variabilní symbol|var symbol|var sym',
  'symbol.constant': 'ks|constant symbol|konstantní symbol|konst symbol',
  'symbol.specific': 'ss|specific symbol|specifický symbol|spec symbol',
  'creditor.name': 'full name|account name|account holder|jméno a příjmení|příjmení a jméno|nume și prenume|nume prenume|трите имена|піб|п і б|фио|ф и о|name|název|denumire|наименование|найменування|назва|company|company name|firma|фирма|jméno|nume|име',
  'creditor.surname': 'surname|last name|family name|příjmení|фамилия|прізвище',
  'creditor.firstName': 'first name|given name|křestní jméno|prenume|ім’я|имя',
  'creditor.middleName': 'middle name|презиме|по батькові|отчество',
  'creditor.account': 'iban|iban number|iban account|cod iban|cont iban|account iban|bank account|bank account number|account number|account no|acc no|a/c no|číslo účtu|č účtu|bankovní účet|bankovní spojení|protiúčet|cont bancar|număr cont|nr cont|банкова сметка|номер рахунку|картковий рахунок|номер счета|расчетный счет|р/с|account|účet|cont|сметка|рахунок|счет',
  'creditor.bank': 'bank code|sort code|sortcode|kód banky|cod bancă|банков код|мфо|код банку|бик|бик банка',
  'creditor.bic': 'bic|swift|swift code|bic code|bic swift|swift bic|cod bic|cod swift|bic код',
  'creditor.bankName': 'bank|bank name|banka|název banky|bancă|банка|банк',
  'creditor.address': 'address|adresa|адрес|адреса',
  'creditor.street': 'street|ulice|strada|улица|вулиця',
  'creditor.town': 'town|city|město|obec|oraș|localitate|град|місто|город',
  'creditor.postcode': 'postcode|post code|zip|postal code|psč|cod poștal|пощенски код|індекс|индекс',
  'creditor.country': 'country|country code|země|stát|țara|държава|країна|страна',
  'creditor.taxId': 'tax id|tax number|ičo|cui|cif|cnp|cod fiscal|еик|булстат|егн|єдрпоу|код єдрпоу|іпн|инн|рнокпп|ідентифікаційний код',
  'creditor.staffNumber': 'staff number|employee number|employee no|osobní číslo|marca|табельний номер|табельный номер',
  'creditor.email': 'email|e-mail',
};

/** Without case, accents or punctuation. */
export const bare = (heading: string): string =>
  heading
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}|['’]s\b|['’ʼ]/gu, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

/** Matches any of some words in a `bare` text, each with whatever ending its language gives it where a `*` follows. */
export const anyWord = (list: string): (() => RegExp) =>
  lazy(() => {
    const words = list.split('|').map((word) => bare(word) + (word.endsWith('*') ? '[^ \\d]*' : ''));
    return new RegExp(`(?<![^ ])(?:${words.join('|')})(?![^ ])`, 'g');
  });

const PAYER = anyWord(
  'payer|debtor|debit|sender|from|our|own|plátc*|příkazc*|odesílatel*|z|plătitor*|ordonator*|наредител*|платник*|відправник*|плательщик*|отправител*',
);
const PAYEE = anyWord(
  'payee|beneficiar*|recipient|creditor|supplier|vendor|employee|partner|counterparty|příjemc*|dodavatel*|zaměstnan*|protistran*|furnizor*|angajat*|salariat*|получател*|доставчик*|служител*|отримувач*|одержувач*|постачальник*|працівник*|поставщик*|сотрудник*|контрагент*',
);
export const namesPayee = (heading: string): boolean => bare(heading).search(PAYEE()) >= 0;

const LINKS = anyWord('of|на');

/** A column whose figures or dates are about something other than the payment. */
const ASIDE = anyWord(
  'vat|tax|net|gross|balance|paid|rate|price|invoice|issue*|birth|born|dph|daň|základ|zůstatek|vystaven*|narozen*|tva|sold|factur*|nașter*|ддс|салдо|фактур*|раждане|пдв|податок|народженн*|ндс|налог|остаток|рождени*',
);
export const isAside = (heading: string): boolean => bare(heading).search(ASIDE()) >= 0;

/** Czech and Slovak accounts have a prefix, which a sheet may keep in a column of its own. */
export const isAccountPrefix = (heading: string): boolean =>
  /^(predcisli|predcislie|(account )?prefix)( uctu)?( prijemce)?$/.test(bare(heading));

/** The roles that a column can be matched to. */
export const COLUMN_ROLES: readonly Role[] = [
  ...PAYMENT_FACTS.filter((fact) => !/^(batch|balance|exchange)\./.test(fact)),
  ...PARTIES.slice(0, 2)
    .toReversed()
    .flatMap((party) => PARTY_FACTS.map((fact) => partyRole(party, fact))),
];

/** A heading's claim to a role. The lower its rank, the stronger. */
export interface Claim {
  role: Role;
  rank: number;
}

const claims = lazy(
  () =>
    new Map<string, Claim>([
      ...COLUMN_ROLES.map((role) => [bare(roleLabel(role)), { role, rank: -1 }] as const),
      ...Object.entries(HEADINGS).flatMap(([role, list]) =>
        list.split('|').map((text, rank) => [bare(text), { role: role as Role, rank }] as const),
      ),
    ]),
);

const UNITS: Readonly<Record<string, string>> = {
  '€': 'EUR',
  '£': 'GBP',
  $: 'USD',
  kč: 'CZK',
  lei: 'RON',
  грн: 'UAH',
  руб: 'RUB',
  евро: 'EUR',
  лв: 'BGN',
};
const UNIT = /[€£$]|(?<!\p{L})(?:[A-Z]{3}|[Kk]č|lei|грн|руб|евро|лв)(?!\p{L})/gu;
const currencyOf = (unit: string): string | undefined =>
  UNITS[unit.toLowerCase()] ?? (isCurrency(unit) && unit !== 'ALL' ? unit : undefined);

/** A currency named in an amount's heading, as in "Amount (EUR)". */
export const currencyInHeading = (heading: string): string | undefined => heading.match(UNIT)?.map(currencyOf).find(Boolean);

/** The claim of a heading that names a party as well, as in "Supplier’s IBAN". A party by itself stands for its name. */
function partyClaim(text: string): Claim | undefined {
  const party = text.search(PAYER()) >= 0 ? 'debtor' : text.search(PAYEE()) >= 0 ? 'creditor' : undefined;
  if (!party) return undefined;
  const rest = bare(text.replace(party === 'debtor' ? PAYER() : PAYEE(), '').replace(LINKS(), ''));
  if (!rest) return /^(debit|from|our|own|z)$/.test(text) ? undefined : { role: partyRole(party, 'name'), rank: 0 };
  const claim = claims().get(rest === 'uctu' ? 'ucet' : rest);
  const fact = claim && partyFactOf(claim.role)?.[1];
  return fact && { role: partyRole(party, fact), rank: claim.rank / 100 - 1 };
}

export function claimOf(heading: string): Claim | undefined {
  if (heading.length > 80) return undefined;
  const withoutUnit = heading.replace(UNIT, (unit) => (currencyOf(unit) ? '' : unit));
  const spellings = [heading, withoutUnit.replace(/\s(v|in|în|в|у)\s*$/, ''), heading.replace(/\(.*\)/s, '')].map(bare);
  for (const text of spellings) {
    const claim = claims().get(text) ?? partyClaim(text);
    // "Amount (net)" gives way to a plain "Amount".
    if (claim) return text === spellings[0] || text === spellings[1] ? claim : { ...claim, rank: claim.rank + 100 };
  }
  return undefined;
}
