import { Fragment, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { LayoutCard } from '../../protocol';
import { closeTab, hasWork } from '../actions/tabs';
import { AddressDialog } from '../changes/AddressDialog';
import { PreviewDialog } from '../changes/PreviewDialog';
import { CompaniesDialog } from '../companies/CompaniesDialog';
import { CompareDialog } from '../compare/CompareDialog';
import { DesignerDialog } from '../designer/DesignerDialog';
import { ExportDialog } from '../export/ExportDialog';
import { MergeDialog } from '../export/MergeDialog';
import { ReportTable } from '../export/ReportTable';
import { useCandidates } from '../export/use-candidates';
import { RowDialog } from '../forms/RowDialog';
import { LibraryDialog } from '../library/LibraryDialog';
import { PasteDialog } from '../open/PasteDialog';
import { ReadingDialog } from '../open/ReadingDialog';
import { ExportManyDialog } from '../overview/ExportManyDialog';
import { FixManyDialog } from '../overview/FixManyDialog';
import { MessageDialog } from '../rejections/MessageDialog';
import { DuplicatesDialog } from '../safeguards/DuplicatesDialog';
import { ReplacementsDialog } from '../safeguards/ReplacementsDialog';
import { LineDialog } from '../source/LineDialog';
import { activeTab, closeDialog, tabWithId, useStore, type Dialog, type Tab } from '../state/store';
import { PaidDialog } from '../statement/PaidDialog';
import { PrivacyDialog } from '../storage/PrivacyDialog';
import { Modal } from '../ui/Modal';
import { ShortcutsDialog } from './ShortcutsDialog';

function CloseDialog({ ids }: { ids: readonly string[] }): ReactNode {
  const discard = (): void => {
    closeDialog();
    ids.forEach(closeTab);
  };
  const action = (
    <button className="danger" onClick={discard}>
      {t('close-discard')}
    </button>
  );
  const withWork = ids.flatMap((id) => tabWithId(id) ?? []).filter(hasWork);
  return (
    <Modal title={ids.length > 1 ? t('close-files') : t('close-file', { name: tabWithId(ids[0])?.summary.name })} actions={action}>
      <p>{t(ids.length > 1 ? 'close-files-note' : 'close-note')}</p>
      {ids.length > 1 && (
        <ul>
          {withWork.map(({ summary }) => (
            <li key={summary.id}>{summary.name}</li>
          ))}
        </ul>
      )}
    </Modal>
  );
}

function contentOf(dialog: Dialog, tab: Tab | undefined, candidates: readonly LayoutCard[]): ReactNode {
  switch (dialog.is) {
    case 'export':
      return tab && <ExportDialog key={tab.summary.id} tab={tab} format={dialog.format} candidates={candidates} />;
    case 'row':
      return tab && <RowDialog tab={tab} />;
    case 'message':
      return tab && <MessageDialog summary={tab.summary} />;
    case 'replacements':
      return tab && <ReplacementsDialog layout={tab.summary.layout} />;
    case 'compare':
      return tab && <CompareDialog summary={tab.summary} />;
    case 'paid':
      return tab && <PaidDialog summary={tab.summary} />;
    case 'duplicates':
      return <DuplicatesDialog />;
    case 'shortcuts':
      return <ShortcutsDialog />;
    case 'paste':
      return <PasteDialog />;
    case 'merge':
      return <MergeDialog />;
    case 'companies':
      return <CompaniesDialog {...dialog} />;
    case 'privacy':
      return <PrivacyDialog />;
    case 'designer':
      return <DesignerDialog />;
    case 'library':
      return <LibraryDialog {...dialog} />;
    case 'preview':
      return <PreviewDialog {...dialog} />;
    case 'addresses':
      return <AddressDialog {...dialog} />;
    case 'reading':
      return <ReadingDialog {...dialog} />;
    case 'line':
      return <LineDialog {...dialog} />;
    case 'close':
      return <CloseDialog ids={dialog.ids} />;
    case 'fix-many':
      return <FixManyDialog ids={dialog.ids} />;
    case 'export-many':
      return <ExportManyDialog ids={dialog.ids} />;
    case 'merged':
      return (
        <Modal title={t('what-changes')} size="wide">
          <ReportTable report={dialog.report} />
        </Modal>
      );
  }
}

/** Two dialogs of one kind in a row must not share their state. */
const numbers = new WeakMap<Dialog, number>();
let lastNumber = 0;

export function Dialogs(): ReactNode {
  const [dialog, tab] = [useStore((state) => state.dialogs[0]), useStore(activeTab)];
  const candidates = useCandidates(tab?.summary.id);
  if (!dialog) return null;
  if (!numbers.has(dialog)) numbers.set(dialog, ++lastNumber);
  return <Fragment key={numbers.get(dialog)}>{contentOf(dialog, tab, candidates)}</Fragment>;
}
