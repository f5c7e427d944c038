import type { JSX } from 'preact';
import { AdductChoice, GasChoice, ScaleChoice } from '../controls/conditions.tsx';
import { EngineControl } from '../controls/engine.tsx';
import { compoundMeanings, InputCard } from '../input/input-card.tsx';
import { commandOfOrder, Commands } from '../results/command.tsx';
import { Outcome } from '../results/outcome.tsx';
import { ReportSections } from '../results/report-sections.tsx';
import { SaveBar } from '../results/save-bar.tsx';
import { pageSaves, predictionSaves, reportSaves } from '../results/saves.ts';
import type { TaskProps } from './prediction.ts';

const placeholder = `Paste SMILES, one on a line, or cells from Excel.
Lipid names such as PC 16:0/18:1 and peptides such as peptide:PEPTIDEK work too.
Or drop a file here: xlsx, CSV, SDF, MOL, MSP, FASTA and more.`;

export function PredictTask({ desk, prediction }: TaskProps): JSX.Element {
  const { instant, job, finished, order, sheet, shown } = prediction;
  const answer = instant.value;
  return (
    <>
      <div class="desk">
        <InputCard
          desk={desk}
          name="compounds"
          title="Compounds"
          placeholder={placeholder}
          inspection={instant.inspection}
          meanings={compoundMeanings}
          holdsStructures
        />
        <div class="card settings">
          <AdductChoice desk={desk} />
          <GasChoice desk={desk} />
          <ScaleChoice desk={desk} />
          <EngineControl desk={desk} job={job} isReady={instant.inspection !== undefined && !instant.isBusy} />
        </div>
      </div>
      <Outcome of={instant} isSuperseded={shown?.run !== undefined}>
        {finished && sheet && <SaveBar saves={[...predictionSaves(() => sheet), ...reportSaves(finished)]} />}
        {!finished && answer && (
          <SaveBar
            title={job.id === undefined ? 'Save' : "Save instant's values"}
            saves={[...predictionSaves(() => answer.sheet), ...pageSaves(answer.report)]}
          />
        )}
        {shown && (
          <div class="provisional">
            <ReportSections {...shown} without={['Input', 'Failures', 'Workflow']} />
            <Commands lines={[commandOfOrder(order, 'predictions.xlsx')]} />
          </div>
        )}
      </Outcome>
    </>
  );
}
