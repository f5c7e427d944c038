# Stands in for a search: it gives each ion a number and a list of structures, at no cost.
inputs:
  ions: { type: 'Ion[]' }
nodes:
  copies:
    uses: core/collect
    each: { ion: $inputs.ions }
    with: { values: [$ion, $ion, $ion, $ion] }
outputs:
  ccs: $copies.count
  ensemble: $copies.values
