import '@ccsflow/report/page/styles/index.css';
import { render } from 'preact';
import { Application } from './application.tsx';
import { loadWork } from './state/work.ts';
import './styles/frame.css';
import './styles/controls.css';
import './styles/input.css';
import './styles/results.css';

// A file that misses its card would otherwise be opened in place of the page.
for (const name of ['dragover', 'drop'] as const) {
  addEventListener(name, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}

void loadWork().then((work) => render(<Application loaded={work} />, document.getElementById('page')!));
