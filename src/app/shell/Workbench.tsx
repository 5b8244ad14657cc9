import { startTransition, useEffect, useState, type ReactNode } from 'react';
import { ApprovalPane } from '../approval/ApprovalPane';
import { ChangesPane } from '../changes/ChangesPane';
import { CompanyLine } from '../companies/CompanyLine';
import { HeaderPane } from '../forms/HeaderPane';
import { FindBar } from '../grid/FindBar';
import { Grid } from '../grid/Grid';
import { PaymentList } from '../grid/PaymentList';
import { RememberedLine } from '../open/RememberedLine';
import { FileNotes } from '../problems/FileNotes';
import { NoteBar } from '../problems/NoteBar';
import { FoldedProblems, Problems } from '../problems/Problems';
import { usePanel } from '../problems/use-panel';
import { RunScreen } from '../run/RunScreen';
import { SourcePane } from '../source/SourcePane';
import { useStore, type Tab } from '../state/store';
import { Balances } from '../statement/Balances';
import { useSmallScreen } from '../ui/small-screen';
import { StatusBar } from './StatusBar';
import { SummaryBar } from './SummaryBar';
import { Toolbar } from './Toolbar';

let wasDrawn = false;

/** Code is slow the first time that it runs, so the first workbench is drawn in short tasks and the page goes on answering. */
function useFrameDrawn(): boolean {
  const [isDrawn, setDrawn] = useState(wasDrawn);
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setDrawn((wasDrawn = true))));
    return () => clearTimeout(timer);
  }, []);
  return isDrawn;
}

export function Workbench({ tab }: { tab: Tab }): ReactNode {
  const { summary, pane } = tab;
  const finding = useStore((state) => state.finding);
  const isFrameDrawn = useFrameDrawn();
  const [panel, isSmall] = [usePanel(tab), useSmallScreen()];
  if (pane === 'run') return <RunScreen tab={tab} />;
  const notes = <FileNotes tab={tab} panel={panel} />;
  const hasLimits = summary.checked === 1 && summary.problems.length === 0 && !summary.readOnly;
  return (
    <>
      <SummaryBar tab={tab} />
      {tab.origin.remembered && <RememberedLine tab={tab} />}
      <CompanyLine tab={tab} />
      <Toolbar tab={tab} />
      <div className="workbench">
        {isSmall && panel.isOpen && <FoldedProblems summary={summary} />}
        <main>
          {pane === 'rows' && finding && <FindBar tab={tab} />}
          {pane === 'rows' && summary.periods && <Balances periods={summary.periods} />}
          {pane === 'rows' && isFrameDrawn && (isSmall ? <PaymentList tab={tab} /> : <Grid tab={tab}>{notes}</Grid>)}
          {pane === 'header' && <HeaderPane tab={tab} />}
          {pane === 'source' && <SourcePane tab={tab} />}
          {pane === 'changes' && <ChangesPane summary={summary} />}
          {pane === 'approval' && <ApprovalPane tab={tab} />}
          {hasLimits && (isSmall || pane !== 'rows') && <NoteBar>{notes}</NoteBar>}
        </main>
        {!isSmall && panel.isOpen && <Problems summary={summary} />}
      </div>
      <StatusBar tab={tab} />
    </>
  );
}
