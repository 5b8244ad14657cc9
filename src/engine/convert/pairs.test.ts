import { describe, expect, it } from 'vitest';
import { MONEY_ORDERS } from '../../model/layout';
import { accountForms, isSameAccount } from '../../rules/account-forms';
import { LAYOUTS } from '../../testing/catalogue';
import { CONTEXT } from '../../testing/documents';
import { accountOf, paymentOf, statedPayment, twinRole } from '../payment/payment';
import { allValues } from '../payment/portable-values';
import { assemble } from './assemble';
import { exampleDocument } from './build';
import { planConversion } from './convert';

const ORDERS = LAYOUTS.filter(({ kind }) => MONEY_ORDERS.includes(kind));

function hasError({ document, record }) {
  for (let holder = record; holder; holder = holder.parent) {
    const errors = document.findings.of(holder).filter(({ severity }) => severity === 'error');
    if (errors.some(({ field, rule }) => holder === record || (field && rule !== 'required'))) return true;
  }
  return false;
}

/** What differs of the things that a conversion must never change. */
function changedIn({ source, target }) {
  const [was, now] = [paymentOf(source), paymentOf(target)];
  const home = source.country ?? target.country;
  const sameAccount =
    !accountOf(was, 'counterparty') ||
    isSameAccount(accountForms(was, 'counterparty', home), accountForms(now, 'counterparty', target.country ?? home));
  const roles = ['amount', 'currency', 'type'].filter((role) => was[role] && was[role] !== now[role]);
  return sameAccount ? roles : [...roles, 'account'];
}

const wordsOf = (text) =>
  text
    .toUpperCase()
    .match(/[\p{L}\d]+/gu)
    ?.map((word) => word.replace(/^0+/, '')) ?? [];

/** The source's values whose words are nowhere in the result, and of which the report says nothing. */
function unlistedIn({ source, target }, report, row) {
  const { schema } = source.document;
  const found = wordsOf([...Object.values(allValues(target)), ...Object.values(paymentOf(target))].join(' ')).join('');
  const listed = report.filter(
    ({ outcome, rows }) => outcome !== 'kept' && outcome !== 'derived' && rows.some((entry) => entry.row === row),
  );
  const roles = Object.entries(statedPayment(source)).filter(
    ([role, value]) => value && schema.keysOf(role).length > 0 && !/^type$|bankCountry$/.test(role),
  );
  const others = Object.entries(allValues(source)).filter(([key]) => {
    const { technical, control } = schema.field(key) ?? {};
    return !technical && !control && schema.rolesOf(key).length === 0;
  });
  return [...roles, ...others].flatMap(([name, value]) => {
    const names = name === 'date' ? [name, 'processingDay'] : [name];
    const isListed = listed.some((entry) => names.includes(entry.name) || twinRole(entry.name, source.clientIsCredited) === name);
    return isListed || wordsOf(value).every((word) => found.includes(word)) ? [] : [`${name} “${value}”`];
  });
}

describe.each(ORDERS)('the example of $id', (layout) => {
  it('keeps its payments or has an error in every other layout, and loses nothing unlisted', async () => {
    const source = await exampleDocument(layout, CONTEXT);
    const faults = [];
    for (const target of ORDERS.filter((other) => other !== layout)) {
      const { plans, options } = planConversion(source, target, {});
      const assembly = await assemble(plans, target, options);
      const { report } = assembly;
      expect(assembly.document.rows).toHaveLength(source.rows.length);
      assembly.pairs.forEach((pair, index) => {
        const changed = hasError(pair.target) ? [] : changedIn(pair);
        for (const what of [...changed, ...unlistedIn(pair, report, index + 1)]) faults.push(`${target.id}, row ${index + 1}: ${what}`);
      });
    }
    expect(faults).toEqual([]);
  });
});
