import { Fragment, type ReactNode } from 'react';
import { Welcome } from './open/Welcome';
import { Dialogs } from './shell/Dialogs';
import { Notices } from './shell/Notices';
import { TopBar } from './shell/TopBar';
import { Workbench } from './shell/Workbench';
import { activeTab, useStore } from './state/store';

export function App(): ReactNode {
  const [tab, language] = [useStore(activeTab), useStore((state) => state.language)];
  return (
    <>
      <TopBar />
      <Fragment key={language}>{tab ? <Workbench key={tab.summary.id} tab={tab} /> : <Welcome />}</Fragment>
      <Dialogs />
      <Notices />
    </>
  );
}
