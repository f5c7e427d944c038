import { expose } from 'comlink';
import { calibrate, describeFit } from './calibrate.ts';
import { adviceFor, format, tableOf } from './files.ts';
import { connect } from './host/page.ts';
import { match } from './match.ts';
import { compare, locate, predict } from './predict.ts';
import { reportOf } from './report.ts';

const calculations = {
  connect,
  predict,
  compare,
  locate,
  match,
  calibrate,
  describeFit,
  reportOf,
  format,
  adviceFor,
  tableOf,
};

export type Calculations = typeof calculations;

expose(calculations);
