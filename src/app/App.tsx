import { Fragment, type ReactNode } from 'react';
import { Welcome } from './home/Welcome';
import { Overview } from './overview/Overview';
import { useScreening } from './safeguards/use-screening';
import { Dialogs } from './shell/Dialogs';
import { Notices } from './shell/Notices';
import { TopBar } from './shell/TopBar';
import { Workbench } from './shell/Workbench';
import { activeTab, OVERVIEW, useStore } from './state/store';

export function App(): ReactNode {
  const [tab, language] = [useStore(activeTab), useStore((state) => state.language)];
  const isOverview = useStore(({ activeId, tabs, unopened }) => activeId === OVERVIEW && tabs.length + unopened.length > 0);
  useScreening();
  return (
    <>
      <TopBar />
      <Fragment key={language}>{tab ? <Workbench key={tab.summary.id} tab={tab} /> : isOverview ? <Overview /> : <Welcome />}</Fragment>
      <Dialogs />
      <Notices />
    </>
  );
}
