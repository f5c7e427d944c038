plugins: [./index.ts]
inputs:
  smiles: { type: 'string[]', default: ['C[NH3+]', 'CC(=O)[O-]'] }
nodes:
  read:
    uses: chem/smiles
    each: { text: $inputs.smiles }
    with: { smiles: $text }
  embed:
    uses: rdkit/embed
    with: { molecule: $read.molecule }
  relax:
    uses: my-plugin/optimize
    with: { molecule: $embed.molecule }
  ccs:
    uses: mobcal/ccs
    with: { molecule: $relax.molecule }
outputs:
  ccs: $ccs.ccs
