import { inSepaProfile } from '../../testing/cases/iso';
import { DIRECT_DEBIT } from '../../testing/cases/iso-debits';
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
    ...inEach('must-be-empty', 'debtorBankId creditorBankId', 'NOTPROVIDED'),
  ],
  { unreachable: ['stated-at-both-levels'] },
);
