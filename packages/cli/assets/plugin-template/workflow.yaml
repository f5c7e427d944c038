plugins: [./index.ts]
inputs:
  texts: { type: 'string[]', default: [one two three, four five] }
nodes:
  count:
    uses: my-plugin/count
    each: { text: $inputs.texts }
    with: { text: $text }
outputs:
  words: $count.count
