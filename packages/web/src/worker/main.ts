import { expose } from 'comlink';
import { calibrate, describeFit } from './calibrate.ts';
import { adviceFor, format, tableOf } from './files.ts';
import { connect } from './host/page.ts';
import { predict } from './predict.ts';

const calculations = { connect, predict, calibrate, describeFit, format, adviceFor, tableOf };

export type Calculations = typeof calculations;

expose(calculations);
