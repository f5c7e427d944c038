import { InputError, listRuns, openRun, type RecordedRun } from '@ccsflow/core';
import { builtInPlugins } from '@ccsflow/host/plugins';
import { describeReport, renderReport } from '@ccsflow/report/run/report.ts';
import { Hono, type Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { limits } from '../protocol/job.ts';
import type { RunView } from '../protocol/run.ts';
import { readSubmission } from './job-request.ts';
import type { Jobs } from './jobs.ts';
import { interrupt, logsOfFailures, outlineOf, tableOf } from './runs.ts';

const job = '/jobs/:id{[0-9a-f]{16}}';

const uploadLimit = bodyLimit({
  maxSize: limits.uploadMegabytes * 2 ** 20,
  onError() {
    const message = `The upload is over the limit of ${limits.uploadMegabytes} MB. Split it, or use the command line.`;
    throw new HTTPException(413, { message });
  },
});

/** All that the application asks of the server, under /api. */
export function apiRoutes(jobs: Jobs, cacheFolder: string): Hono {
  const reportOptions = { cacheFolder, plugins: builtInPlugins };
  const runOf = (context: Context): RecordedRun => openRun(cacheFolder, context.req.param('run'));
  const jsonText = (context: Context, text: string): Response =>
    context.body(jobs.withoutFolders(text), 200, { 'content-type': 'application/json' });
  const json = (context: Context, value: unknown = null): Response => jsonText(context, JSON.stringify(value));

  return new Hono()
    .post('/jobs', uploadLimit, async (context) => {
      const form = await context.req.parseBody().catch(() => {
        throw new InputError('The request is not a whole form.');
      });
      return json(context, await jobs.submit(readSubmission(form)));
    })
    .get(job, (context) => json(context, jobs.status(context.req.param('id'))))
    .get(`${job}/result`, (context) => jsonText(context, jobs.resultOf(context.req.param('id'))))
    .get(`${job}/rows`, (context) => jsonText(context, jobs.rowsOf(context.req.param('id'))))
    .get(`${job}/predictions`, (context) => {
      const id = context.req.param('id');
      const rows: unknown = JSON.parse(jobs.resultOf(id));
      return json(context, { ...tableOf(openRun(cacheFolder, jobs.status(id).run)), rows });
    })
    .post(`${job}/stop`, (context) => json(context, jobs.stop(context.req.param('id'))))
    .post(`${job}/resume`, (context) => json(context, jobs.resume(context.req.param('id'))))
    .get('/runs', (context) =>
      json(
        context,
        listRuns(cacheFolder).map((run, _, runs) => outlineOf(run, runs)),
      ),
    )
    .get('/runs/:run', async (context) => {
      const run = runOf(context);
      const { report } = await describeReport(run, reportOptions);
      return json(context, { ...outlineOf(run, listRuns(cacheFolder)), report } satisfies RunView);
    })
    .get('/runs/:run/ions/:row{[0-9]+}', async (context) => {
      const { report, detailsOf } = await describeReport(runOf(context), reportOptions);
      const row = Number(context.req.param('row'));
      return json(context, row < report.rows.length ? detailsOf(row) : undefined);
    })
    .get('/runs/:run/table', (context) => json(context, tableOf(runOf(context))))
    .get('/runs/:run/logs', (context) => json(context, logsOfFailures(runOf(context), cacheFolder)))
    .get('/runs/:run/report', async (context) =>
      context.html(jobs.withoutFolders(await renderReport(runOf(context), reportOptions))),
    )
    .post('/runs/:run/stop', (context) => json(context, interrupt(runOf(context))))
    .post('/runs/:run/resume', async (context) => json(context, await jobs.resumeRun(runOf(context))));
}
