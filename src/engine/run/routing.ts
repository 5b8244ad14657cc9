// Which account and format each payment goes by. It is found by converting, so a layout needs to declare nothing for it.
import { titleInWords } from '../../messages/layout-title';
import { concernOf } from '../../messages/rules';
import type { Catalogue } from '../../model/catalogue';
import type { Company, CompanyAccount } from '../../model/company';
import type { Clock } from '../../model/day';
import { accountForms } from '../../rules/account-forms';
import { accountsFor, formsOf, isOneAccount, payerAnswers } from '../company/accounts';
import { isMendedBySplit } from '../convert/split';
import type { BankDocument } from '../document/document';
import type { Finding } from '../document/findings';
import { applyFixesTo } from '../export/fixes';
import { convertAsking, type Reply } from '../export/prompts';
import { remark, remarkOn, type Remark } from './items';
import { tableOf, type AccountAndLayout, type RunPayment } from './payments';

export interface Setting {
  company: Company;
  catalogue: Catalogue;
  clock: Clock;
  /** What the bank files' names start with. */
  stem: string;
  replyFor(layout: string): Reply;
}

export interface Routed extends AccountAndLayout {
  payments: RunPayment[];
  /** The rules by which the format wants a later day. */
  delays: string[];
}

/** The payments behind a record of a document that was converted from their table. */
export function paymentsBehind(document: BankDocument, { record }: Pick<Finding, 'record'>, payments: readonly RunPayment[]): RunPayment[] {
  return document.rowsIn(record).flatMap((row) => payments[(document.provenance?.originalOf(row)?.number ?? 0) - 1] ?? []);
}

function delays(document: BankDocument, { field = '', fix, record }: Finding): boolean {
  return (
    document.schema.keysOf('date').includes(field) && fix !== undefined && 'value' in fix && fix.value > document.view(record).value(field)
  );
}

/** The format has no place for such a payment, so what else it says of it does not matter. */
const isMisfit = ({ rule }: Finding): boolean => /^uncarried-|^wrong-currency$/.test(rule);

interface Objection {
  remark: Remark;
  isMisfit: boolean;
  /** The payee's account cannot be right, and must not slip through a format that does not check it. */
  isFinal: boolean;
}

async function tryRoute(
  payments: readonly RunPayment[],
  route: AccountAndLayout,
  setting: Setting,
): Promise<{ objections: Map<RunPayment, Objection>; delays: string[] }> {
  const { layout, account } = route;
  const table = await tableOf(payments, route, setting);
  const answers = payerAnswers(setting.company, account);
  const { document, questions } = (await convertAsking(table, layout, { answers }, setting.replyFor(layout.id))).conversion;
  applyFixesTo(document, { safe: true });
  const asked = new Set(questions.filter(({ once, name }) => once && name !== 'message').flatMap(({ keys }) => keys));
  const rolesOf = ({ field = '' }: Finding): readonly string[] => document.schema.rolesOf(field);
  const isCompanys = (finding: Finding): boolean =>
    !isMisfit(finding) &&
    (asked.has(finding.field ?? '') ||
      finding.record.level === 'file' ||
      (rolesOf(finding).length > 0 && rolesOf(finding).every((role) => /^(debtor|client|batch)\./.test(role))));

  const objections = new Map<RunPayment, Objection>();
  for (const finding of document.findings.errors) {
    if (isMendedBySplit(finding) || delays(document, finding) || isCompanys(finding)) continue;
    const isOfAccount = rolesOf(finding).some((role) => /^(creditor|counterparty)\.(account|iban|number)$/.test(role));
    const isFilled = document.view(finding.record).has(finding.field ?? '');
    const objection = {
      remark: remarkOn(document, finding),
      isMisfit: isMisfit(finding),
      isFinal: isOfAccount && isFilled && !isMisfit(finding) && concernOf(finding.rule) === undefined,
    };
    for (const payment of paymentsBehind(document, finding, payments)) {
      const earlier = objections.get(payment);
      if (!earlier || (!earlier.isMisfit && (objection.isMisfit || objection.isFinal))) objections.set(payment, objection);
    }
  }
  return { objections, delays: [...new Set(document.findings.all.filter((finding) => delays(document, finding)).map(({ rule }) => rule))] };
}

/** A list that names the account to pay from is followed. */
function accountsOf({ facts, invoice }: RunPayment, company: Company): readonly CompanyAccount[] {
  const stated = accountForms(facts, 'client', invoice.item.list.layout.country);
  return stated.account
    ? company.accounts.filter((account) => isOneAccount(formsOf(account), stated))
    : accountsFor(company, invoice.item.currency);
}

/** Each payment goes by the first of its account's formats that can carry it. `unrouted` has why none can. */
export async function routePayments(
  payments: readonly RunPayment[],
  setting: Setting,
): Promise<{ routed: Routed[]; unrouted: Map<RunPayment, Remark> }> {
  const { company, catalogue } = setting;
  const waiting = new Map(payments.map((payment) => [payment, accountsOf(payment, company)]));
  const refused = new Map<RunPayment, Objection & { format: string }>();
  const routed: Routed[] = [];
  for (const account of company.accounts) {
    for (const layout of account.formats.map((id) => catalogue.withId(id))) {
      const own = payments.filter((payment) => waiting.get(payment)?.includes(account) && !refused.get(payment)?.isFinal);
      if (own.length === 0) break;
      const trial = await tryRoute(own, { account, layout }, setting);
      const taken = own.filter((payment) => !trial.objections.has(payment));
      for (const payment of taken) waiting.delete(payment);
      // The format that came nearest has the most useful reason.
      for (const [payment, objection] of trial.objections)
        if (objection.isFinal || (refused.get(payment)?.isMisfit ?? true))
          refused.set(payment, { ...objection, format: titleInWords(layout) });
      if (taken.length > 0) routed.push({ account, layout, payments: taken, delays: trial.delays });
    }
  }
  const reasonFor = (payment: RunPayment): Remark => {
    const objection = refused.get(payment);
    if (!objection) return remark('error', 'item-of-other-payer');
    return objection.isFinal
      ? objection.remark
      : remark('error', 'item-unrouted', { format: objection.format, reason: objection.remark.message });
  };
  return { routed, unrouted: new Map(Array.from(waiting.keys(), (payment) => [payment, reasonFor(payment)])) };
}
