// What a list calls its documents, in the languages of `dictionary.ts`.
import { anyStem, anyWord, bare } from './headings';

/** A `correction` may add to a debt or take from it. A `payment` was made already. */
export type DocumentKind = 'invoice' | 'credit' | 'correction' | 'payment';

// prettier-ignore
const CREDIT_NOTE = anyWord(
  'credit note*|creditnote*|credit memo*|supplier credit|vendor credit|purchase credit|bill credit|cn|crn|cm|dobropis*|' +
  'gutschrift*|lieferantengutschrift|eingangsgutschrift|einkaufsgutschrift|rechnungsgutschrift|warengutschrift|bonusgutschrift|teilgutschrift|rechnungskorrektur*|' +
  'nota kredytowa|nota uznaniowa|faktura kredytowa|korekta in minus|korekta na minus|faktura korygująca in minus|korekta zmniejszająca|notă de credit|notă credit|' +
  'кредитно известие|кредит нота|кредитна нота|кредитовая нота|кредитная нота|кредитовое авизо',
);
/** These mean a credit note only in a column of documents: "Credit" may as well be a payment's direction. */
const SHORT_CREDIT_NOTE = anyWord('credit|pc|gs|gu|gut|kg|ки');
// prettier-ignore
const CORRECTION = anyStem('*storn|*korrekt|*berichtig|korekt|koryg|oprav|correcti|corect|adjust|revers|сторн|корекц|кориг|коррект|исправ');
const CORRECTED = anyWord('korekta|korygując*|storno|stornorechnung|korrekturrechnung|opravný daňový doklad|сторно');
// prettier-ignore
const EITHER_WAY = anyWord(
  'kor|fk|fkz|kfz|fvk|fzk|odd|rk|refund|return|debit note|debit memo|rebate|discount|vratka|retoure|erstattung|rückerstattung|belastungsanzeige|bonus|skonto|' +
  'zwrot|rabat|retur|връщане|повернення|возврат',
);
/** They have a word of a correction or a payment, and are owed all the same. */
// prettier-ignore
const DEMAND = anyWord(
  'in plus|payment request|request for payment|payment invoice|výzva k platbě|předpis platby|cerere de plată|фактура за плащане|заявка на платеж',
);
// prettier-ignore
const PAYMENT = anyWord(
  'payment*|pmt|prepayment|overpayment|pp|pa|platba|úhrada|přeplatek|preplatok|zápočet|' +
  'zahlung|zahlungen|zahlungsausgang|ausgangszahlung|teilzahlung|anzahlung|vorauszahlung|überzahlung|verrechnung|za|kz|' +
  'zapłata|wpłata|płatność|nadpłata|kompensata|wyciąg*|wb|kw|plată|încasare|compensare|плащане|платежно*|оплата|платіж*|передоплата|платеж|предоплата|списание',
);
// prettier-ignore
const INVOICE = anyWord(
  'invoice*|inv|bill|bills|pi|pinv|proforma|pro forma|faktur*|fa|fp|fap|pf|fv|fz|fvz|fvat|fs|daňový doklad|vrubopis|ťarchopis|re|rg|er|kr|rech|rechn|' +
  'rachunek|nota obciążeniowa|nota odsetkowa|nota księgowa|factur*|ff|фактур*|ф ра|проформа|дебитно известие|рахунок|счет|накладна*|акт|упд|інвойс|инвойс',
);
/** What else is paid from such a list. */
// prettier-ignore
const OTHER_DEBT = anyWord(
  'expense*|rent|salary|wages|payroll|tax|vat|fee|fees|mzda|mzdy|nájem*|daň|závazek|miete|lohn|gehalt|steuer|spesen|reisekosten|gebühr*|' +
  'czynsz|wynagrodzeni*|podatek|zus|chirie|salari*|impozit|наем|заплат*|данък|оренда|податок|аренда|зарплата|налог',
);

const has = (text: string, words: () => RegExp): boolean => text.search(words()) >= 0;
const isAll = (text: string, words: () => RegExp): boolean => has(text, words) && !/\p{L}/u.test(text.replace(words(), ''));

export const namesInvoice = (cell: string): boolean => has(bare(cell), INVOICE) || /(?<!ver)rechnung(en)?(?![^ ])/.test(bare(cell));

/** In a column of documents. */
export function kindOfDocument(cell: string): DocumentKind | undefined {
  const text = bare(cell);
  // A credit note that is reversed is owed again, and an invoice may only await one.
  const rest = text.replace(CREDIT_NOTE(), '');
  if (rest !== text) return has(rest, CORRECTION) || namesInvoice(rest) ? 'correction' : 'credit';
  if (isAll(text, SHORT_CREDIT_NOTE)) return 'credit';
  if (has(text, DEMAND)) return 'invoice';
  if (has(text, CORRECTION) || has(text, EITHER_WAY) || has(text, SHORT_CREDIT_NOTE)) return 'correction';
  if (has(text, OTHER_DEBT)) return 'invoice';
  return has(text, PAYMENT) ? 'payment' : namesInvoice(cell) ? 'invoice' : undefined;
}

/** In any other column, where "Credit note expected" may be said of an invoice. Among other words it counts only in a known objection. */
export function kindInPassing(cell: string, isObjection: boolean): DocumentKind | undefined {
  const text = bare(cell);
  // Two letters may as well be a country or a unit.
  if (text.length <= 3) return undefined;
  if (isAll(text, CREDIT_NOTE)) return /\d/.test(text) ? 'correction' : 'credit';
  return isAll(text, CORRECTED) || (isObjection && (has(text, CREDIT_NOTE) || has(text, CORRECTED))) ? 'correction' : undefined;
}

/** Of the `bare` words of a document's number. "Invoice 12 less credit note 3" is an invoice. */
export function opensWithCredit(words: string): boolean {
  const text = words.replace(/^(faktura|factura) (?=kor|storno)/, '');
  return (text.search(CREDIT_NOTE()) === 0 || text.search(CORRECTED()) === 0) && !has(text, DEMAND);
}

/** What a cell says besides naming such a document. */
export const withoutKind = (cell: string): string => bare(cell).replace(CREDIT_NOTE(), '').replace(CORRECTED(), '');

// prettier-ignore
const HEADING = anyWord(
  'document type|doc type|type of document|invoice type|voucher type|typ dokladu|druh dokladu|typ faktury|druh faktury|' +
  'belegart|beleg art|belegtyp|dokumentart|dokumentenart|dokumenttyp|dokumententyp|rechnungsart|rechnungstyp|' +
  'typ dokumentu|rodzaj dokumentu|typ dok|rodzaj dok|rodzaj faktury|tip document|tipul documentului|tip doc|fel document|tip factură|' +
  'вид документ*|тип документ*|вид на документа|тип на документа',
);
export const headsDocumentKinds = (heading: string): boolean => has(bare(heading), HEADING);
