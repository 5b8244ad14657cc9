import type { ReactNode } from 'react';
import { phrase } from '../../messages/language';
import type { ExportPlan, ExportRequest } from '../protocol';
import { t } from '../texts';
import { Sign } from '../ui/Sign';

interface QuestionsProps {
  plan: ExportPlan;
  answers: ExportRequest['answers'];
  setAnswers(answers: ExportRequest['answers']): void;
  remember: boolean;
  setRemember(remember: boolean): void;
}

/** What the target needs and the source lacks. */
export function Questions({ plan: { asked, lacking }, answers, setAnswers, remember, setRemember }: QuestionsProps): ReactNode {
  if (asked.length + lacking.length === 0) return null;
  return (
    <section>
      <h3>{t('also-needs')}</h3>
      {asked.map(({ name, label, kind, codes, fault }) => {
        const control = {
          value: answers[name] ?? '',
          'aria-invalid': fault !== undefined,
          onChange: ({ target }: { target: { value: string } }) => setAnswers({ ...answers, [name]: target.value }),
        };
        return (
          <div key={name}>
            <label className="question">
              <span>{label}</span>
              {codes ? (
                <select {...control}>
                  <option value="" />
                  {Object.entries(codes).map(([code, meaning]) => (
                    <option key={code} value={code}>
                      {code === meaning ? code : `${code}: ${phrase(meaning)}`}
                    </option>
                  ))}
                </select>
              ) : (
                <input {...control} type={kind === 'date' ? 'date' : 'text'} spellCheck={false} />
              )}
            </label>
            {fault && (
              <p className="error answer-fault">
                <Sign of="error" />
                {fault}
              </p>
            )}
          </div>
        );
      })}
      {asked.length > 0 && (
        <label className="check quiet">
          <input type="checkbox" checked={remember} onChange={(event) => setRemember(event.target.checked)} />
          {t('remember-answers')}
        </label>
      )}
      {lacking.map(({ label, count }) => (
        <p key={label}>{t('lacking-in-rows', { what: label, count })}</p>
      ))}
    </section>
  );
}
