import { startTransition, useEffect, useState, type ReactNode } from 'react';
import { ApprovalPane } from '../approval/ApprovalPane';
import { ChangesPane } from '../changes/ChangesPane';
import { CompanyLine } from '../companies/CompanyLine';
import { HeaderPane } from '../forms/HeaderPane';
import { FindBar } from '../grid/FindBar';
import { Grid } from '../grid/Grid';
import { RememberedLine } from '../open/RememberedLine';
import { Problems } from '../problems/Problems';
import { RunScreen } from '../run/RunScreen';
import { SourcePane } from '../source/SourcePane';
import { useStore, type Tab } from '../state/store';
import { Balances } from '../statement/Balances';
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
  if (pane === 'run') return <RunScreen tab={tab} />;
  return (
    <>
      <SummaryBar tab={tab} />
      {tab.origin.remembered && <RememberedLine tab={tab} />}
      <CompanyLine tab={tab} />
      <Toolbar tab={tab} />
      <div className="workbench">
        <main>
          {pane === 'rows' && finding && <FindBar tab={tab} />}
          {pane === 'rows' && summary.periods && <Balances periods={summary.periods} />}
          {pane === 'rows' && isFrameDrawn && <Grid tab={tab} />}
          {pane === 'header' && <HeaderPane tab={tab} />}
          {pane === 'source' && <SourcePane tab={tab} />}
          {pane === 'changes' && <ChangesPane summary={summary} />}
          {pane === 'approval' && <ApprovalPane tab={tab} />}
        </main>
        <Problems summary={summary} />
      </div>
      <StatusBar tab={tab} />
    </>
  );
}
