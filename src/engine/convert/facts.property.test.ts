import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays } from '../../model/day';
import { MONEY_ORDERS } from '../../model/layout';
import { accountForms, isSameAccount } from '../../rules/account-forms';
import { bankingDayFrom, ENGLAND } from '../../rules/calendars';
import { decode, encode } from '../../syntax/encoding/code-pages';
import { LAYOUTS } from '../../testing/catalogue';
import { CONTEXT, findingsOf } from '../../testing/documents';
import { schemaOf } from '../document/schema';
import { exportBatch } from '../export/export';
import { openDocument } from '../open/open';
import { newRowOf } from '../payment/new-row';
import { accountOf, nameOf, paymentOf } from '../payment/payment';
import { buildDocument } from './build';

const ORDERS = LAYOUTS.filter(({ kind }) => MONEY_ORDERS.includes(kind));
const { today } = CONTEXT.clock;
const TARGETS = 10;
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const WORDS = ['INVOICE', 'ORDER', 'FOR', 'GOODS', 'DELIVERED', 'IN', 'NOVEMBER', 'CONTRACT', 'AND', 'SERVICES'];
const number = fc.integer({ min: 100_000, max: 999_999_999 }).map(String);
const text = (most, word) => fc.array(word, { minLength: 1, maxLength: most, size: 'max' }).map((words) => words.join(' '));

const variation = fc.record({
  charges: sometimes(fc.constantFrom('shared', 'payer', 'payee')),
  priority: sometimes(fc.constantFrom('normal', 'urgent', 'instant')),
  date: sometimes(fc.integer({ min: 1, max: 20 }).map((days) => addDays(today, days))),
  message: sometimes(text(22, fc.oneof(fc.constantFrom(...WORDS), number))),
  name: sometimes(text(7, fc.constantFrom(...WORDS))),
  payee: sometimes(
    fc.constantFrom(
      { account: 'DE89370400440532013000', bic: 'COBADEFFXXX' },
      { account: '12345678', bank: '062000', bic: 'CTBAAU2S' },
      { account: '66374958', bank: '089999', bankCountry: 'GB' },
      { account: '3208107740', bank: '0100', bankCountry: 'CZ' },
    ),
  ),
});

function varied(example, { name, payee, ...facts }) {
  const side = Object.keys(example).some((key) => key.startsWith('counterparty.')) ? 'counterparty' : 'creditor';
  const ofPayee = Object.entries({ name, ...payee }).map(([fact, value]) => [`${side}.${fact}`, value]);
  const kept = Object.entries(example).filter(([key]) => !payee || !new RegExp(`^${side}\\.(account|iban|number|bank|bic)`).test(key));
  return Object.fromEntries([...kept, ...[...Object.entries(facts), ...ofPayee].filter(([, value]) => value)]);
}

const DAMAGES = {
  none: (lines) => lines,
  'a line lost': (lines, at) => lines.toSpliced(at, 1),
  'a line twice': (lines, at) => lines.toSpliced(at, 0, lines[at]),
  'two lines joined': (lines, at) => lines.toSpliced(at, 2, lines[at].trimEnd() + (lines[at + 1] ?? '')),
  'a line cut': (lines, at) => lines.with(at, lines[at].replace(/[^]{0,25}(\r?\n)?$/, '$1')),
  'the end cut': (lines, at) => lines.slice(0, at + 1),
  'a line first': (lines, at) => [lines[at], ...lines.toSpliced(at, 1)],
};

/** A file of the layout with varied payments, as some other program may have written it. */
async function fileOf(layout, variations, damage, place) {
  const examples = layout.example(today);
  const newRows = variations.map((one, index) =>
    newRowOf(schemaOf(layout), { ...varied(examples[index % examples.length], one), amount: `${101 + index}.00` }),
  );
  const { document } = await buildDocument(layout, newRows, { ...CONTEXT, stem: 'batch' });
  const { parts, withheld } = await exportBatch(document, { force: true });
  if (withheld) return undefined;
  const { encoding } = document.storage.form;
  const spoil = ({ name, bytes }) => {
    const lines = decode(bytes, encoding).match(/[^\n]*\n|[^\n]+/g);
    return { name, bytes: encode(DAMAGES[damage](lines, place % lines.length).join(''), encoding) };
  };
  const isText = !['workbook', 'dbf'].includes(layout.syntax.family);
  const files = isText ? parts[0].files.map(spoil) : parts[0].files;
  return files[0].bytes.length > 2 ? openDocument(files, { ...CONTEXT, layout }) : undefined;
}

const bare = (value = '') => value.toUpperCase().replace(/[^\p{L}\d]/gu, '');
const numbersIn = (value = '') => value.match(/\d{6,}/g) ?? [];
const isPlain = (value) => value !== undefined && /^[A-Z\d\s]+$/.test(value);

/** Bacs files and HSBC's NURG rows state the day before the money arrives. */
const payDayOf = (row, { date }) =>
  date && (row.variant === 'bacs' || row.document.layout.id === 'gb.bacs18') ? bankingDayFrom(date, ENGLAND, 1) : date;

/** By each fact that differs between a row and what its saved file reads as, the rules that may name it. */
function differences(from, to) {
  const [was, now] = [paymentOf(from), paymentOf(to)];
  const [home, found] = [from.country ?? to.country, {}];
  const [before, after] = [accountForms(was, 'counterparty', home), accountForms(now, 'counterparty', to.country ?? home)];
  const LOST = ['text-cut', 'fact-lost', 'no-place'];
  for (const role of ['amount', 'currency', 'type']) if (was[role] && was[role] !== now[role]) found[role] = [];
  if (accountOf(was, 'counterparty') && !isSameAccount(before, after)) found.account = [];
  if (was['counterparty.bank'] && !after.iban && !bare(`${after.bank}${after.number}`).includes(bare(before.bank).replace(/^\D*0*/, '')))
    found.bank = LOST;
  if (payDayOf(from, was) !== payDayOf(to, now)) found.date = LOST;
  if ((was.charges ?? 'shared') !== (now.charges ?? 'shared')) found.charges = [...LOST, 'term-changed'];
  if ((was.priority ?? 'normal') !== (now.priority ?? 'normal')) found.priority = [...LOST, 'term-changed'];
  const texts = bare([now.message, now.reference, now['mandate.id']].join(''));
  if (isPlain(was.message) && !texts.includes(bare(was.message))) found.message = LOST;
  const [name, named] = [nameOf(was, 'counterparty'), bare(`${nameOf(now, 'counterparty')}${now['counterparty.address']}`)];
  if (isPlain(name) && !name.split(/\s+/).every((word) => named.includes(word))) found.name = LOST;
  return found;
}

/** What a conversion passed over in silence. Gives nothing where it wrote no file, or one with errors. */
async function silencesOf(source, target) {
  const [example] = target.example(today);
  const ofClient = target.kind === 'debits' ? /^(client|creditor|mandate)\./ : /^(client|debtor|batch)\./;
  const reply = ({ is, name }) => (is === 'question' ? (example[name] ?? ownAccountIn(example, name, ofClient)) : undefined);
  const { parts, verdict, decisions, answers } = await exportBatch(source, { target, reply, afresh: true });
  const [{ document, files }] = parts;
  const isDamaged = findingsOf(source).some(({ rule }) =>
    /^(unknown-line|control-total|control-count|surplus-cells|xml-malformed)$/.test(rule),
  );
  if (isDamaged && !findingsOf(document).some(({ rule, severity }) => severity === 'error' || rule.startsWith('source-')))
    return ['damage'];
  if (verdict === 'errors') return undefined;

  const saved = await openDocument(files, { ...CONTEXT, layout: target });
  if (saved.rows.length !== source.rows.length) return ['count'];
  const findings = findingsOf(document);
  return document.rows.flatMap((record, index) => {
    const from = source.view(source.rows[document.provenance.originalOf(record).number - 1]);
    const to = saved.view(saved.rows[index]);
    const rules = findings.filter(({ row, scope }) => scope !== 'row' || row === index + 1).map(({ rule }) => rule);
    const isDecided = (fact) => !from.role(fact) && (fact in answers || decisions.some(({ name }) => name.endsWith(fact)));
    const silent = Object.entries(differences(from, to)).filter(
      ([fact, naming]) => !naming.some((rule) => rules.includes(rule)) && !isDecided(fact),
    );
    const message = from.role('message');
    const cutNumbers = isPlain(message)
      ? numbersIn(to.role('message')).filter((one) => !message.includes(one) || !numbersIn(message).includes(one))
      : [];
    return [
      ...silent.map(([fact]) => fact),
      ...cutNumbers.filter((one) => numbersIn(message).some((whole) => whole.startsWith(one))).map(() => 'number'),
    ];
  });
}

function ownAccountIn(example, name, ofClient) {
  const fact = name.replace(/^\w+\./, '').replace('account', '(account|iban|number)');
  return Object.entries(example).find(([key]) => ofClient.test(key) && new RegExp(`\\.${fact}$`).test(key))?.[1];
}

describe('each fact of a payment survives a conversion, or is named by a finding or a decision', () => {
  it.each(ORDERS.map((layout, index) => [layout.id, layout, index]))('from %s', async (_id, layout, index) => {
    const batch = fc.record({
      variations: fc.array(variation, { minLength: 1, maxLength: 3 }),
      damage: fc.oneof(fc.constant('none'), fc.constantFrom(...Object.keys(DAMAGES))),
      place: fc.nat(200),
      targets: fc.shuffledSubarray(ORDERS, { minLength: TARGETS, maxLength: TARGETS }),
    });
    const silences = [];
    let written = 0;
    // Its own example, made afresh, is always written.
    const plain = { variations: [{}, {}], damage: 'none', place: 0, targets: [layout] };
    for (const { variations, damage, place, targets } of [plain, ...fc.sample(batch, { seed: 21_000 + index, numRuns: 5 })]) {
      const source = await fileOf(layout, variations, damage, place);
      for (const target of source?.rows.length > 0 ? targets : []) {
        const silent = await silencesOf(source, target);
        if (silent) written++;
        if (silent?.length > 0) silences.push(`${target.id}: ${silent} in ${JSON.stringify({ variations, damage, place })}`);
      }
    }
    expect(silences).toEqual([]);
    expect(written).toBeGreaterThan(0);
  });
});
