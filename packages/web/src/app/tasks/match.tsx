import { Chips } from '@ccsflow/report/page/controls/chips.tsx';
import { MatchList } from '@ccsflow/report/page/match/matches.tsx';
import { InputNotes } from '@ccsflow/report/page/run/notes.tsx';
import { Section } from '@ccsflow/report/page/sections.tsx';
import type { JSX } from 'preact';
import type { Flags, Input } from '../../protocol/input.ts';
import { worker } from '../connections/worker.ts';
import { AdductChoice } from '../controls/conditions.tsx';
import { Field, numberIn, setField, TextField } from '../controls/fields.tsx';
import { InputCard } from '../input/input-card.tsx';
import { commandOfOrder, Commands, commandText } from '../results/command.tsx';
import { Outcome } from '../results/outcome.tsx';
import { SaveBar } from '../results/save-bar.tsx';
import { pageSaves, tableSaves } from '../results/saves.ts';
import { gasFlag } from '../state/answer.ts';
import { useCalculation } from '../state/calculation.ts';
import { isEmpty } from '../state/entry.ts';
import type { Desk, Work } from '../state/work.ts';
import type { Prediction, TaskProps } from './prediction.ts';

const predictionsFile = 'predictions.csv';

const sources: [Work['candidates'], string][] = [
  ['predictions', 'The results of Predict'],
  ['library', 'A CCS library'],
  ['structures', 'Structures, as from SIRIUS'],
];

const polarities: [string, string][] = [
  ['', 'Either'],
  ['positive', 'Positive'],
  ['negative', 'Negative'],
];

const placeholders = {
  features: 'Paste or drop a table with m/z, and CCS or 1/K0, as MS-DIAL, MZmine, MetaboScape or Progenesis export it.',
  library: 'Paste or drop a table or an MSP file with m/z and CCS.',
  structures: "Paste or drop structures. In a table from SIRIUS or MetFrag, each candidate's feature and score count.",
};

export function MatchTask({ desk, prediction }: TaskProps): JSX.Element {
  const { features, library, candidates, calibration } = desk.work;
  const refine = candidates === 'structures';
  const flags = flagsOf(desk);
  const { sheet } = prediction;
  const isReady = !isEmpty(features) && (candidates === 'predictions' ? sheet !== undefined : !isEmpty(library));
  const matched = useCalculation(
    isReady &&
      (async (worker, listener) => {
        const table = candidates === 'predictions' ? await asLibrary(prediction) : library;
        return worker.match({ features, candidates: table, refine, calibration, flags }, listener);
      }),
    [features.stamp, candidates, candidates === 'predictions' ? sheet : library.stamp, JSON.stringify(flags)],
  );
  const answer = matched.value;
  return (
    <>
      <div class="desk">
        <InputCard
          desk={desk}
          name="features"
          title="Measured features"
          placeholder={placeholders.features}
          inspection={matched.inspection}
          meanings={['mz', 'ccs', 'name', 'adduct', 'rt', 'group']}
        />
        <MatchSettings desk={desk} prediction={prediction} />
        {candidates !== 'predictions' && (
          <InputCard
            desk={desk}
            name="library"
            title={refine ? 'Candidate structures' : 'Library'}
            placeholder={placeholders[candidates]}
            inspection={answer?.library}
            meanings={[]}
          />
        )}
        {refine && (
          <div class="card settings">
            <AdductChoice desk={desk} />
            <TextField desk={desk} name="featureColumn" label="Column with the feature" placeholder="automatic" />
            <TextField desk={desk} name="scoreColumn" label="Column with the score" placeholder="automatic" />
          </div>
        )}
      </div>
      <Outcome of={candidates === 'predictions' && prediction.instant.isBusy ? prediction.instant : matched}>
        {answer && (
          <>
            <SaveBar saves={[...tableSaves('matches', () => answer.sheet), ...pageSaves(answer.matches)]} />
            <Section name="Candidates">
              <MatchList matches={answer.matches} />
            </Section>
            {answer.matches.notes.length > 0 && (
              <Section name="Notes">
                <InputNotes notes={answer.matches.notes} />
              </Section>
            )}
            <Commands lines={commandsOf(desk.work, flags, prediction)} />
          </>
        )}
      </Outcome>
    </>
  );
}

function MatchSettings({ desk, prediction: { sheet, finished } }: TaskProps): JSX.Element {
  const { candidates, fields } = desk.work;
  const method = finished?.workflow ?? 'instant';
  return (
    <div class="card settings">
      <Field label="Candidates">
        <Chips
          options={sources}
          chosen={candidates}
          choose={(source) => desk.change({ candidates: source as Work['candidates'] })}
        />
        {candidates === 'predictions' && (
          <p class="hint">
            {sheet ? `${sheet.rows.length} ions, by ${method}. Change them` : 'There are none yet. Give compounds'}{' '}
            under <a href="#task=predict">Predict</a>.
          </p>
        )}
      </Field>
      <TextField desk={desk} name="ppm" label="m/z within, ppm" placeholder="10" />
      <TextField desk={desk} name="ccsTolerance" label="CCS within, %" placeholder="any" />
      <TextField desk={desk} name="rtTolerance" label="Retention within, min" placeholder="any" />
      <Field label="Polarity, where none is stated">
        <Chips
          options={polarities}
          chosen={fields.polarity ?? ''}
          choose={(sign) => setField(desk, 'polarity', sign)}
        />
      </Field>
    </div>
  );
}

function flagsOf(desk: Desk): Flags {
  const { features, library, candidates, adducts, fields } = desk.work;
  const { featureColumn, scoreColumn, polarity } = fields;
  const ofStructures = {
    adduct: adducts,
    featureColumn: featureColumn || undefined,
    scoreColumn: scoreColumn || undefined,
  };
  return {
    ...(candidates !== 'predictions' && { librarySheet: library.flags.sheet, encoding: library.flags.encoding }),
    ...features.flags,
    ...(candidates === 'structures' && { ...ofStructures, gas: gasFlag(desk.work) }),
    ppm: numberIn(desk, 'ppm'),
    ccsTolerance: numberIn(desk, 'ccsTolerance'),
    rtTolerance: numberIn(desk, 'rtTolerance'),
    polarity: polarity || undefined,
  };
}

async function asLibrary({ sheet }: Prediction): Promise<Input> {
  return { name: predictionsFile, bytes: await (await worker).format(sheet!, predictionsFile), flags: {} };
}

function commandsOf({ features, library, candidates, calibration }: Work, flags: Flags, prediction: Prediction) {
  const out = 'matches.xlsx';
  if (candidates === 'library') return [commandText('match', [features.name, library.name], { ...flags, out })];
  if (candidates === 'structures') {
    const refining = { workflow: 'instant', parameters: calibration?.name };
    return [commandText('match', [features.name, library.name, '--refine'], { ...flags, ...refining, out })];
  }
  return [
    commandOfOrder(prediction.order, predictionsFile),
    commandText('match', [features.name, predictionsFile], { ...flags, out }),
  ];
}
