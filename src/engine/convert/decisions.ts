// Finds what a conversion chose for the user, by comparing what each row was asked to say with what it says.
import { inSentence } from '../../messages/labels';
import { roleLabel } from '../../messages/roles';
import { phrase, word } from '../../messages/translate';
import { FALLBACK, type Decision } from '../../model/decision';
import type { Field } from '../../model/field';
import { MONEY_ORDERS, type NeutralRow } from '../../model/layout';
import type { Payment, Role } from '../../model/payment';
import { accountForms } from '../../rules/account-forms';
import { EEA } from '../../rules/countries';
import { isTerm, usualTerm, valuesOfTerm } from '../../rules/terms';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { NAME_ORDER, NAME_ORDERS, nameParts } from '../payment/names';
import { valuesFor } from '../payment/new-row';
import { nameOf } from '../payment/payment';
import { SupposedRow } from '../payment/supposed-row';
import { isSetByCode, type ConvertedPayment, type Pair } from './plans';

export const ROWS_LISTED = 20;

const DECIDED_ROLES: readonly Role[] = ['type', 'currency', 'date', 'priority', 'charges', 'mandate.scheme', 'mandate.sequence'];

type Choice = Pick<Decision, 'label' | 'choices' | 'reason'> & Partial<Pick<Decision, 'meanings' | 'isWeighty'>>;

const TERM_WORDS = ['normal', 'urgent', 'instant', 'shared', 'payer', 'payee', 'transfer', 'debit'] as const;

/** The value of a role in words: the bank's own, where it has them. */
export function termInWords({ layout }: BankDocument, role: Role, value: string): string {
  const [own, common] = [layout.termNames?.[role]?.[value], TERM_WORDS.find((term) => term === value)];
  return own ? phrase(own) : common ? word(common) : value;
}

/** The values of a role that this row could state instead. */
function statable(role: Role, target: RecordView, { wanted, setup }: ConvertedPayment): string[] {
  const { schema } = target.document;
  const emptied = Object.fromEntries(schema.keysOf(role).map((key) => [key, '']));
  return valuesOfTerm(role).filter((value) => {
    const row = new SupposedRow(target, { ...emptied, ...valuesFor(schema, { ...wanted, [role]: value }, setup.home) });
    return (row.role(role) || usualTerm(role)) === value;
  });
}

const unstated = (label: string): string => word('decided-unstated', { what: inSentence(label) });

function choiceOfRole(role: Role, value: string, target: RecordView, converted: ConvertedPayment): Choice | undefined {
  const label = roleLabel(role);
  if (!isTerm(role)) return { label, choices: [value], reason: unstated(label) };
  const others = statable(role, target, converted);
  const choices = valuesOfTerm(role).filter((choice) => choice === value || others.includes(choice));
  // Nothing is chosen where the format knows only what every bank does.
  if (choices.length < 2 && (value === usualTerm(role) || role === 'type')) return undefined;
  return {
    label,
    choices,
    meanings: Object.fromEntries(choices.map((choice) => [choice, termInWords(target.document, role, choice)])),
    reason: unstated(label),
    isWeighty: choices.length > 1 && value !== (usualTerm(role) ?? value),
  };
}

const choicesOf = ({ choices, type }: Field): readonly string[] => choices ?? Object.keys(type.codes ?? {});

/** At home and in euros within the EEA each side pays its own bank. Between versions of a message, nothing is chosen. */
function leavesChargesOpen(
  { document: { schema, layout } }: RecordView,
  { setup, payee, wanted }: ConvertedPayment,
  found: Payment,
): boolean {
  if (setup.restatement || !schema.roles.has('charges')) return false;
  const [from, to = ''] = [layout.country ?? accountForms(wanted, 'client', setup.home).bankCountry, payee.bankCountry];
  return from !== to && !(found.currency === 'EUR' && EEA.has(to));
}

/** The payer's bank, where a new file works it out from its rows. */
const isGuessedBank = ({ role, initial }: Field): boolean => role === 'debtor.bank' && typeof initial === 'function';

function choiceOfField(field: Field, value: string, converted: ConvertedPayment | undefined): Choice {
  const [label, codes = {}] = [phrase(field.label), field.type.codes];
  const meanings = Object.fromEntries(Object.entries(codes).map(([code, meaning]) => [code, phrase(meaning)]));
  const isWeighty = Boolean(field.weighty?.includes(value) && converted?.setup.feeds.fields.some(({ takenWhen }) => takenWhen));
  return { label, choices: [...new Set([...choicesOf(field), value])], meanings, reason: unstated(label), isWeighty };
}

function choiceOfNameOrder(name: string): Choice {
  const meanings = NAME_ORDERS.map((order) => [order, word(order, nameParts(name, order))]);
  return { label: word('name-order'), choices: [...NAME_ORDERS], meanings: Object.fromEntries(meanings), reason: word('decided-name') };
}

/** Gathers the decisions of one conversion that its answers leave open. */
export class Decisions {
  private readonly byValue = new Map<string, Decision>();
  /** By the sort of row, since finding a role's choices means writing the row in each of them. */
  private readonly choices = new Map<string, Choice | undefined>();
  /** The roles and fields that some row has a value of its own for, which an answer for all rows would replace. */
  private readonly stated = new Set<string>();
  private readonly initialFields: readonly Field[];

  constructor(
    private readonly document: BankDocument,
    private readonly answers: NeutralRow,
  ) {
    const decides = (field: Field): boolean =>
      choicesOf(field).length > 1 || field.role === 'date' || field.role === 'currency' || isGuessedBank(field);
    this.initialFields = document.schema.fields.filter((field) => field.initial && !field.technical && decides(field));
  }

  get list(): Decision[] {
    return Array.from(this.byValue.values(), (decision) =>
      this.stated.has(decision.name) ? { ...decision, name: FALLBACK + decision.name } : decision,
    );
  }

  private enter(name: string, value: string, row: number, describe: () => Choice | undefined): void {
    let decision = this.byValue.get(`${name} ${value}`);
    if (!decision) {
      const choice = describe();
      if (!choice) return;
      this.byValue.set(`${name} ${value}`, (decision = { name, value, meanings: {}, isWeighty: false, ...choice, count: 0, rows: [] }));
    }
    if (decision.count++ < ROWS_LISTED) decision.rows.push(row);
  }

  /** `found` is what the pair's row reads as, and `row` its number in the source. */
  observe(pair: Pair, found: Payment, row: number): void {
    const { source, target, newRow, converted } = pair;
    if (!MONEY_ORDERS.includes(this.document.layout.kind) || this.document.layout.table) return;
    if (converted) this.lookAtRoles(target, converted, found, row);
    for (const field of this.initialFields) {
      if (converted && target.document.schema.rolesOf(field.key).length > 0 && !isGuessedBank(field)) continue;
      if (newRow.values[field.key]) this.stated.add(field.key);
      else if (target.has(field.key))
        this.enter(field.key, target.value(field.key), row, () => choiceOfField(field, target.value(field.key), converted));
    }
    if (converted) this.lookAtSettings(target, row, true);
    if (converted) this.lookAtSettings(source, row, false);
  }

  private enterRole(role: Role, value: string, target: RecordView, converted: ConvertedPayment, found: Payment, row: number): void {
    if (isSetByCode(role, target, converted)) return;
    const sort = `${role} ${found[role]} ${target.variant} ${found.currency}`;
    if (!this.choices.has(sort)) {
      const choice = choiceOfRole(role, value, target, converted);
      this.choices.set(
        sort,
        choice && !found[role] ? { ...choice, reason: word('decided-by-bank', { what: inSentence(choice.label) }) } : choice,
      );
    }
    if (this.choices.get(sort)) this.enter(role, value, row, () => this.choices.get(sort));
  }

  private lookAtRoles(target: RecordView, converted: ConvertedPayment, found: Payment, row: number): void {
    const { wanted } = converted;
    for (const role of DECIDED_ROLES) {
      const value = found[role];
      if (wanted[role] !== undefined) this.stated.add(role);
      // A list of payees is there to be paid.
      else if (value && value !== 'transfer') this.enterRole(role, value, target, converted, found, row);
    }
    if (!wanted.charges && !found.charges && leavesChargesOpen(target, converted, found))
      this.enterRole('charges', 'shared', target, converted, found, row);
    const { today } = target;
    if (wanted.date === undefined && !found.date && target.document.schema.roles.has('date') && this.mayLackDate(target))
      this.enter('date', today, row, () => ({ label: roleLabel('date'), choices: [today], reason: word('decided-undated') }));
    const name = found['counterparty.surname'] && !wanted['counterparty.surname'] ? nameOf(wanted, 'counterparty') : undefined;
    if (name?.includes(' ')) this.enter(NAME_ORDER, NAME_ORDERS[0], row, () => choiceOfNameOrder(name));
  }

  /** A date that the bank demands is a question instead. */
  private mayLackDate({ document: { schema }, variant }: RecordView): boolean {
    const checklist = schema.checklistFor(variant);
    return !schema.keysOf('date').some((key) => checklist[schema.levelOf(key) ?? 'row'].fields.get(key)?.need === 'required');
  }

  /** The source was read by its own settings already, so one of those can only be confirmed. */
  private lookAtSettings(view: RecordView, row: number, isOpen: boolean): void {
    const { layout, context } = view.document;
    const settings = layout.table ? undefined : layout.settings;
    for (const key in settings) {
      const setting = settings[key];
      if (!setting?.bearsOn?.(view) || context.settings?.[key] !== undefined || key in this.answers) continue;
      const value = view.setting(key);
      const meanings = Object.fromEntries(Object.entries(setting.choices).map(([choice, meaning]) => [choice, phrase(meaning)]));
      this.enter(key, value, row, () => ({
        label: phrase(setting.label),
        choices: isOpen ? Object.keys(meanings) : [value],
        meanings,
        reason: word('decided-setting', { bank: layout.bank }),
      }));
    }
  }
}
