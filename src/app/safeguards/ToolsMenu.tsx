import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Summary } from '../../protocol';
import { propose } from '../actions/commands';
import { openDialog } from '../state/store';
import { ask } from '../state/worker';
import { MenuButton, MenuItem } from '../ui/Menu';
import { download, holdsPayments, isOrder } from '../ui/format';

export function ToolsMenu({ summary }: { summary: Summary }): ReactNode {
  const { id, readOnly, errors, warnings, layout } = summary;
  const saveFindings = async (): Promise<void> => (await ask((desk) => desk.findingsBook(id)))?.forEach(download);
  return (
    <MenuButton label={t('tools')}>
      {holdsPayments(summary) && <MenuItem label={t('paste-rejection')} run={() => openDialog({ is: 'message' })} />}
      {isOrder(summary) && <MenuItem label={t('renew-ids')} run={() => void propose(t('renew-ids'), { do: 'renew-ids' })} />}
      {(isOrder(summary) || layout.kind === 'any') && <MenuItem label={t('duplicates')} run={() => openDialog({ is: 'duplicates' })} />}
      {(holdsPayments(summary) || layout.kind === 'statement') && (
        <MenuItem label={t('was-it-paid')} run={() => openDialog({ is: 'paid' })} />
      )}
      <MenuItem label={t('compare')} run={() => openDialog({ is: 'compare' })} />
      {!readOnly && <MenuItem label={t('replacements')} run={() => openDialog({ is: 'replacements' })} />}
      <MenuItem label={t('save-findings')} disabled={errors + warnings === 0} run={() => void saveFindings()} />
    </MenuButton>
  );
}
