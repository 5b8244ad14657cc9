// Warns of what a payment said and its converted row does not: a part of a text, what routes it, or its terms.
import { fieldInSentence } from '../../messages/labels';
import { roleLabel } from '../../messages/roles';
import { error, warning, type Fault } from '../../model/finding';
import { MONEY_ORDERS } from '../../model/layout';
import { ADDRESS_FACTS, NAME_PARTS, partyFactOf, partyRole, type Party, type Payment, type Role } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { essenceOf } from '../../model/text';
import { accountForms } from '../../rules/account-forms';
import { leftEmpty } from '../../rules/common';
import { looksLikeIban } from '../../rules/iban';
import { usualTerm } from '../../rules/terms';
import { SPELLING_COUNTRIES, transliterate } from '../../rules/transliteration';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { accountOf, nameOf, twinRole } from '../payment/payment';
import { keyHolding } from '../payment/supposed-row';
import { addMarks, markLoss, markOn } from './added-findings';
import { termInWords } from './decisions';
import { isKeptBy } from './other-banks-account';
import { isSetByCode, type ConvertedPayment, type Pair } from './plans';
import type { Cuts } from './text-fitting';

/** What tells the payee or a bank what a payment is for. One may travel within another. */
// prettier-ignore
const TEXTS: readonly Role[] = [
  'message', 'reference', 'symbol.variable', 'symbol.specific', 'symbol.constant', 'mandate.id', 'instruction',
  'budget.code', 'budget.liableName', 'budget.liableId', 'budget.sebraType', 'bacs.rollNumber', 'bacs.rti',
];

const rolesOf = (party: Party, facts: readonly (typeof ADDRESS_FACTS)[number][]): Role[] => facts.map((fact) => partyRole(party, fact));
const NAME = rolesOf('counterparty', ['name', ...NAME_PARTS]);
const ADDRESS = rolesOf('counterparty', ADDRESS_FACTS);

const wordsOf = (text: string): string[] => text.split(/[^\p{L}\p{M}\p{N}]+/u).map(essenceOf);

function hasWords(whole: string, text: string, inOrder: boolean): boolean {
  let from = 0;
  return wordsOf(text).every((word) => {
    const bare = word.replace(/^0+(?=\d)/, '');
    const at = whole.indexOf(bare, inOrder ? from : 0);
    from = at + bare.length;
    return at >= 0;
  });
}

/** Whether all of a text's letters and digits stand in some others, in whichever case, alphabet and lines. */
function isWithin(texts: readonly (string | undefined)[], text: string, country: string | undefined, inOrder: boolean): boolean {
  const whole = essenceOf(texts.join(' '));
  if (hasWords(whole, text, inOrder)) return true;
  const letters = texts.join('').toLowerCase();
  const isTaken = (part: string): boolean => [...part.toLowerCase()].every((one) => /[ -~]|\P{L}/u.test(one) || letters.includes(one));
  // A sign may be spelt with letters or left out, so none is looked for.
  const words = text.replace(/[^\p{L}\p{M}\p{N}'’ʼ]+/gu, ' ');
  const isSpeltAs = (language: string | undefined): boolean => hasWords(whole, transliterate(words, isTaken, language) ?? text, inOrder);
  return isSpeltAs(country) || (/[^ -~]/.test(words) && [undefined, ...SPELLING_COUNTRIES].some(isSpeltAs));
}

const digitsOf = (code: string): string => code.replace(/\D/g, '').replace(/^0+/, '') || code;

/** An IBAN routes a payment by itself. */
function lostRouting(party: Party, { wanted, setup }: ConvertedPayment, found: Payment, row: RecordView): Role | undefined {
  const [bank, bic] = [partyRole(party, 'bank'), partyRole(party, 'bic')];
  const [code, account] = [wanted[bank], accountOf(found, party)];
  if (!account || (code === found[bank] && wanted[bic] === found[bic])) return undefined;
  if (looksLikeIban(account)) return undefined;
  const { layout } = row.document;
  const now = accountForms(found, party, layout.country ?? setup.home);
  if (now.iban || (party === 'client' && isKeptBy(layout, accountForms(wanted, party, setup.home)))) return undefined;
  if (code && digitsOf(code) !== digitsOf(now.bank ?? '') && !(account.length > code.length + 4 && account.includes(code))) return bank;
  return wanted[bic] && !now.bic && !now.bank ? bic : undefined;
}

/** Marks the rows of one conversion. What the format has no place for at all is said once, of the file. */
export class LostFacts {
  private readonly placeless = new Map<Role, number>();
  private readonly markedGroups = new Set<string>();

  constructor(
    private readonly document: BankDocument,
    private readonly cut: Cuts,
  ) {}

  /** `found` is what the pair's row reads as. */
  observe({ target, converted }: Pair, found: Payment): void {
    if (!converted || !MONEY_ORDERS.includes(this.document.layout.kind)) return;
    const { wanted, stated } = converted;
    const isCut = this.lookAtCuts(target);
    const lose = (role: Role, text: string, family: readonly Role[] = [role]): void => {
      if (!family.some(isCut)) this.lose(target, role, text, family);
    };
    for (const role of TEXTS) {
      const text = wanted[role];
      if (!text || text === found[role] || isWithin([found[role]], text, target.country, true)) continue;
      if (
        !isWithin(
          [...TEXTS, 'number' as const].map((other) => found[other]),
          text,
          target.country,
          true,
        )
      )
        lose(role, text);
    }
    const name = nameOf(wanted, 'counterparty');
    if (
      name &&
      name !== found['counterparty.name'] &&
      !isWithin(
        [...NAME, ...ADDRESS].map((role) => found[role]),
        name,
        target.country,
        false,
      )
    )
      lose('counterparty.name', name, NAME);
    for (const party of ['counterparty', 'client'] as const) {
      const role = lostRouting(party, converted, found, target);
      if (role) lose(role, wanted[role] ?? '');
    }
    if (wanted['exchange.rate'] && !found['exchange.rate']) lose('exchange.rate', wanted['exchange.rate']);
    if (wanted.date && !found.date && !target.document.schema.roles.has('date')) lose('date', wanted.date);
    if (accountOf(stated, 'client') && !this.hasPlaceFor(target, rolesOf('client', ['account', 'iban', 'number'])))
      lose('client.account', '');
    for (const role of ['charges', 'priority'] as const) this.lookAtTerm(role, target, converted, found);
  }

  /** Warns of each text that was cut, and tells which roles those had. */
  private lookAtCuts(row: RecordView): (role: Role) => boolean {
    const { schema } = this.document;
    const roles: Role[] = [];
    for (let holder: FileRecord | undefined = row.record; holder && this.cut.size > 0; holder = holder.parent) {
      for (const key of this.cut.get(holder) ?? []) {
        roles.push(...schema.rolesOf(key));
        const isOwnNote = schema.rolesOf(key).every((role) => role === 'note' || role === 'number' || role.startsWith('batch.'));
        const place = `${holder.id} ${key}`;
        if (isOwnNote || this.markedGroups.has(place)) continue;
        if (holder !== row.record) this.markedGroups.add(place);
        markLoss(row, holder, key, warning('text-cut'));
      }
    }
    return (role) => roles.includes(role) || roles.includes(twinRole(role, row.clientIsCredited));
  }

  /** A field that this type of payment must leave empty is no place. */
  private hasPlaceFor({ clientIsCredited, variant }: RecordView, roles: readonly Role[]): boolean {
    const { schema } = this.document;
    const isBarred = (key: string): boolean => schema.checklistFor(variant).row.fields.get(key)?.rules.includes(leftEmpty) ?? false;
    const isStated = (role: Role): boolean =>
      schema.roles.has(role) && !(schema.keysOf(role).length > 0 && schema.keysOf(role).every(isBarred));
    return roles.some((role) => isStated(role) || isStated(twinRole(role, clientIsCredited)));
  }

  private labelOf(role: Role, row: RecordView): string {
    return fieldInSentence(roleLabel(partyFactOf(role) ? twinRole(role, row.clientIsCredited) : role));
  }

  private lose(row: RecordView, role: Role, was: string, family: readonly Role[]): void {
    if (!this.hasPlaceFor(row, family)) return void this.placeless.set(role, (this.placeless.get(role) ?? 0) + 1);
    const key = family.map((member) => keyHolding(row, member)).find(Boolean);
    markLoss(row, row.record, key, warning('fact-lost', { params: { what: this.labelOf(role, row), was: was.replaceAll('\n', ' ') } }));
  }

  private lookAtTerm(role: Role, row: RecordView, converted: ConvertedPayment, found: Payment): void {
    const [was, now = usualTerm(role)] = [converted.wanted[role], found[role]];
    if (!was || was === now || isSetByCode(role, row, converted)) return;
    if (!found[role]) return this.lose(row, role, termInWords(converted.setup.source, role, was), [role]);
    const params = {
      what: this.labelOf(role, row),
      was: termInWords(converted.setup.source, role, was),
      now: termInWords(this.document, role, now ?? ''),
    };
    // Whoever asked for OUR or BEN has agreed with the payee on what arrives.
    const fault: Fault = (role === 'charges' && was !== usualTerm(role) ? error : warning)('term-changed', { params });
    markOn(row, keyHolding(row, role), fault);
  }

  /** After the last row. */
  close(): void {
    const { document } = this;
    const file = document.view(document.rows[0] ?? document.root);
    const marks = Array.from(this.placeless, ([role, count]) =>
      warning('no-place', { params: { what: this.labelOf(role, file), rows: count }, value: '' }),
    );
    addMarks(document, document.root, marks);
  }
}
