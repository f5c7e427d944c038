# Costs nothing, so that tests of tables and rows need no chemistry programs.
name: counting
plugins: [./counting.js]
inputs:
  ions: { type: 'Ion[]' }
  gas: { type: string, default: N2 }
nodes:
  count:
    uses: counting/atoms
    each: { ion: $inputs.ions }
    with: { molecule: $ion.molecule }
outputs:
  ccs: $count.ccs
  heavy: $count.heavy
  note: $count.note
