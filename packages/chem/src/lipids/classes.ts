// The lipid classes, each with the configuration that it has in nature.
import {
  acetylGalactosaminyl,
  galactosyl,
  ganglioside,
  glucuronosyl,
  inositol,
  lactosyl,
  mannosyl,
  PHOSPHO,
  PHOSPHOCHOLINE,
  pyranosyl,
  sialylated,
  SULFO,
} from './head-groups.ts';
import { CHOLESTEROL } from './sterols.ts';

/**
 * What a place in a class holds:
 * - `chain`: an acyl or ether chain, or nothing
 * - `amide`: the acyl chain on a sphingoid base
 * - `base`: a sphingoid base
 * - `alkyl`: the chain of a fatty alcohol
 * - `sterol`: a sterol, known by its carbons and double bonds
 */
export type Slot = 'chain' | 'amide' | 'base' | 'alkyl' | 'sterol';

export interface LipidClass {
  /** The first is today's shorthand. */
  names: string[];
  /** In the order in which a name lists them. */
  slots: Slot[];
  /** How many slots are filled, unless the name writes 0:0 for the empty ones. */
  filled: number;
  /** {1} stands for what the first slot holds. A base includes the chain that it carries. */
  smiles: string;
  /** For a sphingolipid, what sits on the oxygen at C1 of the base. */
  head?: string;
  /** The slot of a chain on the head group, which a name may give apart, as in PE-N(FA 16:0) 36:2. */
  headSlot?: number;
  /** From this many carbons on, a sum with two more oxygens and a double bond is a fatty acid on a hydroxyl group. */
  estolideFrom?: number;
  /** Where a chain's hydroxyl group usually is. */
  hydroxyl?: number;
  /** Chains that are commoner in this class than in others. */
  favoured?: string[];
}

function lipidClass(names: string, slots: Slot[], smiles: string, more: Partial<LipidClass> = {}): LipidClass {
  return { names: names.split(' '), slots, filled: slots.length, smiles, ...more };
}

const chains = (count: number) => Array<Slot>(count).fill('chain');
const glycerol = (head: string) => `C(O{1})[C@H](CO${head})O{2}`;

/** A class with two chains on sn-glycerol, and its lyso form. */
function diradyl(names: string, head: string): LipidClass[] {
  const lysoNames = names.replace(/\S+/g, 'L$& Lyso$&');
  return [
    lipidClass(names, chains(2), glycerol(head)),
    lipidClass(lysoNames, chains(2), glycerol(head), { filled: 1 }),
  ];
}

const ceramide = (names: string, head: string, more: Partial<LipidClass> = {}) =>
  lipidClass(names, ['base', 'amide'], '{1}', { head, ...more });
const freeBase = (names: string, head: string) => ceramide(names, head, { filled: 1 });
const acylCeramide = (names: string, head: string) =>
  lipidClass(names, ['base', 'amide', 'chain'], '{1}', { head, headSlot: 2 });
const acylated = (names: string, smiles: string, more: Partial<LipidClass> = {}) =>
  lipidClass(names, ['chain'], smiles, more);
/** Bacteria make these with a second fatty acid on a 3-hydroxyl group. */
const acylAminoAcid = (names: string, smiles: string) => acylated(names, smiles, { hydroxyl: 3, estolideFrom: 25 });

const PHOSPHOGLYCEROL = `${PHOSPHO}C[C@@H](O)CO`;
const CARDIOLIPIN = glycerol(`${PHOSPHO}CC(O)CO${PHOSPHO}C[C@H](O{4})CO{3}`);
/** Chains fill the two halves in turn, so that a dilysocardiolipin has one on each. */
const LYSOCARDIOLIPIN = CARDIOLIPIN.replace(/\{[23]\}/g, (slot) => (slot === '{2}' ? '{3}' : '{2}'));
const BISGLYCEROPHOSPHATE = `C(O{1})[C@@H](O{3})CO${PHOSPHO}C[C@@H](O)CO{2}`;

export const LIPID_CLASSES: readonly LipidClass[] = [
  acylated('FA FFA', 'O{1}', { estolideFrom: 28 }),
  acylated('FAL', '[H]{1}'),
  acylated('FAM', 'N{1}'),
  acylated('CAR AcCa ACar Carnitine', 'C[N+](C)(C)C[C@@H](CC(=O)[O-])O{1}', { hydroxyl: 3 }),
  acylated(
    'CoA',
    'Nc1ncnc2c1ncn2[C@@H]1O[C@H](COP(=O)(O)OP(=O)(O)OCC(C)(C)[C@@H](O)C(=O)NCCC(=O)NCCS{1})[C@@H](OP(=O)(O)O)[C@H]1O',
    { hydroxyl: 3 },
  ),
  acylated('NAE', 'OCCN{1}'),
  acylated('NAT NATau', 'OS(=O)(=O)CCN{1}'),
  acylated('GP-NAE GPNAE', `OC[C@@H](O)CO${PHOSPHO}CCN{1}`),
  acylated('NAGABA', 'OC(=O)CCCN{1}'),
  acylated('DMEDFA', 'CN(C)CCN{1}'),
  acylated('VAE', 'CC1=C(C(C)(C)CCC1)/C=C/C(C)=C/C=C/C(C)=C/CO{1}'),
  acylAminoAcid('NAGly', 'OC(=O)CN{1}'),
  acylAminoAcid('NAGlySer', 'OC[C@@H](C(=O)O)NC(=O)CN{1}'),
  ...Object.entries({ Orn: 'NCCC', Ala: 'C', Ser: 'OC', Val: 'CC(C)', Leu: 'CC(C)C', Phe: 'c1ccccc1C' }).map(
    ([code, sideChain]) => acylAminoAcid(`NA${code}`, `${sideChain}[C@@H](C(=O)O)N{1}`),
  ),
  acylated('FAHFA', 'O{1}', { hydroxyl: 9, estolideFrom: 0 }),
  acylated('AAHFA', 'O{1}', { hydroxyl: 2, estolideFrom: 0 }),
  lipidClass('HC', ['alkyl'], '[H]{1}'),
  lipidClass('FOH', ['alkyl'], 'O{1}'),
  lipidClass('WE', ['alkyl', 'chain'], 'O({1}){2}'),

  lipidClass('MG MAG', chains(3), glycerol('{3}'), { filled: 1 }),
  lipidClass('DG DAG', chains(3), glycerol('{3}'), { filled: 2 }),
  lipidClass('TG TAG TG-EST TAG-EST', chains(3), glycerol('{3}'), { estolideFrom: 64 }),
  ...diradyl('DGTS', 'CC[C@@H](C(=O)[O-])[N+](C)(C)C'),
  ...diradyl('DGTA', 'C[C@@H](C(=O)[O-])C[N+](C)(C)C'),
  ...diradyl('DGCC', '[C@@H](C(=O)[O-])OCC[N+](C)(C)C'),
  ...diradyl('SMGDG', galactosyl(1, { on3: `O${SULFO}` })),
  ...diradyl('DGGA GlcADG', glucuronosyl()),
  ...Object.entries({
    MG: galactosyl(1),
    DG: galactosyl(1, { on5: `CO${galactosyl(2, { alpha: true })}` }),
    SQ: pyranosyl(1, { alpha: true, on5: `C${SULFO}` }),
  }).flatMap(([sugar, head]) => [
    lipidClass(`${sugar}DG`, chains(2), glycerol(head), { favoured: ['18:3', '16:3'] }),
    lipidClass(`${sugar}MG`, chains(2), glycerol(head), { filled: 1 }),
  ]),
  lipidClass('ADGGA AcylGlcADG', chains(3), `C(O{2})[C@H](CO${glucuronosyl({ on2: 'O{1}' })})O{3}`, { headSlot: 0 }),

  ...diradyl('PA', PHOSPHO),
  ...diradyl('PC GPCho PtdCho', PHOSPHOCHOLINE),
  ...diradyl('PE GPEtn PtdEtn', `${PHOSPHO}CCN`),
  ...diradyl('PE-NMe MMPE', `${PHOSPHO}CCNC`),
  ...diradyl('PE-NMe2 DMPE dMePE', `${PHOSPHO}CCN(C)C`),
  ...diradyl('PS GPSer PtdSer', `${PHOSPHO}C[C@H](N)C(=O)O`),
  ...diradyl('PT', `${PHOSPHO}[C@H](C)[C@H](N)C(=O)O`),
  ...diradyl('PPA', PHOSPHO + PHOSPHO),
  ...diradyl('PnC', 'P(=O)([O-])CC[N+](C)(C)C'),
  ...diradyl('PnE', 'P(=O)(O)CCN'),
  acylated('CPA cLPA', 'C(O{1})[C@@H]1COP(=O)(O)O1'),
  ...diradyl('PG GPGro PtdGro', PHOSPHOGLYCEROL),
  ...diradyl('PGP', PHOSPHOGLYCEROL + PHOSPHO),
  ...diradyl('LysPG LysylPG', `${PHOSPHOGLYCEROL}C(=O)[C@@H](N)CCCCN`),
  ...diradyl('AlaPG AlanylPG', `${PHOSPHOGLYCEROL}C(=O)[C@@H](N)C`),
  ...diradyl('PI GPIns PtdIns', inositol()),
  ...diradyl('PIP PI4P', inositol([4])),
  ...diradyl("PIP(3') PI3P", inositol([3])),
  ...diradyl("PIP(5') PI5P", inositol([5])),
  ...diradyl('PIP2 PI45P2', inositol([4, 5])),
  ...diradyl("PIP2(3',4') PI34P2", inositol([3, 4])),
  ...diradyl("PIP2(3',5') PI35P2", inositol([3, 5])),
  ...diradyl('PIP3 PI345P3', inositol([3, 4, 5])),
  ...diradyl('PIM1 Ac2PIM1', inositol([], { 2: mannosyl(2) })),
  ...diradyl('PIM2 Ac2PIM2', inositol([], { 2: mannosyl(2), 6: mannosyl(3) })),
  ...diradyl('PMeOH PMe', `${PHOSPHO}C`),
  ...diradyl('PEtOH PEth PEt', `${PHOSPHO}CC`),
  ...diradyl('CDP-DG CDP-DAG', `${PHOSPHO}${PHOSPHO}C[C@H]1O[C@@H](n2ccc(N)nc2=O)[C@H](O)[C@@H]1O`),
  lipidClass('NAPE AcylPE PE-N', chains(3), glycerol(`${PHOSPHO}CCN{3}`), { headSlot: 2 }),
  lipidClass('LNAPE LPE-N', chains(2), `C(O{1})[C@H](CO${PHOSPHO}CCN{2})O`, { headSlot: 1 }),
  lipidClass('NAPS PS-N', chains(3), glycerol(`${PHOSPHO}C[C@H](N{3})C(=O)O`), { headSlot: 2 }),
  lipidClass('LNAPS LPS-N', chains(2), `C(O{1})[C@H](CO${PHOSPHO}C[C@H](N{2})C(=O)O)O`, { headSlot: 1 }),
  lipidClass('AcylPG', chains(3), glycerol(`${PHOSPHOGLYCEROL}{3}`)),
  lipidClass('BMP LBPA', chains(3), BISGLYCEROPHOSPHATE, { filled: 2 }),
  lipidClass('HBMP SLBPA', chains(3), BISGLYCEROPHOSPHATE),
  lipidClass('CL', chains(4), CARDIOLIPIN, { favoured: ['18:2'] }),
  lipidClass('MLCL LCL', chains(4), CARDIOLIPIN, { filled: 3, favoured: ['18:2'] }),
  lipidClass('DLCL', chains(4), LYSOCARDIOLIPIN, { filled: 2 }),

  freeBase('SPB Sph So Sa LCB DHSph PhytoSph Sphingosine Sphinganine', ''),
  freeBase('SPBP S1P Sa1P SphP LCBP', PHOSPHO),
  freeBase('LSM LysoSM SPC', PHOSPHOCHOLINE),
  freeBase('LHexCer HexSph GlcSph', pyranosyl(1)),
  freeBase('LHex2Cer', lactosyl()),
  freeBase('LIPC', inositol()),
  ceramide('Cer Ceramide dhCer DCer', '', { estolideFrom: 52 }),
  acylCeramide('ACer', '{3}'),
  acylCeramide('AHexCer', pyranosyl(1, { on5: 'CO{3}' })),
  acylCeramide('ASHexCer', galactosyl(1, { on3: `O${SULFO}`, on5: 'CO{3}' })),
  ceramide('CerP C1P Cer1P', PHOSPHO),
  ceramide('SM dhSM', PHOSPHOCHOLINE),
  ceramide('EPC PE-Cer CerPE', `${PHOSPHO}CCN`),
  ceramide('IPC PI-Cer', inositol()),
  ceramide('MIPC', inositol([], { 2: mannosyl(2) })),
  ceramide('M(IP)2C', inositol([], { 2: mannosyl(2, { on5: `CO${inositol().replaceAll('1', '3')}` }) })),
  ceramide('GlcCer HexCer Hex1Cer CerG1 HCer Glucosylceramide', pyranosyl(1), { estolideFrom: 52 }),
  ceramide('GalCer', galactosyl(1)),
  ceramide("SHexCer Sulfatide SGalCer S(3')HexCer S(3')GalCer", galactosyl(1, { on3: `O${SULFO}` })),
  ceramide('LacCer Hex2Cer CerG2 GalGlcCer LCer', lactosyl()),
  ceramide('SHex2Cer', lactosyl({ on3: `O${SULFO}` })),
  ceramide('Gb3 Gb3Cer Hex3Cer CerG3 GalGalGlcCer', lactosyl({ on4: `O${galactosyl(3, { alpha: true })}` })),
  ceramide('iGb3Cer iGb3', lactosyl({ on3: `O${galactosyl(3, { alpha: true })}` })),
  ceramide(
    'Gb4 Gb4Cer HexNAcHex3Cer',
    lactosyl({ on4: `O${galactosyl(3, { alpha: true, on3: `O${acetylGalactosaminyl(4)}` })}` }),
  ),
  ceramide('GM4', galactosyl(1, { on3: sialylated(1) })),
  ceramide('GM3 NeuAcHex2Cer', ganglioside(2, 1)),
  ceramide('GD3', ganglioside(2, 2)),
  ceramide('GT3', ganglioside(2, 3)),
  ...['GA2', 'GM2', 'GD2', 'GT2'].map((name, sialicAcids) => ceramide(name, ganglioside(3, sialicAcids))),
  ceramide('GA1', ganglioside(4, 0)),
  ceramide('GM1 GM1a', ganglioside(4, 1)),
  ceramide('GM1b', ganglioside(4, 0, 1)),
  ceramide('GD1a GD1', ganglioside(4, 1, 1)),
  ceramide('GD1b', ganglioside(4, 2)),
  ceramide('GT1a', ganglioside(4, 1, 2)),
  ceramide('GT1b GT1', ganglioside(4, 2, 1)),
  ceramide('GT1c', ganglioside(4, 3)),
  ceramide('GQ1b GQ1', ganglioside(4, 2, 2)),
  ceramide('GP1c GP1', ganglioside(4, 3, 2)),

  acylated('CE ChE CholE', CHOLESTEROL.replace('{}', '{1}')),
  lipidClass('SE ASG', ['sterol', 'chain'], '{1}'),
  lipidClass('ST SG', ['sterol', 'chain'], '{1}', { filled: 1 }),
];
