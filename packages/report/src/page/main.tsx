import { render } from 'preact';
import type { Gallery, Report } from '../model.ts';
import { GalleryPage } from './gallery.tsx';
import { ReportPage } from './report.tsx';
import './styles/base.css';
import './styles/ions.css';
import './styles/run.css';

const content = JSON.parse(document.getElementById('content')!.textContent) as Report | Gallery;
document.title = `${content.title} · ccsflow`;
render(
  content.kind === 'report' ? <ReportPage report={content} /> : <GalleryPage gallery={content} />,
  document.getElementById('page')!,
);
