// The roles that take one of a few values, and the words and the banks' codes by which people mean them.
import type { Role } from '../model/payment';
import { essenceOf } from '../model/text';
import { lazy } from '../speed/lazy';

type Spellings = Readonly<Record<string, string>>;

/** By role and value. The first value of `charges` and of `priority` is what a bank does unless it is told otherwise. */
// prettier-ignore
const TERMS: Readonly<Partial<Record<Role, Spellings>>> = {
  type: {
    transfer: 'credit transfer|bank transfer|credit|payment|pay|outgoing|trf|ct|sct|úhrada|platba|převod|превод|плащане|plată|переказ|платіж|перевод|платеж',
    debit: 'direct debit|dd|sdd|collection|collect|inkaso|директен дебит|debitare directă|încasare|списання|списание|инкассо',
  },
  charges: {
    shared: 'sha|shar|slev|share|split|both|sdílené|dělené|споделени|поделени|partajate|comune|спільні|спільно|совместно|пополам',
    payer: 'our|ours|debt|debtor|sender|remitter|we pay|payer pays|payer pays all|the payer pays all|plátce|příkazce|наредител|plătitor|ordonator|платник|відправник|плательщик|отправитель',
    payee: 'ben|cred|creditor|beneficiary|recipient|receiver|payee pays|payee pays all|the payee pays all|příjemce|получател|beneficiar|отримувач|одержувач|получатель|бенефициар',
  },
  priority: {
    normal: 'norm|nurg|standard|ordinary|regular|non-urgent|not urgent|low|no|spot|bacs|sepa|normální|standardní|běžná|обикновен|бисера|normală|звичайний|обычный',
    urgent: 'urgp|high|yes|express|priority|same day|sdva|svd|chaps|target|rings|urgentní|expresní|prioritní|спешен|експресен|таргет|urgentă|терміновий|срочный',
    instant: 'inst|urns|immediate|faster|faster payment|faster payments|fps|sepa instant|okamžitá|незабавен|blink|instantanee|миттєвий|мгновенный',
  },
  'mandate.sequence': { FRST: 'first', RCUR: 'recurring|recurrent|regular', OOFF: 'one-off|once|single', FNAL: 'final|last', RPRE: 'represented' },
  'mandate.scheme': { CORE: '', B2B: 'business', COR1: '' },
};

const meanings = lazy(
  () =>
    new Map(
      Object.entries(TERMS).flatMap(([role, values]) =>
        Object.entries(values).flatMap(([value, words]) =>
          [value, ...words.split('|')].filter(Boolean).map((word) => [`${role} ${essenceOf(word)}`, value] as const),
        ),
      ),
    ),
);

export const isTerm = (name: string): name is Role => Object.hasOwn(TERMS, name);

export const valuesOfTerm = (role: Role): string[] => Object.keys(TERMS[role] ?? {});

/** What a payment that says nothing of its charges or its priority gets. */
export const usualTerm = (role: Role): string | undefined =>
  role === 'charges' || role === 'priority' ? valuesOfTerm(role)[0] : undefined;

/** The value that a word or a code stands for, in any case. */
export const termMeant = (role: Role, text: string): string | undefined => meanings().get(`${role} ${essenceOf(text)}`);
