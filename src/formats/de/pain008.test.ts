import { HELD_BY_SCHEMA, INCOMPLETE_IN_PROFILE, inSepaProfile } from '../../testing/cases/iso';
import { DIRECT_DEBIT, MISPLACED_ID } from '../../testing/cases/iso-debits';
import { describeRules, inEach } from '../../testing/describe-rules';
import { germanDebits } from './pain008';

const KINDS = {
  creditorReference: { creditorReferenceType: 'SCOR' },
  creditorId: { creditorIdKind: 'SEPA' },
  formerCreditorId: { formerCreditorKind: 'SEPA' },
};
const withKinds = (texts = {}) => Object.assign({ ...texts }, ...Object.keys(texts).map((key) => KINDS[key]));

// The schema takes a payment's type only whole, so no term of it is stated twice alone.
const standard = DIRECT_DEBIT.filter(({ rule, spoil }) => rule !== 'stated-at-both-levels' || spoil.charges || spoil.ultimateCreditor);

describeRules(
  germanDebits,
  [
    ...inSepaProfile(germanDebits, standard).map((spoilt) => ({
      ...spoilt,
      spoil: withKinds(spoilt.spoil),
      given: withKinds(spoilt.given),
    })),
    ...INCOMPLETE_IN_PROFILE,
    ...MISPLACED_ID.map((spoilt) => ({ ...spoilt, alongside: 'xml-withdrawn-element' })),
    ...inEach('must-be-empty', 'debtorBankId creditorBankId', 'NOTPROVIDED'),
  ],
  { unreachable: [...HELD_BY_SCHEMA, 'stated-at-both-levels'] },
);
