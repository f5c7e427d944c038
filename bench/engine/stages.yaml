# The shape of a prediction: a stage for each molecule, a fan-out, a stage for each conformer, and a gather.
inputs:
  items: { type: 'integer[]' }
nodes:
  search:
    uses: core/exec
    each: { molecule: $inputs.items }
    with: { command: [/bin/echo, $molecule] }
  score:
    uses: core/exec
    each: { conformer: [1, 2, 3] }
    with: { command: [/bin/echo, $search.stdout, $conformer] }
  average:
    uses: core/collect
    gather: conformer
    with: { values: $score.stdout }
outputs:
  count: $average.count
