import type { ReactNode } from 'react';
import { formatDay, phrase } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { Asked, Decision, ExportPlan } from '../../protocol';
import { Sign } from '../ui/Sign';

export const valueInWords = ({ value, meanings }: Decision): string => meanings[value] ?? formatDay(value);

export const unsettledIn = ({ asked }: ExportPlan): Asked[] => asked.filter(({ is, isAnswered }) => is === 'decision' && !isAnswered);

/** Its choices differ in cost or day, so nothing is saved until the user has chosen. */
export const isWeighty = ({ decisions }: Asked): boolean => decisions.some((decision) => decision.isWeighty);

/** A day or a bank code, of which no list can be given. */
const isTyped = ({ kind, codes, decisions }: Asked): boolean =>
  kind === 'date' || (kind === 'identifier' && !codes && decisions.every(({ choices }) => choices.length === 1));

/** What a list offers, with the empty choice first. */
function optionsOf(asked: Asked): [value: string, text: string][] | undefined {
  const { is, decisions, codes } = asked;
  if (is === 'column') return Object.entries(codes ?? {});
  if (decisions.length === 0 || isTyped(asked))
    return (
      codes && [
        ['', ''],
        ...Object.entries(codes).map(([code, meaning]): [string, string] => [
          code,
          code === meaning ? code : `${code}: ${phrase(meaning)}`,
        ]),
      ]
    );
  const choices = new Map(decisions.flatMap(({ choices: own, meanings }) => own.map((choice) => [choice, meanings[choice] ?? choice])));
  return [['', isWeighty(asked) ? t('choose') : t('assumed-value', { value: decisions.map(valueInWords).join(', ') })], ...choices];
}

interface PromptProps {
  asked: Asked;
  answer: string;
  setAnswer(answer: string): void;
}

export function Prompt({ asked, answer, setAnswer }: PromptProps): ReactNode {
  const { label, kind, fault, decisions } = asked;
  const options = optionsOf(asked);
  const control = {
    value: options && !options.some(([value]) => value === answer) ? (asked.preset ?? '') : answer,
    'aria-invalid': fault !== undefined,
    onChange: ({ target }: { target: { value: string } }) => setAnswer(target.value),
  };
  const count = decisions.reduce((sum, decision) => sum + decision.count, 0);
  return (
    <div className="prompt">
      <label className="question">
        <span>{label}</span>
        {options ? (
          <select {...control}>
            {options.map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </select>
        ) : (
          <input {...control} type={kind === 'date' ? 'date' : 'text'} placeholder={decisions[0]?.value} spellCheck={false} />
        )}
      </label>
      {decisions[0] && (
        <small className="quiet">
          {decisions[0].reason} ({t('rows', { count })})
        </small>
      )}
      {fault && (
        <p className="error answer-fault">
          <Sign of="error" />
          {fault}
        </p>
      )}
    </div>
  );
}
