name: ir
description: The harmonic infrared spectrum of each site that `fast` expects to see of an ion, from xtb or from DFT.

inputs:
  ions: { type: 'Ion[]' }
  elements: { type: 'string[]', optional: true, description: 'Ionize only at these elements, such as ["O"].' }
  backend: { type: string, choices: [xtb, nwchem, orca, pyscf], default: xtb }
  functional: { type: string, default: b3lyp }
  basis: { type: string, default: def2-svp }
  dispersion: { type: string, choices: [d3bj, d3zero, none], default: d3bj }
  scale:
    { type: number, optional: true, description: 'Of the frequencies. By default 0.97 for B3LYP, and otherwise 1.' }
  window: { type: number, default: 2, description: Conformers within this many kcal/mol of the lowest are kept. }
  maxConformers: { type: integer, default: 5, description: The most conformers of a site. }
  boltzmannTemperature: { type: number, default: 298.15, description: 'Of the average, in kelvin.' }

nodes:
  usualScale:
    uses: core/value
    with: { value: '${{ inputs.backend != "xtb" && inputs.functional.lowerAscii().startsWith("b3lyp") ? 0.97 : 1.0 }}' }
  scale:
    uses: core/first
    with: { values: [$inputs.scale, $usualScale.value] }

  mobility:
    uses: fast
    each: { ion: $inputs.ions }
    with: { ions: [$ion], elements: $inputs.elements }

  graph:
    uses: chem/smiles
    each: { site: '${{ mobility.sites[0].value.filter(s, !has(s.dropped)) }}' }
    with: { smiles: $site.smiles }
  prepare:
    uses: sampler/prepare
    with: { molecules: [[$graph.molecule]] }
  sample:
    uses: sampler/sample
    with: { model: $prepare.models.0 }

  relax:
    uses: xtb/optimize
    each: { start: $sample.molecules }
    with: { molecule: $start, level: vtight }
    retry: &warmed
      - { startTemperature: 1000 } # the SCF of an anion in the gas phase often oscillates
  distinct:
    uses: chem/distinct
    gather: start
    onFailure: skip
    with: { molecules: $relax.molecule }
  # In the gas phase, the proton of a site that the spray traps may move. Such a structure is another site.
  same:
    uses: core/value
    with:
      value: ${{ distinct.molecules.filter(m, m.bonds == sample.molecules[0].bonds) }}
  low:
    uses: chem/select
    with: { molecules: $same.value, window: $inputs.window, limit: $inputs.maxConformers }

  minimum:
    uses: core/value
    each: { conformer: $low.molecules }
    with: { value: $conformer }

  xtbFrequencies:
    uses: xtb/frequencies
    when: { value: $inputs.backend, equals: xtb }
    with: { molecule: $minimum.value, imaginaryLimit: 100 }
    retry: *warmed

  nwchemOptimize:
    uses: nwchem/optimize
    when: { value: $inputs.backend, equals: nwchem }
    with: &level
      molecule: $minimum.value
      functional: $inputs.functional
      basis: $inputs.basis
      dispersion: $inputs.dispersion
    retry: &damped
      - { scf: slow, maxScfCycles: 500 }
  orcaOptimize:
    uses: orca/optimize
    when: { value: $inputs.backend, equals: orca }
    with: *level
    retry: *damped
  pyscfOptimize:
    uses: pyscf/optimize
    when: { value: $inputs.backend, equals: pyscf }
    with: *level
    retry: *damped
  refine:
    uses: core/first
    with: { values: [$nwchemOptimize.molecule, $orcaOptimize.molecule, $pyscfOptimize.molecule] }

  nwchemFrequencies:
    uses: nwchem/frequencies
    when: { value: $inputs.backend, equals: nwchem }
    with: &vibrations
      molecule: $refine.value
      functional: $inputs.functional
      basis: $inputs.basis
      dispersion: $inputs.dispersion
      infrared: true
      imaginaryLimit: 100
    retry: *damped
  orcaFrequencies:
    uses: orca/frequencies
    when: { value: $inputs.backend, equals: orca }
    with: *vibrations
    retry: *damped
  pyscfFrequencies:
    uses: pyscf/frequencies
    when: { value: $inputs.backend, equals: pyscf }
    with: *vibrations
    retry: *damped
  modes:
    uses: core/first
    with:
      values:
        - molecule: $xtbFrequencies.molecule
          frequencies: $xtbFrequencies.frequencies
          intensities: $xtbFrequencies.intensities
        - molecule: $nwchemFrequencies.molecule
          frequencies: $nwchemFrequencies.frequencies
          intensities: $nwchemFrequencies.intensities
        - molecule: $orcaFrequencies.molecule
          frequencies: $orcaFrequencies.frequencies
          intensities: $orcaFrequencies.intensities
        - molecule: $pyscfFrequencies.molecule
          frequencies: $pyscfFrequencies.frequencies
          intensities: $pyscfFrequencies.intensities

  average:
    uses: chem/spectrum
    gather: conformer
    onFailure: skip
    with:
      molecules: $modes.value.molecule
      frequencies: $modes.value.frequencies
      intensities: $modes.value.intensities
      scale: $scale.value
      temperature: $inputs.boltzmannTemperature

  peak:
    uses: core/value
    with:
      value: { site: $site.site, smiles: $site.smiles, kcal: $site.kcal, spectrum: $average.spectrum }
  all:
    uses: core/collect
    gather: site
    onFailure: skip
    with: { values: $peak.value }
  main:
    uses: core/value
    with: { value: '${{ all.values.filter(s, s.site == mobility.peaks[0].value[0].site)[0] }}' }

outputs:
  spectrum: $main.value.spectrum
  peaks: $all.values
  scale: $scale.value
