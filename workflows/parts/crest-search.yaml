name: crest-search
description: The low conformers of one ion, over its likely sites, with GFN2-xTB geometries, energies and charges.

inputs:
  ion: { type: Ion }
  tautomers: { type: boolean }
  elements: { type: 'string[]', optional: true }
  siteWindow: { type: number }
  maxSites: { type: integer }
  searchMethod: { type: string }
  searchMode: { type: string }
  searchWindow: { type: number }

nodes:
  likely:
    uses: chem/tautomers
    when: $inputs.tautomers
    with: { molecule: $inputs.ion.molecule, limit: 2 }

  forms:
    uses: core/first
    with: { values: [$likely.molecules, [$inputs.ion.molecule]] }

  embed:
    uses: rdkit/embed
    each: { form: $forms.value }
    with: { molecule: $form, forcefield: uff, iterations: 200 }
    retry:
      - { forcefield: auto }

  ionize:
    uses: chem/ionize
    with: { molecule: $embed.molecule, adduct: $inputs.ion.adduct, elements: $inputs.elements }

  relax:
    uses: xtb/optimize
    each: { candidate: $ionize.structures }
    with: { molecule: $candidate, level: vtight }
    retry:
      - { startTemperature: 1000 } # the SCF of an anion in the gas phase often oscillates
      - { startTemperature: 5000, level: normal, maxCycles: 2000 }

  # Two sites become one when a proton or a cation moves.
  sites:
    uses: chem/distinct
    gather: [form, candidate]
    onFailure: skip
    with: { molecules: $relax.molecule }

  rank:
    uses: chem/select
    with: { molecules: $sites.molecules, window: $inputs.siteWindow, limit: $inputs.maxSites }

  search:
    uses: crest/conformers
    each: { site: $rank.molecules }
    with:
      molecule: $site
      method: $inputs.searchMethod
      mode: $inputs.searchMode
      window: $inputs.searchWindow
      level: normal
    retry:
      - { crossing: false, maxThreads: 1 } # it crashed
      - { crossing: false, maxThreads: 1, topologyCheck: false } # it saw a bond change
      - { crossing: false, maxThreads: 1, topologyCheck: false, method: gfn2 } # the force field failed
      - { crossing: false, maxThreads: 1, topologyCheck: false, method: gfnff, window: 12 } # the SCF failed

  # One method for all, however the search ended.
  score:
    uses: xtb/optimize
    each: { conformer: $search.conformers }
    with: { molecule: $conformer, level: normal }
    retry:
      - { startTemperature: 1000 }
      - { startTemperature: 5000, maxCycles: 2000 }

  distinct:
    uses: chem/distinct
    gather: [site, conformer]
    onFailure: skip
    with: { molecules: $score.molecule }

  low:
    uses: chem/select
    with: { molecules: $distinct.molecules, window: $inputs.searchWindow }

outputs:
  molecules: $low.molecules
