# ccsflow run funnel.yaml --input molecule=NCCCO --out conformers.csv
description: Screens conformers cheaply, keeps those within 3 kcal/mol of the lowest, and refines them.

inputs:
  molecule: Molecule
  starts: { type: integer, default: 30, description: 'Of the conformer search.' }
  window: { type: number, default: 3, description: 'In kcal/mol.' }

nodes:
  search:
    uses: rdkit/conformers
    with: { molecule: $inputs.molecule, count: $inputs.starts }
  screen:
    uses: xtb/energy
    each: { conformer: $search.conformers }
    with: { molecule: $conformer }
  lowest:
    uses: core/value
    gather: conformer
    with:
      value: ${{ min(screen.energy.value) }}
  above:
    uses: core/value
    with:
      value: ${{ (screen.energy.value - lowest.value) * 627.5095 }}

  refine:
    uses: xtb/optimize
    when: ${{ above.value <= inputs.window }}
    with: { molecule: $screen.molecule, level: tight }
  lowestRefined:
    uses: core/value
    gather: conformer
    with:
      value: ${{ min(refine.energy.value) }}
  xyz:
    uses: chem/write
    with: { molecules: $refine.molecule, format: xyz }

publish:
  'conformers/{{ position(conformer) }}.xyz': $xyz.text

outputs:
  screenedKcal: ${{ round(above.value, 2) }}
  refinedKcal: ${{ round((refine.energy.value - lowestRefined.value) * 627.5095, 2) }}
