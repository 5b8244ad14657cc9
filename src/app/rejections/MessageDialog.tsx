import { useState, type ReactNode } from 'react';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { Message, Summary } from '../../protocol';
import { fileWith } from '../actions/bank-answers';
import { closeDialog } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { Modal } from '../ui/Modal';
import { MessageLines } from './MessageLines';

export function MessageDialog({ summary: { id, name, sendings } }: { summary: Summary }): ReactNode {
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState<number>();
  const [corrected, setCorrected] = useState<{ of: Message; as: Message }>();
  const { result, isCurrent } = useWorkerQuery(
    async (desk) => {
      const about = chosen ?? (await desk.sendingMeantBy(id, text));
      return about === undefined ? undefined : { about, understood: await desk.readMessage(id, about, text) };
    },
    [id, chosen, text, sendings.length],
    150,
  );
  const [sending, understood] = [chosen ?? result?.about, result?.understood];
  const message = corrected && corrected.of === understood ? corrected.as : understood;
  const correct = (changes: Partial<Message>): void =>
    understood && message && setCorrected({ of: understood, as: { ...message, ...changes } });
  const saysSomething =
    message &&
    (message.refusesFile || message.lines.some(({ says, payments, otherLines }) => says && (payments.length > 0 || otherLines?.length)));
  const apply = async (): Promise<void> => {
    if (message && sending !== undefined && (await fileWith((desk) => desk.applyMessage(id, sending, message)))) closeDialog();
  };
  const action = (
    <button className="primary" disabled={!isCurrent || !saysSomething} onClick={() => void apply()}>
      {t('mark-rows')}
    </button>
  );
  return (
    <Modal title={t('paste-rejection')} size="wide" actions={action}>
      {sendings.length > 0 && (
        <label className="question">
          <span>{t('message-about')}</span>
          <select
            value={sending ?? ''}
            aria-invalid={isCurrent && sending === undefined}
            onChange={(event) => setChosen(Number(event.target.value))}
          >
            {sending === undefined && <option value="">{t('which-sending')}</option>}
            <option value={0}>{t('as-opened', { name })}</option>
            {sendings.map((one, index) => (
              <option key={index} value={index + 1}>
                {t('saved-on', { number: index + 1, name: one.name, day: formatDay(one.day ?? '') })}
              </option>
            ))}
          </select>
        </label>
      )}
      <textarea
        className="code"
        data-autofocus
        rows={6}
        spellCheck={false}
        aria-label={t('paste-rejection')}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <p className="quiet">{t('message-note')}</p>
      {isCurrent && sending === undefined && <p className="warning">{t('which-sending-note')}</p>}
      {message && sending !== undefined && message.lines.length > 0 && (
        <>
          <MessageLines
            key={`${sending} ${understood?.lines.map((line) => line.text).join()}`}
            id={id}
            sending={sending}
            lines={message.lines}
            correct={(lines) => correct({ lines })}
          />
          <label className="check">
            <input type="checkbox" checked={message.refusesFile} onChange={(event) => correct({ refusesFile: event.target.checked })} />
            {t('refuses-file')}
          </label>
        </>
      )}
    </Modal>
  );
}
