import { CHANGE_NAMES } from '@ccsflow/chem';
import { Chips } from '@ccsflow/report/page/controls/chips.tsx';
import { Drawing } from '@ccsflow/report/page/figures/drawing.tsx';
import type { JSX } from 'preact';
import { commonAdducts, GasChoice, ScaleChoice } from '../controls/conditions.tsx';
import { EngineControl } from '../controls/engine.tsx';
import { numberIn, setField, TextField } from '../controls/fields.tsx';
import { DrawButton } from '../input/sketcher.tsx';
import { AnswerView } from '../results/answer-view.tsx';
import { gasFlag, useRefinement } from '../state/answer.ts';
import { useCalculation } from '../state/calculation.ts';
import { exampleFields } from '../state/examples.ts';
import { summaryOf, type EntryOrder } from '../state/job.ts';
import type { Desk } from '../state/work.ts';
import type { TaskProps } from './prediction.ts';

export function LocateTask({ desk }: TaskProps): JSX.Element {
  const { fields } = desk.work;
  const asked = orderOf(desk);
  const { change, ccs, adduct } = asked.flags;
  const isReady = Boolean(asked.parent && change && adduct) && ccs !== undefined;
  const instant = useCalculation(isReady && ((worker, listener) => worker.locate(asked, listener)), [summaryOf(asked)]);
  const refinement = useRefinement(desk, asked);
  return (
    <>
      <div class="desk">
        <div class="card input">
          <div class="card-head">
            <h3>
              Parent compound{' '}
              {fields.parent === exampleFields.parent && <span class="badge">Example: give your own</span>}
            </h3>
            <DrawButton take={({ smiles }) => setField(desk, 'parent', smiles)} />
          </div>
          <div class="settings">
            <TextField desk={desk} name="parent" label="SMILES or InChI" />
          </div>
          <Drawing smiles={asked.parent ?? ''} width={320} height={120} />
          <div class="settings">
            <TextField desk={desk} name="change" label="Change: one of those below, or a formula such as +O" />
          </div>
          <Chips
            options={CHANGE_NAMES.map((name) => [name, name])}
            chosen={fields.change ?? ''}
            choose={(name) => setField(desk, 'change', name)}
          />
        </div>
        <div class="card settings">
          <TextField desk={desk} name="metaboliteAdduct" label="Adduct" choices={commonAdducts} />
          <TextField desk={desk} name="ccs" label="Metabolite's CCS, Å²" placeholder="as measured" />
          <TextField desk={desk} name="parentCcs" label="Parent's CCS, Å²" placeholder="if measured too" />
          <GasChoice desk={desk} />
          <ScaleChoice desk={desk} />
          <EngineControl desk={desk} job={refinement.job} isReady={instant.value !== undefined && !instant.isBusy} />
        </div>
      </div>
      <AnswerView stem="positions" instant={instant} refinement={refinement} />
    </>
  );
}

function orderOf(desk: Desk): EntryOrder {
  const { fields, calibration } = desk.work;
  const flags = {
    workflow: 'instant',
    change: fields.change?.trim(),
    ccs: numberIn(desk, 'ccs'),
    parentCcs: numberIn(desk, 'parentCcs'),
    adduct: fields.metaboliteAdduct?.trim() ? [fields.metaboliteAdduct.trim()] : undefined,
    gas: gasFlag(desk.work),
  };
  return { command: 'locate', parent: fields.parent?.trim(), calibration, flags };
}
