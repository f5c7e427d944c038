# Has sites, peaks and intervals at no cost.
name: protomers
plugins: [./protomers.js]
inputs:
  ions: { type: 'Ion[]' }
nodes:
  ionize:
    uses: chem/ionize
    each: { ion: $inputs.ions }
    with: { molecule: $ion.molecule, adduct: $ion.adduct, elements: [N, O], window: 200 }
  measure:
    uses: protomers/measure
    each: { site: $ionize.structures }
    with: { molecule: $site }
  peaks:
    uses: protomers/peaks
    gather: site
    onFailure: skip
    with: { sites: $measure.site }
outputs:
  ccs: $peaks.ccs
  low: $peaks.low
  high: $peaks.high
  sampling_error: $peaks.error
  peaks: $peaks.peaks
