inputs:
  items: { type: 'integer[]' }
nodes:
  echo:
    uses: core/exec
    each: { item: $inputs.items }
    with: { command: [/bin/echo, $item] }
  all:
    uses: core/collect
    gather: item
    with: { values: $echo.stdout }
outputs:
  count: $all.count
