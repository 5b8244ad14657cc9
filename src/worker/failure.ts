import { t } from '../messages/page-texts';
import { refusalSentence } from '../messages/translate';
import { Refusal } from '../model/refusal';

export const sentenceFor = (cause: unknown): string =>
  cause instanceof Refusal
    ? refusalSentence(cause.id, cause.params)
    : t('own-fault', { reason: cause instanceof Error ? cause.message : String(cause) });
