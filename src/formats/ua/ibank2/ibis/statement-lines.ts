import type { Field } from '../../../../model/field';
import type { Syntax } from '../../../../model/syntax';
import { fixedWidthPart, slotsOf } from '../../../../syntax/fixed-width';
import { filled, lineFile, type LineRole, type PartCodec, type PartMaker } from '../../../../syntax/lines';

const inHryvniaFile = ({ key }: Field): boolean => key !== 'currency' && !key.endsWith('InCurrency');

/** After the account comes a currency's number, as `0840`, or else a year. */
const statesCurrency = (line: string): boolean => /^0.{14}[0 ][ \d]{2}\d/.test(line);

/** The document's widths do not add up to the length that it states, so the figures after the dates go by their order. */
const looseBalanceLine: PartMaker = (fields, level) => {
  const fixed = fixedWidthPart()(fields, level);
  const figures = slotsOf(fields).slice(fields.findIndex(({ key }) => key === 'opening'));
  const start = figures[0]?.start ?? 0;
  return {
    ...fixed,
    read(line, context) {
      const found = line.slice(start).match(/[+-]|[^\s+-]+/g) ?? [];
      if (found.length !== figures.length) return fixed.read(line, context);
      const named = Object.fromEntries(figures.map(({ field }, index) => [field.key, found[index]]));
      return { values: { ...fixed.read(line.slice(0, start), context).values, ...filled(named) } };
    },
    write: (values, context) => fixed.write(values, context),
  };
};

function bothForms(make: PartMaker, ...[fields, level]: Parameters<PartMaker>): (inCurrency: unknown) => PartCodec {
  const [hryvnia, foreign] = [make(fields.filter(inHryvniaFile), level), make(fields, level)];
  return (inCurrency) => (inCurrency ? foreign : hryvnia);
}

const balanceLine: PartMaker = (fields, level) => {
  const formFor = bothForms(looseBalanceLine, fields, level);
  return {
    read: (line, context) => formFor(statesCurrency(line)).read(line, context),
    write: (values, context) => formFor(values.currency).write(values, context),
    refuses: formFor(true).refuses,
  };
};

const entryLine: PartMaker = (fields, level) => {
  const formFor = bothForms(fixedWidthPart(), fields, level);
  return {
    dependsOn: ['currency'],
    read: (line, context) => formFor(context.above('currency')).read(line, context),
    write: (values, context, previous) => formFor(context.above('currency')).write(values, context, previous),
    refuses: formFor(true).refuses,
  };
};

/** A payment request only informs: it has not been booked. */
const ROLES: Readonly<Record<string, LineRole>> = { 0: 'group', 1: 'row', 2: 'ignored' };

/** A currency account's lines have a currency, and a second figure after each sum. A hryvnia account's lack those fields. */
export const statementLines: Syntax = lineFile({
  family: 'fixed-width',
  encodings: ['windows-1251', 'cp1125', 'cp866'],
  encodingAssumed: true,
  parts: { group: balanceLine, row: entryLine },
  classify: (line) => ROLES[line.charAt(0)] ?? 'unknown',
});
