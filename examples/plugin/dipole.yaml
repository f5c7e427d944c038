# yaml-language-server: $schema=../../workflows/schema.json
name: dipole
plugins: [./dipole.ts]
inputs:
  smiles: { type: 'string[]', default: [O, O=C=O, CC#N] }
nodes:
  read:
    uses: chem/smiles
    each: { text: $inputs.smiles }
    with: { smiles: $text }
  embed:
    uses: rdkit/embed
    with: { molecule: $read.molecule }
  relax:
    uses: xtb/optimize
    with: { molecule: $embed.molecule }
  dipole:
    uses: dipole/moment
    with: { molecule: $relax.molecule }
outputs:
  debye: $dipole.debye
