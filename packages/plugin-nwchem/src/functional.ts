import { NodeFailure, type DftSettings } from '@ccsflow/backend-kit';

/** NWChem's own b3lyp is Gaussian's variant. */
const B3LYP_WITH_VWN5 = 'hfexch 0.20 slater 0.80 becke88 nonlocal 0.72 vwn_5 0.19 lyp 0.81';

/** Where NWChem has no keyword of that name, or means something else by it. */
const XC: Record<string, string> = {
  b3lyp: B3LYP_WITH_VWN5,
  b3lyp5: B3LYP_WITH_VWN5,
  'b3lyp/g': 'b3lyp',
  b3lypg: 'b3lyp',
  blyp: 'becke88 lyp',
  bp86: 'becke88 perdew86',
  pbe: 'xpbe96 cpbe96',
  tpss: 'xtpss03 ctpss03',
  tpssh: 'xctpssh',
  m062x: 'm06-2x',
  hf: 'hfexch',
};

/** NWChem recognises a functional for D3 by its terms, and gives some another's parameters. These get their own. */
const WITH_D3 = /^(b3lyp(5|\/?g)?|blyp|bp86|pbe0?|tpssh?|m06(-?2x|-l)?|r2scan|hf)$/;

/** It does not recognise B3LYP with VWN5, which has the parameters of B3LYP. */
const B3LYP_D3 = {
  d3bj: ['set dft:vdw_s8 1.9889', 'set dft:vdw_a1 0.3981', 'set dft:vdw_a2 4.4211'],
  d3zero: ['set dft:vdw_s8 1.703', 'set dft:vdw_sr6 1.261'],
};

/** The lines for the dft block, and those that follow it. */
export function functionalLines({ functional, dispersion }: DftSettings): { inside: string[]; after: string[] } {
  const name = functional.toLowerCase();
  const xc = `xc ${XC[name] ?? name}`;
  if (dispersion === 'none') return { inside: [xc], after: [] };
  if (!WITH_D3.test(name)) {
    throw new NodeFailure(`With NWChem, ${dispersion} is not known for "${functional}". Set dispersion to none.`);
  }
  return {
    inside: [xc, `disp vdw ${dispersion === 'd3bj' ? 4 : 3}`],
    after: XC[name] === B3LYP_WITH_VWN5 ? B3LYP_D3[dispersion] : [],
  };
}
