// The words with which a spreadsheet says that a row is not to be paid, in the languages of `dictionary.ts`.
import { anyStem, anyWord, bare } from './headings';

// prettier-ignore
const WORDS = {
  /** Paid already, held, cancelled, or owed to us. */
  stop: anyWord(
    'paid|settled|on hold|hold|held|blocked|stop|stopped|suspended|disputed|in dispute|cancel|cancelled|canceled|void|voided|rejected|declined|deleted|reversed|duplicate|written off|credit note|credit memo|' +
    'uhrazen*|zaplacen*|proplacen*|vyplacen*|uhraden*|zaplaten*|vyplaten*|pozastav*|blokov*|zablokov*|storn*|zrušen*|zamítnut*|zamietnut*|dobropis*|' +
    'bezahlt|gezahlt|beglichen|ausgeglichen|überwiesen|gesperrt|zahlsperre|zahlungssperre|zurückgestellt|abgelehnt|strittig|gutschrift|' +
    'zapłacon*|opłacon*|rozliczon*|wstrzyman*|zablokowan*|anulowan*|odrzucon*|korekta|korygując*|' +
    'plătit|plătită|achitat*|blocat*|suspendat*|anulat*|respins*|notă de credit|' +
    'платен*|изплатен*|спрян*|блокиран*|анулиран*|отказан*|сторн*|кредитно известие|' +
    'сплачен*|оплачен*|виплачен*|призупинен*|заблокован*|скасован*|анульован*|відхилен*|' +
    'выплачен*|приостановлен*|заблокирован*|отменен*|аннулирован*|отклонен*|кредит нота',
  ),
  /** It stops a payment whatever stands beside it. */
  ban: anyWord(
    'do not pay|dont pay|not to pay|not to be paid|no payment|not approved|unapproved|awaiting approval|pending approval|neplatit|neplatiť|nehradit|neuhrádzať|neschválen*|' +
    'nicht zahlen|nicht bezahlen|nicht überweisen|nicht freigegeben|nie płacić|niezatwierdzon*|nu plăti|nu plătiți|nu se plătește|neaprobat*|' +
    'да не се плаща|не плащай*|неодобрен*|не платити|не сплачувати|не оплачувати|не погоджено|не платить|не оплачивать|не согласован*',
  ),
  /** "Not paid", "to be paid" and "partly paid" leave something to pay. */
  unless: anyWord(
    'not|no|non|un|never|be|if|when|once|until|part|partly|partial*|half|deposit|off hold|released|lifted|removed|ne|není|nebyl*|nie|nebol*|částečn*|čiastočn*|bude|být|' +
    'nicht|kein*|teil*|wird|werden|aufgehoben|częściow*|nu|parțial|fi|de plătit|de achitat|не|частичн*|частков*|буде*',
  ),
  yes: anyWord('yes|y|x|true|1|ok|ano|a|ja|j|wahr|pravda|tak|t|prawda|da|да|так|истина'),
  no: anyWord('no|n|false|0|ne|nie|nein|falsch|nepravda|fałsz|nu|не|нет|ні|ложь'),
  debit: anyWord('s|soll|d|dr|debit|debet|md|má dáti|wn|winien|дт|д|дебит|дебет'),
  credit: anyWord('h|haben|c|cr|k|credit|kredit|dal|ma|кт|к|кредит'),
};

// prettier-ignore
const HEADINGS = {
  status: anyStem('*status|state|stav|stan|stare|typ|*art|kind|druh|rodzaj|tip|action|статус|стан|състояние|состояние|вид|тип'),
  note: anyStem('note|comment|remark|poznamk|bemerk|notiz|komment|uwag|observat|бележ|забележ|приміт|примеч|коммент|комент'),
  consent: anyWord('pay|include*|approved|approve|authorised|authorized|release*|selected|platit|platiť|zaplatit|uhradit|k úhradě|na úhradu|schválen*|zahlen|bezahlen|freigabe|freigegeben|zahlungsfreigabe|zapłacić|płacić|do zapłaty|zatwierdzon*|de plată|aprobat*|за плащане|одобрен*|платити|до сплати|погоджен*|платить|оплатить|к оплате|согласован*'),
  block: anyWord('block|exclude*|skip|sperre|blokace|blokácia|blokada'),
  paid: anyStem('paid|settled|uhrazen|uhraden|zaplacen|zaplaten|zaplacon|oplacon|bezahlt|gezahlt|achitat|platit|платен|сплачен|оплачен'),
  /** It is about something other than this payment. */
  aside: anyStem('leave|holiday|hours|days|grade|shipping|postage|freight|vat|tax|fee|deposit|last|previous|prior|ytd|year|dph|mwst|ust|zuletzt|naposled|ostatni|tva|ддс|пдв|ндс'),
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

export const stopsPayment = (text: string): boolean => mentions(text, 'ban') || (mentions(text, 'stop') && !mentions(text, 'unless'));

export const isYes = (cell: string): boolean => /^[✓✔☑✅+]/u.test(cell) || (!/\d[\d.,/-]/.test(cell) && saysOnly(cell, 'yes'));
export const isNo = (cell: string): boolean => /^[✗✘❌☐]/u.test(cell) || (!/\d[\d.,/-]/.test(cell) && saysOnly(cell, 'no'));
