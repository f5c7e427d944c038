# ccsflow run proton-affinity.yaml --input samples=@bases.csv --out affinities.csv
description: GFN2-xTB proton affinities of a sample sheet, relative to that of ammonia.

inputs:
  samples:
    type: table
    columns: { name: string, smiles: Molecule }
  ammoniaAffinity: { type: number, default: 204.0, description: 'In kcal/mol.' }

nodes:
  # xTB's absolute affinities are far off, so each is the energy of taking the proton from ammonium.
  embedReference:
    uses: rdkit/embed
    each: { species: [N, '[NH4+]'] }
    with: { molecule: $species }
  reference:
    uses: xtb/optimize
    with: { molecule: $embedReference.molecule }
  ammonia:
    uses: core/value
    gather: species
    with:
      value: ${{ reference.energy.value[0] - reference.energy.value[1] }}

  embed:
    uses: rdkit/embed
    each: { sample: $inputs.samples }
    with: { molecule: $sample.smiles }
  neutral:
    uses: xtb/optimize
    with: { molecule: $embed.molecule }
  ionize:
    uses: chem/ionize
    with: { molecule: $neutral.molecule, adduct: '[M+H]+', limit: 3 }
  protonated:
    uses: xtb/optimize
    each: { site: $ionize.structures }
    with: { molecule: $site }
  best:
    uses: chem/select
    gather: site
    onFailure: skip
    with: { molecules: $protonated.molecule, limit: 1 }
  xyz:
    uses: chem/write
    with: { molecules: $best.molecules, format: xyz }

publish:
  'protonated/{{ sample.name }}.xyz': $xyz.text

outputs:
  site: $best.molecules.0.site
  kcal: >-
    ${{ round(inputs.ammoniaAffinity
    + (neutral.energy.value - best.molecules[0].energy.value - ammonia.value) * 627.5095, 1) }}
