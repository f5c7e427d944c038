# ccsflow run settle.yaml --input molecule=NCCCCO
description: Doubles the effort of the fast protocol until the cross section changes by less than a tolerance.

inputs:
  molecule: Molecule
  adduct: { type: string, default: '[M+H]+' }
  firstEffort: { type: number, default: 0.5 }
  tolerance: { type: number, default: 0.5, description: 'In percent.' }

nodes:
  # fast takes a list of ions, so each of its outputs is a list of { index, value }.
  search:
    uses: ../fast.yaml
    with:
      ions: [{ molecule: $inputs.molecule, adduct: $inputs.adduct }]
      effort: $inputs.firstEffort
    repeat:
      until: ${{ abs(search.ccs[0].value / previous.ccs[0].value - 1) * 100 < inputs.tolerance }}
      with:
        effort: ${{ inputs.firstEffort * pow(2, round) }}
      limit: 6

outputs:
  ccs: $search.ccs.0.value
