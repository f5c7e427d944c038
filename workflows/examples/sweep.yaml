# ccsflow run sweep.yaml --input molecule=c1ccncc1 --out sweep.csv
description: The cross section of one geometry of an ion in each gas and at each temperature.

inputs:
  molecule: Molecule
  adduct: { type: string, default: '[M+H]+' }
  gases: { type: 'string[]', choices: [N2, He], default: [N2, He] }
  temperatures: { type: 'number[]', default: [200, 300, 400], description: 'In kelvin.' }
  precision: { type: number, default: 0.5, description: 'The standard error to reach, in percent.' }

nodes:
  embed:
    uses: rdkit/embed
    with: { molecule: $inputs.molecule }
  ionize:
    uses: chem/ionize
    with: { molecule: $embed.molecule, adduct: $inputs.adduct, limit: 1 }
  relax:
    uses: xtb/optimize
    with: { molecule: $ionize.structures.0 }
  kernel:
    uses: mobcal/ccs
    each: { gas: $inputs.gases, temperature: $inputs.temperatures }
    with: { molecule: $relax.molecule, gas: $gas, temperature: $temperature, precision: $inputs.precision }

outputs:
  ccs: ${{ round(kernel.ccs, 1) }}
  stderr: ${{ round(kernel.stderr, 1) }}
  inverseK0: ${{ round(1 / kernel.mobility, 4) }}
