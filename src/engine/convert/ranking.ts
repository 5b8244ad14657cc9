import { fieldInSentence, inSentence } from '../../messages/labels';
import { phrase, word } from '../../messages/translate';
import type { Catalogue } from '../../model/catalogue';
import { MONEY_ORDERS, type Kind, type Layout } from '../../model/layout';
import { ACCOUNT_FACTS, partyFactOf, type Role } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { accountForms } from '../../rules/account-forms';
import { EEA } from '../../rules/countries';
import { describeFinding, labelOf } from '../check/describe';
import type { BankDocument } from '../document/document';
import type { Finding } from '../document/findings';
import { paymentOf, twinRole } from '../payment/payment';
import { holdsPayments } from '../screen/duplicates';
import { assemble, type Assembly } from './assemble';
import { planConversion } from './convert';
import { questionsOf } from './missing-values';
import { isMendedBySplit } from './split';
import { homeOf, whyNotConvertible } from './targets';

const FITS = ['same', 'fits', 'lacks', 'list', 'misfit', 'other-kind'] as const;

export interface RankedTarget {
  layout: Layout;
  /** `lacks`: it fits, but each row needs a value that the source has not. `list`: it takes a batch's payees, and pays nothing. */
  fit: (typeof FITS)[number];
  reason?: string;
}

/** `cost` orders the targets that fit alike. */
type Trial = RankedTarget & { cost: number };

const ROWS_LOOKED_AT = 400;
const ROWS_TRIED = 8;

/** A few rows from all over the batch: first one of each sort, and sound ones before those with errors. */
function sampleOf(source: BankDocument): FileRecord[] {
  const all = source.rowsIn(source.root);
  const step = Math.ceil(all.length / ROWS_LOOKED_AT);
  const spread = all.filter((_, index) => index % step === 0 || index === all.length - 1);
  // A credit note in a list of payments says nothing against a format.
  const isCredit = (row: FileRecord): boolean => source.layout.kind === 'any' && (source.tallyOf(row).units ?? 1n) <= 0n;
  const sound = spread.filter((row) => !isCredit(row) && !source.findings.ownOf(row).some(({ severity }) => severity === 'error'));
  const rows = sound.length > 0 ? sound : spread;
  const sortOf = (record: FileRecord): string => {
    const row = source.view(record);
    return [row.role('type'), row.role('currency'), /^[A-Z]{2}/.exec(row.role('counterparty.account')), row.variant].join();
  };
  const ofEachSort = new Map(rows.toReversed().map((row) => [sortOf(row), row]));
  const chosen = new Set([...ofEachSort.values(), ...rows.slice(0, ROWS_TRIED)].slice(0, ROWS_TRIED));
  return rows.filter((row) => chosen.has(row));
}

/** A field's roles, with the parties as client and counterparty and the forms of an account as one. */
function subjectsOf(document: BankDocument, { field = '', record }: Finding): string[] {
  const credited = document.view(record).clientIsCredited;
  return document.schema.rolesOf(field).map((stated: Role) => {
    const role = /^(debtor|creditor)\./.test(stated) ? twinRole(stated, credited) : stated;
    const [party, fact] = partyFactOf(role) ?? [];
    return fact && ACCOUNT_FACTS.includes(fact) ? `${party}.account` : role;
  });
}

/** The errors that speak against the target, unlike those that the source has too, or that an answer or a split mends. */
function objections({ document, pairs }: Assembly, asked: ReadonlySet<string>): Finding[] {
  const spoilt = new Set(
    pairs.flatMap(({ source: { document: source, record } }) =>
      source.findings.ownOf(record).flatMap((finding) => (finding.severity === 'error' ? subjectsOf(source, finding) : [])),
    ),
  );
  const isMendable = (subject: string): boolean =>
    spoilt.has(subject) || (document.layout.kind !== 'statement' && /^(date$|client\.|batch\.)/.test(subject));
  return document.findings.errors.filter((finding) => {
    const { rule, field = '' } = finding;
    if (isMendedBySplit(finding) || rule === 'no-rows') return false;
    if (rule === 'uncarried-type' || rule.startsWith('uncarried-currency')) return document.schema.levelOf(field) !== 'file';
    return (rule.startsWith('uncarried-') || !asked.has(field)) && !subjectsOf(document, finding).some(isMendable);
  });
}

function reasonAgainst(document: BankDocument, findings: readonly Finding[]): string {
  const gravest = [
    'uncarried-type',
    'uncarried-currency',
    'wrong-currency',
    'uncarried-country',
    'uncarried-account',
    'uncarried-currency-unstated',
  ];
  const [finding = findings[0]] = gravest.flatMap((rule) => findings.find((found) => found.rule === rule) ?? []);
  if (!finding) return '';
  const { field, value = '', message } = describeFinding(document, finding);
  const was = finding.params?.was ?? value;
  if (finding.rule === 'uncarried-type') return word('misfit-type', { type: was });
  if (gravest.includes(finding.rule) && finding.rule.includes('currency'))
    return word('misfit-currency', { currency: finding.params?.was ?? document.view(finding.record).role('currency') });
  if (finding.rule === 'uncarried-country') return word('misfit-country', { country: finding.params?.now });
  if (finding.rule === 'uncarried-account') return word('misfit-value', { field: word('account'), value: was });
  return field && value ? word('misfit-value', { field: fieldInSentence(labelOf(document, field)), value }) : message;
}

/** A table is at home where its payees' accounts are, as far as they agree. */
function countryOf(source: BankDocument, rows: readonly FileRecord[]): string | undefined {
  const { country, kind } = homeOf(source.layout);
  if (country || kind !== 'any') return country;
  const countries = new Set(rows.map((row) => accountForms(paymentOf(source.view(row)), 'counterparty', undefined).bankCountry));
  return countries.size === 1 ? [...countries][0] : undefined;
}

/** The same country's layouts for the same currency are the likeliest targets, then the standards. */
function distanceOf(country: string | undefined, currency: string | undefined, target: Layout, isNational: boolean): number {
  if (target.country !== country) return target.country ? 100 : 40;
  const only = target.implies?.currency;
  if (!country || only === currency || (only && !currency)) return 0;
  // A format for any currency serves at home too where it takes national bank codes.
  return !only && isNational ? 10 : 60;
}

const PAYEE_LISTS: readonly Kind[] = ['beneficiaries', 'templates'];

const collects = (source: BankDocument, rows: readonly FileRecord[]): boolean =>
  rows.some((row) => source.tallyOf(row).type === 'debit') || source.schema.roles.has('mandate.id');

function costOfKind(source: BankDocument, rows: readonly FileRecord[], kind: Kind): number {
  const own = homeOf(source.layout).kind;
  if (own !== 'any') return kind === own ? 0 : 1000;
  if (kind === 'debits') return collects(source, rows) ? -100 : 1000;
  return kind === 'payments' ? 0 : kind === 'payroll' ? 5 : 1000;
}

/** The user's own table can be converted to anything, so its columns must tell what it is. */
function makesSense(source: BankDocument, rows: readonly FileRecord[], { kind, table, country, implies }: Layout): boolean {
  if (source.layout.kind !== 'any' || table) return true;
  if (!holdsPayments(source)) return PAYEE_LISTS.includes(kind) || kind === 'employees';
  // A list that does not say whether it pays or collects may do either, but is seldom meant to collect.
  if (kind === 'debits') return collects(source, rows);
  // Amounts with no currency are hardly in that of another country's format, unless it is the euro and the payees can be paid in it.
  const home = countryOf(source, rows);
  const isForeign = home && country && country !== home && rows.every((row) => !source.tallyOf(row).currency);
  if (isForeign && (kind === 'payroll' || (implies?.currency && !(implies.currency === 'EUR' && EEA.has(home))))) return false;
  return MONEY_ORDERS.includes(kind) || PAYEE_LISTS.includes(kind);
}

async function tryTarget(source: BankDocument, rows: readonly FileRecord[], target: Layout): Promise<Trial> {
  const own = homeOf(source.layout);
  if (target.id === source.layout.id) return { layout: target, fit: 'same', cost: 0 };
  const refusal = whyNotConvertible(source.layout, target);
  if (refusal || !makesSense(source, rows, target))
    return { layout: target, fit: 'other-kind', reason: word(refusal?.id === 'download-only' ? 'handed-back' : 'other-kind'), cost: 0 };
  // A table takes everything, and is seldom what a bank is waiting for.
  if (target.table || target === own) return { layout: target, fit: 'fits', cost: target.table ? 500 : -1 };

  const { layout, plans, options } = planConversion(source, target, { rows });
  const assembly = await assemble(plans, layout, options);
  const { document } = assembly;
  const questions = questionsOf(document);
  const against = objections(assembly, new Set(questions.flatMap(({ keys }) => keys)));
  const lacking = questions.filter(({ once, name }) => !once && !/^(date$|balance\.)/.test(name));
  const lost = assembly.report.filter(({ outcome }) => outcome === 'left-out' || outcome === 'shortened');
  const cost =
    costOfKind(source, rows, target.kind) +
    (target.legacy ? 200 : 0) +
    distanceOf(
      countryOf(source, rows),
      rows[0] && source.tallyOf(rows[0]).currency,
      target,
      document.schema.roles.has('creditor.bank') && own.kind === 'any',
    ) +
    20 * new Set(against.map(({ rule, field }) => `${rule} ${field}`)).size +
    5 * lacking.length +
    2 * lost.length +
    questions.length;
  if (against.length > 0) return { layout, fit: 'misfit', reason: reasonAgainst(document, against), cost };
  if (holdsPayments(source) && PAYEE_LISTS.includes(target.kind)) return { layout, fit: 'list', reason: word('pays-nothing'), cost };
  if (lacking.length > 0)
    return {
      layout,
      fit: 'lacks',
      reason: word('lacks', { fields: lacking.map(({ label }) => inSentence(phrase(label))).join(', ') }),
      cost,
    };
  const isOver = layout.maxRows !== undefined && source.rowsIn(source.root).length > layout.maxRows;
  return { layout, fit: 'fits', reason: isOver ? word('needs-split', { max: layout.maxRows }) : undefined, cost };
}

/** The layouts that are worth trying, in the catalogue's order. Nothing is converted, so none is known to fit. */
export function candidatesFor(catalogue: Catalogue, source: BankDocument): Layout[] {
  const rows = source.layout.kind === 'any' ? sampleOf(source) : [];
  return catalogue.layouts.filter((layout) => !whyNotConvertible(source.layout, layout) && makesSense(source, rows, layout));
}

/** Every layout, by how well a sample of the batch converts to it: the best first. */
export async function rankTargets(catalogue: Catalogue, source: BankDocument): Promise<RankedTarget[]> {
  const rows = sampleOf(source);
  const trials: Trial[] = [];
  for (const layout of catalogue.layouts) trials.push(await tryTarget(source, rows, layout));
  return trials
    .sort((one, other) => FITS.indexOf(one.fit) - FITS.indexOf(other.fit) || one.cost - other.cost)
    .map(({ layout, fit, reason }) => ({ layout, fit, reason }));
}
