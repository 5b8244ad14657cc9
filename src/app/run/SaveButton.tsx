import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { RunPlan, RunRequest } from '../../protocol';

const cautionsIn = ({ findings, files }: RunPlan): string[] => [
  ...findings.map(({ rule, file, row }) => `${rule} ${file} ${row}`),
  ...files.flatMap(({ format, decisions }) => decisions.map(({ label }) => `${format} ${label}`)),
];

interface SaveButtonProps {
  plan: RunPlan;
  request: RunRequest;
  /** Nothing in the plan stands in the way. */
  isReady: boolean;
  isCurrent: boolean;
  save(): void;
}

/**
 * Pressing it enters the part payment that was being typed, and so outdates the plan. Such a press waits for the new plan, and counts
 * unless that has a caution which the user has not seen, or the request has changed again.
 */
export function SaveButton({ plan, request, isReady, isCurrent, save }: SaveButtonProps): ReactNode {
  const [isPressed, setPressed] = useState(false);
  const waiting = useRef<{ seen: ReadonlySet<string>; asked: string }>(undefined);
  const asked = JSON.stringify(request);
  const resume = useEffectEvent(() => {
    const press = waiting.current;
    waiting.current = undefined;
    if (isReady && press?.asked === asked && cautionsIn(plan).every((caution) => press.seen.has(caution))) save();
  });
  useEffect(() => void (isCurrent && resume()), [isCurrent]);
  const onClick = (): void => {
    setPressed(false);
    if (isCurrent) save();
    else waiting.current = { seen: new Set(cautionsIn(plan)), asked };
  };
  return (
    <button
      className="primary large"
      disabled={!isReady || !(isCurrent || isPressed)}
      onPointerDown={() => setPressed(true)}
      onClick={onClick}
    >
      {t('save-files')}
    </button>
  );
}
