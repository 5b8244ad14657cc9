// The words with which a spreadsheet says that a row is not to be paid, in the languages of `dictionary.ts`.
import { anyStem, anyWord, bare } from './headings';

const IN_PART = 'in part|part paid|partly|partial*|half|deposit|částečn*|čiastočn*|teil*|częściow*|parțial|частичн*|частков*';
const FREE = 'for payment|free|none|n a|released|lifted|removed|frei|zur zahlung|freigegeben|keine|aufgehoben|brak';

// prettier-ignore
const WORDS = {
  /** Paid already, held, cancelled, or owed to us. */
  stop: anyWord(
    'paid|settled|closed|on hold|hold|held|blocked|stop|stopped|suspended|disputed|in dispute|queried|in query|under query|cancel|cancelled|canceled|void|voided|rejected|declined|deleted|reversed|duplicate|written off|credit note|credit memo|' +
    'uhrazen*|zaplacen*|proplacen*|vyplacen*|uhraden*|zaplaten*|vyplaten*|pozastav*|blokace|blokácia|blokov*|zablokov*|storn*|zrušen*|zamítnut*|zamietnut*|sporn*|reklamace|reklamácia|reklamov*|dobropis*|' +
    'bezahlt|gezahlt|beglichen|erledigt|ausgeglichen|überwiesen|gesperrt|sperre|zahlsperre|zahlungssperre|zahlungsstopp|zurückgestellt|abgelehnt|strittig|in klärung|reklamation|reklamiert|gutschrift|' +
    'zapłacon*|opłacon*|rozliczon*|wstrzyman*|blokada|zablokowan*|reklamacja|reklamowan*|anulowan*|odrzucon*|korekta|korygując*|' +
    'plătit|plătită|achitat*|blocat*|contestat*|suspendat*|anulat*|respins*|notă de credit|' +
    'платен*|изплатен*|спрян*|блокиран*|оспорен*|анулиран*|отказан*|сторн*|кредитно известие|' +
    'сплачен*|оплачен*|виплачен*|призупинен*|заблокован*|спірн*|скасован*|анульован*|відхилен*|' +
    'выплачен*|приостановлен*|заблокирован*|спорн*|отменен*|аннулирован*|отклонен*|кредит нота',
  ),
  /** It stops a payment whatever stands beside it. */
  ban: anyWord(
    'do not pay|dont pay|not to pay|not to be paid|no payment|not approved|unapproved|awaiting approval|pending approval|neplatit|neplatiť|nehradit|neuhrádzať|neschválen*|' +
    'nicht zahlen|nicht bezahlen|nicht überweisen|nicht freigegeben|nie płacić|niezatwierdzon*|nu plăti|nu plătiți|nu se plătește|neaprobat*|' +
    'да не се плаща|не плащай*|неодобрен*|не платити|не сплачувати|не оплачувати|не погоджено|не платить|не оплачивать|не согласован*',
  ),
  /** Before the word: "not paid" and "to be paid" leave something to pay. */
  denial: anyWord('not|no|non|un|never|be|if|when|once|until|off|ne|není|nebyl*|nie|nebol*|bude|být|nicht|kein*|wird|nu|fi|de plătit|de achitat|не|буде*'),
  /** On either side of it: so do "paid in part" and "hold lifted". */
  limit: anyWord(`${IN_PART}|hourly|weekly|monthly|released|lifted|removed|werden|aufgehoben`),
  part: anyWord(IN_PART),
  /** There is no block. */
  free: anyWord(FREE),
  /** Of an item that is simply waiting to be paid. Under a block's heading, "active" or "pending" is said of the block. */
  open: anyWord(
    `${FREE}|` +
    'open|unpaid|outstanding|due|not due|not yet due|overdue|past due|pay|to pay|payable|approved|authorised|authorized|ready|new|active|posted|booked|invoice received|received|payment pending|pending|' +
    'neuhrazen*|nezaplacen*|neuhraden*|nezaplaten*|otevřen*|otvoren*|k úhradě|na úhradu|splatn*|po splatnosti|ve splatnosti|před splatností|schválen*|nov*|aktiv*|zaúčtov*|' +
    'offen*|unbezahlt|fällig|nicht fällig|überfällig|genehmigt|geprüft|gebucht|neu|zahlen|zu zahlen|zahlbar|' +
    'niezapłacon*|nieopłacon*|nierozliczon*|otwart*|do zapłaty|wymagaln*|przeterminowan*|po terminie|w terminie|zatwierdzon*|zaakceptowan*|zaksięgowan*|now*|aktywn*|' +
    'neplătit*|neachitat*|deschis*|scadent*|restant*|aprobat*|de plată|nou*|activ*|' +
    'неплатен*|отворен*|просрочен*|одобрен*|за плащане|нов*|актив*|несплачен*|неоплачен*|відкрит*|прострочен*|погоджен*|до сплати|открыт*|согласован*|утвержден*|к оплате',
  ),
  yes: anyWord('yes|y|x|true|1|ok|ano|a|ja|j|wahr|pravda|tak|t|prawda|da|да|так|истина'),
  no: anyWord('no|n|false|0|ne|nie|nein|falsch|nepravda|fałsz|nu|не|нет|ні|ложь'),
  debit: anyWord('s|soll|d|dr|debit|debet|md|má dáti|wn|winien|дт|д|дебит|дебет'),
  credit: anyWord('h|haben|c|cr|k|credit|kredit|dal|ma|кт|к|кредит'),
};

// prettier-ignore
const HEADINGS = {
  status: () => /status|статус|(?<![^ ])(state|stav|stan|stare|[a-z]*type?|(beleg|buchungs|rechnungs|dokument)?art|kind|druh|rodzaj|tip|tipul|action|стан|състояние|состояние|вид|тип)(?![^ ])/,
  kind: () => /(?<![^ ])([a-z]*type?|(buchungs|vorgangs)?art|kind|druh|rodzaj|tip|tipul|вид|тип|vorgang|beleg|do[ck]ument|doklad|документ)(?![^ ])/,
  account: anyStem('account|*konto|konta|rachunku|uctu|cont|сметка|рахунку|счета'),
  note: anyStem('note|comment|remark|poznamk|bemerk|notiz|komment|uwag|observat|бележ|забележ|приміт|примеч|коммент|комент'),
  consent: anyWord('pay|include*|approved|approve|authorised|authorized|release*|selected|platit|platiť|zaplatit|uhradit|k úhradě|na úhradu|schválen*|zahlen|bezahlen|freigabe|freigegeben|zahlungsfreigabe|zapłacić|płacić|do zapłaty|zatwierdzon*|de plată|aprobat*|за плащане|одобрен*|платити|до сплати|погоджен*|платить|оплатить|к оплате|согласован*'),
  /** Unlike `status`, never a type, an action or an address's state. */
  standing: anyWord('status|zahlstatus|zahlungsstatus|belegstatus|stav|stan|stare|статус|стан|състояние|состояние'),
  block: anyWord('block|exclude*|skip'),
  /** Accounting programs put a key or a reason under it, and not a yes. */
  hold: anyWord('payment block|pay block|pmnt block|hold|blocked|sperre|zahlsperre|zahlungssperre|zahlsp|sperrgrund|sperrkennzeichen|gesperrt|blokace|blokácia|blokada|blocare|блокировка|блокування|блокиране'),
  paid: anyStem('paid|settled|uhrazen|uhraden|zaplacen|zaplaten|zaplacon|oplacon|bezahlt|gezahlt|achitat|platit|платен|сплачен|оплачен'),
  /** It is about something other than this payment. */
  aside: anyWord('leave*|holiday*|hours*|days*|grade*|shipping*|postage*|freight*|vat*|tax*|fee*|deposit*|last|previous*|prior*|ytd*|year*|dph*|mwst*|ust*|zuletzt*|naposled*|ostatni*|tva*|ддс*|пдв*|ндс*'),
  remainder: anyStem('outstanding|remaining|balance|open|unpaid|zbyva|zostava|zustat|offen|rest|saldo|pozosta|neachitat|остат|залиш'),
  side: anyStem('soll haben|s h|sh|debit credit|credit debit|dr cr|cr dr|d c|dc|c d|d k|md d|wn ma|strana|strona|дт кт|д к|дебит кредит|дебет кредит'),
};

export const headingSays = (heading: string, what: keyof typeof HEADINGS): boolean => bare(heading).search(HEADINGS[what]()) >= 0;

export const mentions = (text: string, what: keyof typeof WORDS): boolean => bare(text).search(WORDS[what]()) >= 0;

/** Whether a text has those words and no others, but for figures such as a date. */
export const saysOnly = (text: string, what: keyof typeof WORDS): boolean =>
  mentions(text, what) && !/\p{L}/u.test(bare(text).replace(WORDS[what](), ''));

/** "Paid by card" or "Already paid", unlike "Rent paid quarterly". */
export const opensWithStop = (text: string): boolean =>
  bare(text)
    .replace(/^(already|jiz|uz|bereits|schon|juz|deja|вече|вже|уже) /, '')
    .search(WORDS.stop()) === 0;

function clauseStops(clause: string): boolean {
  const text = bare(clause);
  const [at, denied] = [text.search(WORDS.stop()), text.search(WORDS.denial())];
  return at >= 0 && (denied < 0 || denied > at) && text.search(WORDS.limit()) < 0;
}

/** Most cells have none of the words, and need no closer look. */
export function mayStopPayment(cell: string): boolean {
  const text = bare(cell);
  return text.search(WORDS.stop()) >= 0 || text.search(WORDS.ban()) >= 0;
}

/** Each clause counts by itself, as in "Not paid, on hold". */
export const stopsPayment = (text: string): boolean => mentions(text, 'ban') || text.split(/[,;/(]| [-–] /).some(clauseStops);

export const isYes = (cell: string): boolean => /^[✓✔☑✅+]/u.test(cell) || (!/\d[\d.,/-]/.test(cell) && saysOnly(cell, 'yes'));
export const isNo = (cell: string): boolean => /^[✗✘❌☐]/u.test(cell) || (!/\d[\d.,/-]/.test(cell) && saysOnly(cell, 'no'));

/** Whether a cell has anything but a dash, a zero, a no, a denied stop or the `harmless` words. */
export const isFlagged = (cell: string, harmless: 'free' | 'open'): boolean =>
  mayStopPayment(cell) ? stopsPayment(cell) : /[\p{L}1-9*!✓✔☑✅+]/u.test(cell) && !isNo(cell) && !saysOnly(cell, harmless);
