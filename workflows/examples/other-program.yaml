# ccsflow run other-program.yaml --input molecules=@bases.csv --out descriptors.csv
description: Runs Open Babel, for which there is no plugin, to get logP and the polar surface area.

inputs:
  molecules: 'Molecule[]'

nodes:
  write:
    uses: chem/write
    each: { molecule: $inputs.molecules }
    with: { molecules: $molecule, format: smiles }
  babel:
    conda: [openbabel=3]
    with: { smiles: $write.text }
    shell: |
      obabel -ismi -otxt --append 'logP TPSA' <<< "$smiles" > descriptors.txt
      read -r logp tpsa < descriptors.txt
      printf '{"logP": %s, "polarArea": %s}' "$logp" "$tpsa" > outputs.json
      obabel -ismi -osvg -O drawing.svg <<< "$smiles"
    outputs:
      logP: number
      polarArea: { type: number, description: 'In Å².' }
      drawing: { type: file, path: drawing.svg }

publish:
  'drawings/{{ position(molecule) }}.svg': $babel.drawing

outputs:
  logP: $babel.logP
  polarArea: $babel.polarArea
