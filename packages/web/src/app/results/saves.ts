// The files that results can be saved as.
import type { MethodsText, PageContent } from '@ccsflow/report/model.ts';
import { methodsAsText } from '@ccsflow/report/page/run/methods.tsx';
import type { Sheet } from '@ccsflow/tables';
import type { RunView } from '../../protocol/run.ts';
import { asset } from '../connections/assets.ts';
import { get, request } from '../connections/server.ts';
import { worker } from '../connections/worker.ts';
import type { Save } from './save-bar.tsx';

type SheetSource = () => Sheet | Promise<Sheet>;

export function tableSaves(stem: string, sheetOf: SheetSource): Save[] {
  return Object.entries({ Excel: '.xlsx', CSV: '.csv' }).map(([label, extension]) => ({
    label,
    fileName: stem + extension,
    content: async () => (await worker).format(await sheetOf(), stem + extension),
  }));
}

const libraries = [
  { label: 'MS-DIAL library', importer: 'msdial', fileName: 'library-msdial.txt' },
  { label: 'MZmine library', importer: 'mzmine', fileName: 'library-mzmine.csv' },
  { label: 'Skyline library', importer: 'skyline', fileName: 'library-skyline.csv' },
] as const;

export function predictionSaves(sheetOf: SheetSource): Save[] {
  return [
    ...tableSaves('predictions', sheetOf),
    ...libraries.map(({ label, importer, fileName }) => ({
      label,
      fileName,
      content: async () => (await worker).format(await sheetOf(), fileName, importer),
      advice: async () => (await worker).adviceFor(importer, fileName),
    })),
  ];
}

/** The page that the command line writes, with this content in it. */
export function pageSaves(content: PageContent): Save[] {
  const filled = async (): Promise<string> => {
    const page = new DOMParser().parseFromString(await asset('blank-report').text(), 'text/html');
    page.getElementById('content')!.textContent = JSON.stringify(content).replaceAll('<', '\\u003c');
    return `<!doctype html>\n${page.documentElement.outerHTML}\n`;
  };
  return pageAndMethods(filled, content.kind === 'report' ? content.methods : undefined);
}

export function savesOfRun(run: RunView): Save[] {
  const { comparison, location, rows } = run.report;
  const table = (): Promise<Sheet> => get(`runs/${run.id}/table`);
  if (comparison || location) return [...tableSaves(comparison ? 'pairs' : 'positions', table), ...reportSaves(run)];
  return [...(rows.length > 0 ? predictionSaves(table) : []), ...reportSaves(run)];
}

export function reportSaves({ id, report }: RunView): Save[] {
  const page = async (): Promise<string> => (await request(`runs/${id}/report`)).text();
  return pageAndMethods(page, report.methods);
}

function pageAndMethods(page: Save['content'], methods: MethodsText | undefined): Save[] {
  const saves = [{ label: 'Report', fileName: 'ccsflow-report.html', content: page }];
  if (methods) saves.push({ label: 'Methods', fileName: 'methods.txt', content: async () => methodsAsText(methods) });
  return saves;
}
