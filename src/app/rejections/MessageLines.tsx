import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { MessageLine } from '../../protocol';
import { useWorkerQuery } from '../state/use-worker-query';
import { money } from '../ui/format';

const SAYINGS = ['rejected', 'accepted', 'pending', 'unsure'] as const;
const SHOWN = 500;

const placesIn = (typed: string): number[] =>
  Array.from(typed.matchAll(/(\d{1,7})(?:\s*[-–]\s*(\d{1,7}))?/g)).flatMap(([, from, to = from]) =>
    Array.from({ length: Math.max(0, Number(to) - Number(from) + 1) }, (_, index) => Number(from) + index),
  );

interface MessageLinesProps {
  id: string;
  sending: number;
  lines: readonly MessageLine[];
  correct(lines: MessageLine[]): void;
}

/** How each line of the bank's message is understood, for the user to correct. */
export function MessageLines({ id, sending, lines, correct }: MessageLinesProps): ReactNode {
  const lists = lines.slice(0, SHOWN).map(({ payments }) => payments);
  const mentioned = useWorkerQuery((desk) => desk.mentioned(id, sending, lists), [id, sending, lists]).result;
  const change = (index: number, changes: Partial<MessageLine>): void =>
    correct(lines.map((line, at) => (at === index ? { ...line, ...changes } : line)));
  return (
    <>
      <table className="list message-lines" aria-label={t('understood')}>
        <thead>
          <tr>
            {(['message-line', 'message-says', 'message-payments', 'payment'] as const).map((heading) => (
              <th key={heading}>{t(heading)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.slice(0, SHOWN).map(({ text, says, payments, reason }, index) => (
            <tr key={index} className={says ? undefined : 'quiet'}>
              <td className="text">{text}</td>
              <td className="whole">
                <select
                  aria-label={`${t('message-says')}: ${text}`}
                  value={says ?? ''}
                  onChange={({ target }) => change(index, { says: SAYINGS.find((one) => one === target.value) })}
                >
                  <option value="">{t('says-nothing')}</option>
                  {SAYINGS.map((one) => (
                    <option key={one} value={one}>
                      {t(`says-${one}`)}
                    </option>
                  ))}
                </select>{' '}
                {says === 'rejected' && reason}
              </td>
              <td>
                <input
                  aria-label={`${t('message-payments')}: ${text}`}
                  size={8}
                  defaultValue={payments.join(', ')}
                  onChange={({ target }) => change(index, { payments: placesIn(target.value), says: says ?? 'rejected' })}
                />
              </td>
              <td className="text">
                {mentioned?.[index]
                  ?.map((payment) => (payment ? `${payment.name || payment.account} · ${money(payment)}` : t('no-such-payment')))
                  .join('; ')}
                {payments.length > (mentioned?.[index]?.length ?? Infinity) && ' …'}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {lines.length > SHOWN && <p className="quiet">{t('and-more', { count: lines.length - SHOWN })}</p>}
    </>
  );
}
