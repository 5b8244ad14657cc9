import type { ReactNode } from 'react';
import { ChangesPane } from '../changes/ChangesPane';
import { HeaderPane } from '../forms/HeaderPane';
import { FindBar } from '../grid/FindBar';
import { Grid } from '../grid/Grid';
import { Problems } from '../problems/Problems';
import { SourcePane } from '../source/SourcePane';
import { useStore, type Tab } from '../state/store';
import { StatusBar } from './StatusBar';
import { SummaryBar } from './SummaryBar';
import { Toolbar } from './Toolbar';

export function Workbench({ tab }: { tab: Tab }): ReactNode {
  const { summary, pane } = tab;
  const finding = useStore((state) => state.finding);
  return (
    <>
      <SummaryBar tab={tab} />
      <div className="workbench">
        <main>
          <Toolbar tab={tab} />
          {pane === 'rows' && finding && <FindBar tab={tab} />}
          {pane === 'rows' && <Grid tab={tab} />}
          {pane === 'header' && <HeaderPane tab={tab} />}
          {pane === 'source' && <SourcePane tab={tab} />}
          {pane === 'changes' && <ChangesPane summary={summary} />}
        </main>
        <Problems summary={summary} />
      </div>
      <StatusBar tab={tab} />
    </>
  );
}
