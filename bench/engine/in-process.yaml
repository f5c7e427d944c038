inputs:
  items: { type: 'integer[]' }
nodes:
  wrap:
    uses: core/collect
    each: { item: $inputs.items }
    with: { values: [$item] }
  all:
    uses: core/collect
    gather: item
    with: { values: $wrap.count }
outputs:
  count: $all.count
