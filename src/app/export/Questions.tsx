import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Asked, ExportPlan, ExportRequest } from '../../protocol';
import { isWeighty, Prompt, valueInWords } from './Prompt';

interface AnswersProps {
  plan: ExportPlan;
  answers: ExportRequest['answers'];
  setAnswers(answers: ExportRequest['answers']): void;
}

const promptsFor = (asked: readonly Asked[], { answers, setAnswers }: AnswersProps): ReactNode =>
  asked.map((one) => (
    <Prompt
      key={one.name}
      asked={one}
      answer={answers[one.name] ?? ''}
      setAnswer={(answer) => setAnswers({ ...answers, [one.name]: answer })}
    />
  ));

/** Next month's file must not get this month's date, balance or reference. */
export const isLasting = ({ is, kind, isExpected = false }: Asked): boolean =>
  (is !== 'offer' || isExpected) && kind !== 'date' && kind !== 'amount';

/** What the target needs and the source lacks, and what was assumed in its place. */
export function Questions(props: AnswersProps & { remember: boolean; setRemember(remember: boolean): void }): ReactNode {
  const { plan, remember, setRemember } = props;
  const { asked, lacking, earlier } = plan;
  const needed = asked.filter((one) => one.is === 'question' || one.isExpected || isWeighty(one));
  const assumed = asked.filter((one) => one.is === 'decision' && !isWeighty(one));
  const columns = asked.filter((one) => one.is === 'column');
  return (
    <>
      {needed.length + lacking.length > 0 && (
        <section>
          <h3>{t('also-needs')}</h3>
          {promptsFor(needed, props)}
          {lacking.map(({ label, count }) => (
            <p key={label}>{t('lacking-in-rows', { what: label, count })}</p>
          ))}
        </section>
      )}
      {assumed.length + earlier.length > 0 && (
        <section>
          <h3>{t('assumed')}</h3>
          {promptsFor(assumed, props)}
          {earlier.map((decision, index) => (
            <p key={index}>{t('assumed-earlier', { what: decision.label, value: valueInWords(decision) })}</p>
          ))}
        </section>
      )}
      {columns.length > 0 && (
        <details className="other-columns" open={lacking.length > 0 || columns.some(({ preset }) => preset !== '-')}>
          <summary>{t('other-columns', { headings: columns.map(({ label }) => label).join(', ') })}</summary>
          {promptsFor(columns, props)}
        </details>
      )}
      {asked.some(isLasting) && (
        <label className="check quiet">
          <input type="checkbox" checked={remember} onChange={(event) => setRemember(event.target.checked)} />
          {t('remember-answers')}
        </label>
      )}
    </>
  );
}

/** The optional values that people want to set. */
export function Offers(props: AnswersProps): ReactNode {
  const offers = props.plan.asked.filter(({ is, isExpected }) => is === 'offer' && !isExpected);
  return (
    offers.length > 0 && (
      <section>
        <h3>{t('set-on-all')}</h3>
        {promptsFor(offers, props)}
      </section>
    )
  );
}
