import { refusalSentence } from '../../messages/translate';
import { Refusal } from '../../model/refusal';
import { t } from '../texts';

export const sentenceFor = (cause: unknown): string =>
  cause instanceof Refusal
    ? refusalSentence(cause.id, cause.params)
    : t('own-fault', { reason: cause instanceof Error ? cause.message : String(cause) });
