import { Pager } from '@ccsflow/report/page/controls/pager.tsx';
import { Table, type TableColumn } from '@ccsflow/report/page/controls/table.tsx';
import { timeTaken } from '@ccsflow/report/page/format.ts';
import { useChoice } from '@ccsflow/report/page/state/address.ts';
import { usePages } from '@ccsflow/report/page/state/pages.ts';
import type { JSX } from 'preact';
import type { RunOutline } from '../../protocol/run.ts';
import { get } from '../connections/server.ts';
import { Problem } from '../controls/action.tsx';
import { RunButtons, StateBadge, startOf } from '../controls/run-controls.tsx';
import { usePolled } from '../state/polled.ts';
import { RunPage } from './run.tsx';

/** Every run in the server's cache, or the one that the address names. */
export function RunsTask(): JSX.Element {
  const id = useChoice('run');
  return id ? <RunPage key={id} id={id} /> : <RunList />;
}

function RunList(): JSX.Element {
  const { value: runs, error, refresh } = usePolled('runs', get<RunOutline[]>, () => false);
  const pages = usePages('page', runs ?? [], 15);
  const columns: TableColumn<RunOutline>[] = [
    { title: 'Started', cell: (run) => <a href={`#task=runs&run=${run.id}`}>{startOf(run)}</a> },
    { title: 'State', cell: (run) => <StateBadge run={run} /> },
    { title: 'Workflow', cell: ({ workflow }) => workflow },
    { title: 'Command', style: 'command', cell: ({ command }) => <code>{command}</code> },
    { title: 'Took', style: 'number', cell: durationOf },
    { title: '', style: 'buttons', cell: (run) => <RunButtons run={run} onChange={refresh} /> },
  ];
  return (
    <>
      <Problem text={error} />
      <div class="card runs">
        <Table columns={columns} items={pages.shown} />
        {runs?.length === 0 && <p class="empty">There are no runs yet. Start one under Predict.</p>}
        <Pager pages={pages} />
      </div>
    </>
  );
}

function durationOf({ started, ended }: RunOutline): string {
  return ended ? timeTaken((Date.parse(ended) - Date.parse(started)) / 1000) : '';
}
