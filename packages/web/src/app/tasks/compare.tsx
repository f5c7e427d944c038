import type { JSX } from 'preact';
import { AdductChoice, GasChoice, ScaleChoice } from '../controls/conditions.tsx';
import { EngineControl } from '../controls/engine.tsx';
import { numberIn, TextField } from '../controls/fields.tsx';
import { compoundMeanings, InputCard } from '../input/input-card.tsx';
import { AnswerView } from '../results/answer-view.tsx';
import { orderFor, useRefinement } from '../state/answer.ts';
import { useCalculation } from '../state/calculation.ts';
import { isEmpty } from '../state/entry.ts';
import { summaryOf } from '../state/job.ts';
import type { TaskProps } from './prediction.ts';

export function CompareTask({ desk }: TaskProps): JSX.Element {
  const { isomers } = desk.work;
  const flags = { resolvingPower: numberIn(desk, 'resolvingPower'), ppm: numberIn(desk, 'isobarPpm') };
  const asked = orderFor('compare', isomers, desk.work, flags);
  const instant = useCalculation(!isEmpty(isomers) && ((worker, listener) => worker.compare(asked, listener)), [
    summaryOf(asked),
  ]);
  const refinement = useRefinement(desk, asked);
  return (
    <>
      <div class="desk">
        <InputCard
          desk={desk}
          name="isomers"
          title="Isomers"
          placeholder="Paste two or more structures, or drop a file. Those of one formula and adduct are compared."
          inspection={instant.inspection}
          meanings={compoundMeanings}
          holdsStructures
        />
        <div class="card settings">
          <AdductChoice desk={desk} />
          <TextField desk={desk} name="resolvingPower" label="Resolving power" placeholder="60, as a drift tube" />
          <TextField desk={desk} name="isobarPpm" label="Isobars within, ppm" placeholder="only isomers" />
          <GasChoice desk={desk} />
          <ScaleChoice desk={desk} />
          <EngineControl
            desk={desk}
            job={refinement.job}
            isReady={instant.inspection !== undefined && !instant.isBusy}
          />
        </div>
      </div>
      <AnswerView stem="pairs" instant={instant} refinement={refinement} />
    </>
  );
}
