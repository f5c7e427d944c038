import { json } from 'node:stream/consumers';
import { drawEnsemble, type Request } from './ensemble.ts';

process.stdout.write(JSON.stringify(drawEnsemble((await json(process.stdin)) as Request)));
