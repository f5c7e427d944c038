import { useChoice } from '@ccsflow/report/page/state/address.ts';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { installation } from './connections/assets.ts';
import { firstWork, useDesk, type Work } from './state/work.ts';
import { CalibrateTask } from './tasks/calibrate.tsx';
import { CompareTask } from './tasks/compare.tsx';
import { LocateTask } from './tasks/locate.tsx';
import { MatchTask } from './tasks/match.tsx';
import { PredictTask } from './tasks/predict.tsx';
import { usePrediction } from './tasks/prediction.ts';
import { RunsTask } from './tasks/runs.tsx';

const tasks = [
  {
    name: 'Predict',
    title: 'Predict collision cross sections',
    lead: 'Give structures, and get the CCS of each ion with its 90% interval. Click a result to see more.',
    View: PredictTask,
  },
  {
    name: 'Match',
    title: 'Match features to candidates',
    lead: 'Ranks the candidates for each measured m/z by how well their CCS fits, with the probability of each.',
    View: MatchTask,
  },
  {
    name: 'Compare',
    title: 'Compare isomers',
    lead: 'Says for each pair how much the two differ, and whether your instrument is likely to separate them.',
    View: CompareTask,
  },
  {
    name: 'Locate',
    title: 'Locate a modification',
    lead: "Ranks the positions at which a parent may have been modified, by the metabolite's measured CCS.",
    View: LocateTask,
  },
  {
    name: 'Calibrate',
    title: 'Calibrate to your standards',
    lead: 'Puts predictions on the scale of your own instrument. About 20 standards are enough.',
    View: CalibrateTask,
  },
  {
    name: 'Runs',
    title: 'Runs',
    lead: 'Those started here and those started from a terminal. A run goes on when this tab is closed.',
    View: RunsTask,
  },
].filter(({ name }) => name !== 'Runs' || installation.hasServer);

export function Application({ loaded }: { loaded: Work }): JSX.Element {
  const desk = useDesk(loaded);
  const chosen = useChoice('task');
  const task = tasks.find(({ name }) => name.toLowerCase() === chosen) ?? tasks[0]!;
  // Match uses it too, and a long table is not predicted again at each visit.
  const prediction = usePrediction(desk);
  useEffect(() => void (document.title = `${task.name} · ccsflow`), [task]);
  const forget = (): void => {
    if (confirm('Remove your tables and settings from this browser?'))
      desk.change({ ...firstWork, calibration: undefined });
  };
  return (
    <>
      <header class="application">
        <Brand />
        <nav>
          {tasks.map(({ name }) => (
            <a href={`#task=${name.toLowerCase()}`} aria-current={name === task.name ? 'page' : undefined}>
              {name}
            </a>
          ))}
        </nav>
        <p class="facts">
          {installation.hasServer ? `Connected to ${location.hostname}` : 'Offline: no structure leaves this computer'}
        </p>
      </header>
      <main class="application">
        <h1>{task.title}</h1>
        <p class="lead">{task.lead}</p>
        {!desk.isKept && <p class="warning">This browser does not let the page keep your work. A reload loses it.</p>}
        <task.View desk={desk} prediction={prediction} />
      </main>
      <footer>
        ccsflow {installation.version}, with OpenChemLib, RDKit, Indigo, Observable Plot, 3Dmol.js and dagre. Your work
        is kept in this browser.{' '}
        <button class="link" onClick={forget}>
          Forget it
        </button>
      </footer>
    </>
  );
}

/** Two mobility peaks, and the name. */
function Brand(): JSX.Element {
  return (
    <div class="brand">
      <svg viewBox="0 0 36 24" aria-hidden="true">
        <path d="M1 22C9 22 9 2 13 2S17 19 20 19S22 10 25 10S28 22 35 22" />
      </svg>
      ccsflow
    </div>
  );
}
