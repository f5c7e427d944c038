import { render, type JSX } from 'preact';
import type { PageContent } from '../model.ts';
import { GalleryPage } from './gallery.tsx';
import { MatchesPage } from './match/matches.tsx';
import { ReportPage } from './report.tsx';
import './styles/index.css';

function pageOf(content: PageContent): JSX.Element {
  switch (content.kind) {
    case 'report':
      return <ReportPage report={content} />;
    case 'matches':
      return <MatchesPage matches={content} />;
    case 'gallery':
      return <GalleryPage gallery={content} />;
  }
}

const content = JSON.parse(document.getElementById('content')!.textContent) as PageContent;
document.title = `${content.title} · ccsflow`;
render(pageOf(content), document.getElementById('page')!);
