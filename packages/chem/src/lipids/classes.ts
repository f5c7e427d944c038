// The lipid classes, each with the configuration that it has in nature.

/**
 * What a place in a class holds:
 * - `chain`: an acyl or ether chain, or nothing
 * - `amide`: the acyl chain on a sphingoid base
 * - `base`: a sphingoid base
 * - `hydroxyacyl`: an acyl chain whose hydroxyl group carries the chain before it
 * - `alkyl`: the chain of a fatty alcohol
 * - `sterol`: a sterol, known by its carbons and double bonds
 */
export type Slot = 'chain' | 'amide' | 'base' | 'hydroxyacyl' | 'alkyl' | 'sterol';

export interface LipidClass {
  /** The first is today's shorthand. */
  names: string[];
  /** In the order in which a name lists them. */
  slots: Slot[];
  /** How many slots are filled, unless the name writes 0:0 for the empty ones. */
  filled: number;
  /** {1} stands for what the first slot holds. A base or hydroxyacyl chain includes the chain that it carries. */
  smiles: string;
  /** For a sphingolipid, what sits on C1 of the base. */
  head?: string;
  /** For a hydroxyacyl chain, where its hydroxyl group usually is. */
  hydroxyl?: number;
  /** Chains that are commoner in this class than in others. */
  favoured?: string[];
}

const PHOSPHO = 'P(=O)(O)O';
const PHOSPHOCHOLINE = 'P(=O)([O-])OCC[N+](C)(C)C';
const SULFO = 'S(=O)(=O)O';

/** 1D-myo-inositol, bound through O1, with phosphates at these places. */
function inositol(...phosphates: number[]): string {
  const oxygen = (position: number) => (phosphates.includes(position) ? `O${PHOSPHO}` : 'O');
  return `${PHOSPHO}[C@@H]1[C@H](O)[C@H](${oxygen(3)})[C@@H](${oxygen(4)})[C@H](${oxygen(5)})[C@H]1O`;
}

interface Sugar {
  alpha?: boolean;
  galacto?: boolean;
  /** What sits on each carbon. */
  on2?: string;
  on3?: string;
  on4?: string;
  on5?: string;
}

/** A D-pyranosyl group: β-glucosyl unless told otherwise. `ring` must differ from that of the sugars around it. */
function pyranosyl(ring: number, { alpha, galacto, on2 = 'O', on3 = 'O', on4 = 'O', on5 = 'CO' }: Sugar = {}): string {
  const [c1, c4] = [alpha ? '[C@H]' : '[C@@H]', galacto ? '[C@H]' : '[C@@H]'];
  return `${c1}${ring}O[C@H](${on5})${c4}(${on4})[C@H](${on3})[C@H]${ring}${on2}`;
}

const galactosyl = (ring: number, sugar: Sugar = {}) => pyranosyl(ring, { ...sugar, galacto: true });
const glucuronosyl = (sugar: Sugar = {}) => pyranosyl(1, { ...sugar, alpha: true, on5: 'C(=O)O' });
const lactosyl = (galactose: Sugar = {}) => pyranosyl(1, { on4: `O${galactosyl(2, galactose)}` });
const acetylGalactosaminyl = (ring: number, sugar: Sugar = {}) => galactosyl(ring, { ...sugar, on2: 'NC(C)=O' });
const sialyl = (ring: number, on8 = 'O') =>
  `[C@]${ring}(C(=O)O)C[C@H](O)[C@@H](NC(C)=O)[C@H]([C@H](O)[C@H](${on8})CO)O${ring}`;
const ganglioside = (inner: string, terminal: Sugar) =>
  lactosyl({ on3: `O${inner}`, on4: `O${acetylGalactosaminyl(5, { on3: `O${galactosyl(6, terminal)}` })}` });
const DISIALYL = sialyl(3, `O${sialyl(4)}`);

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

const ceramide = (names: string, head: string) => lipidClass(names, ['base', 'amide'], '{1}', { head });
const freeBase = (names: string, head: string) => lipidClass(names, ['base', 'amide'], '{1}', { head, filled: 1 });
const acylated = (names: string, smiles: string) => lipidClass(names, ['chain'], smiles);
const acyloxyacylated = (names: string, smiles: string, hydroxyl: number) =>
  lipidClass(names, ['chain', 'hydroxyacyl'], smiles, { hydroxyl });

const PHOSPHOGLYCEROL = `${PHOSPHO}C[C@@H](O)CO`;
const CARDIOLIPIN = glycerol(`${PHOSPHO}CC(O)CO${PHOSPHO}C[C@H](O{4})CO{3}`);
/** Chains fill the two halves in turn, so that a dilysocardiolipin has one on each. */
const LYSOCARDIOLIPIN = CARDIOLIPIN.replace(/\{[23]\}/g, (slot) => (slot === '{2}' ? '{3}' : '{2}'));
const BISGLYCEROPHOSPHATE = `C(O{1})[C@@H](O{3})CO${PHOSPHO}C[C@@H](O)CO{2}`;

/** Where two share a name, the number of chains in a lipid's name decides, and the first is the usual one. */
export const LIPID_CLASSES: readonly LipidClass[] = [
  acylated('FA FFA', 'O{1}'),
  acylated('FAL', '[H]{1}'),
  acylated('FAM', 'N{1}'),
  acylated('CAR AcCa ACar Carnitine', 'C[N+](C)(C)C[C@@H](CC(=O)[O-])O{1}'),
  acylated(
    'CoA',
    'Nc1ncnc2c1ncn2[C@@H]1O[C@H](COP(=O)(O)OP(=O)(O)OCC(C)(C)[C@@H](O)C(=O)NCCC(=O)NCCS{1})[C@@H](OP(=O)(O)O)[C@H]1O',
  ),
  acylated('NAE', 'OCCN{1}'),
  acylated('NAT NATau', 'OS(=O)(=O)CCN{1}'),
  acylated('NAGly', 'OC(=O)CN{1}'),
  acylated('VAE', 'CC1=C(C(C)(C)CCC1)/C=C/C(C)=C/C=C/C(C)=C/CO{1}'),
  acyloxyacylated('NAGly', 'OC(=O)CN{2}', 3),
  acyloxyacylated('NAGlySer', 'OC[C@@H](C(=O)O)NC(=O)CN{2}', 3),
  acyloxyacylated('FAHFA', 'O{2}', 9),
  lipidClass('FOH', ['alkyl'], 'O{1}'),
  lipidClass('WE', ['alkyl', 'chain'], 'O({1}){2}'),

  lipidClass('MG MAG', chains(3), glycerol('{3}'), { filled: 1 }),
  lipidClass('DG DAG', chains(3), glycerol('{3}'), { filled: 2 }),
  lipidClass('TG TAG', chains(3), glycerol('{3}')),
  ...diradyl('DGTS', 'CC[C@@H](C(=O)[O-])[N+](C)(C)C'),
  ...diradyl('DGGA GlcADG', glucuronosyl()),
  ...Object.entries({
    MG: galactosyl(1),
    DG: galactosyl(1, { on5: `CO${galactosyl(2, { alpha: true })}` }),
    SQ: pyranosyl(1, { alpha: true, on5: `C${SULFO}` }),
  }).flatMap(([sugar, head]) => [
    lipidClass(`${sugar}DG`, chains(2), glycerol(head), { favoured: ['18:3', '16:3'] }),
    lipidClass(`${sugar}MG`, chains(2), glycerol(head), { filled: 1 }),
  ]),
  lipidClass('ADGGA AcylGlcADG', chains(3), `C(O{2})[C@H](CO${glucuronosyl({ on2: 'O{1}' })})O{3}`),

  ...diradyl('PA', PHOSPHO),
  ...diradyl('PC GPCho PtdCho', PHOSPHOCHOLINE),
  ...diradyl('PE GPEtn PtdEtn', `${PHOSPHO}CCN`),
  ...diradyl('PE-NMe MMPE', `${PHOSPHO}CCNC`),
  ...diradyl('PE-NMe2 DMPE', `${PHOSPHO}CCN(C)C`),
  ...diradyl('PS GPSer PtdSer', `${PHOSPHO}C[C@H](N)C(=O)O`),
  ...diradyl('PG GPGro PtdGro', PHOSPHOGLYCEROL),
  ...diradyl('PGP', PHOSPHOGLYCEROL + PHOSPHO),
  ...diradyl('LysPG LysylPG', `${PHOSPHOGLYCEROL}C(=O)[C@@H](N)CCCCN`),
  ...diradyl('AlaPG AlanylPG', `${PHOSPHOGLYCEROL}C(=O)[C@@H](N)C`),
  ...diradyl('PI GPIns PtdIns', inositol()),
  ...diradyl('PIP PI4P', inositol(4)),
  ...diradyl('PI3P', inositol(3)),
  ...diradyl('PI5P', inositol(5)),
  ...diradyl('PIP2 PI45P2', inositol(4, 5)),
  ...diradyl('PI34P2', inositol(3, 4)),
  ...diradyl('PI35P2', inositol(3, 5)),
  ...diradyl('PIP3 PI345P3', inositol(3, 4, 5)),
  ...diradyl('PMeOH PMe', `${PHOSPHO}C`),
  ...diradyl('PEtOH PEth PEt', `${PHOSPHO}CC`),
  ...diradyl('CDP-DG CDP-DAG', `${PHOSPHO}${PHOSPHO}C[C@H]1O[C@@H](n2ccc(N)nc2=O)[C@H](O)[C@@H]1O`),
  lipidClass('NAPE AcylPE PE-N', chains(3), glycerol(`${PHOSPHO}CCN{3}`)),
  lipidClass('LNAPE', chains(2), `C(O{1})[C@H](CO${PHOSPHO}CCN{2})O`),
  lipidClass('AcylPG', chains(3), glycerol(`${PHOSPHOGLYCEROL}{3}`)),
  lipidClass('BMP LBPA', chains(3), BISGLYCEROPHOSPHATE, { filled: 2 }),
  lipidClass('HBMP SLBPA', chains(3), BISGLYCEROPHOSPHATE),
  lipidClass('CL', chains(4), CARDIOLIPIN, { favoured: ['18:2'] }),
  lipidClass('MLCL LCL', chains(4), CARDIOLIPIN, { filled: 3, favoured: ['18:2'] }),
  lipidClass('DLCL', chains(4), LYSOCARDIOLIPIN, { filled: 2 }),

  freeBase('SPB Sph So Sa LCB', ''),
  freeBase('SPBP S1P Sa1P SphP LCBP', PHOSPHO),
  freeBase('LSM LysoSM SPC', PHOSPHOCHOLINE),
  freeBase('LHexCer HexSph GlcSph', pyranosyl(1)),
  ceramide('Cer Ceramide dhCer', ''),
  ceramide('CerP C1P Cer1P', PHOSPHO),
  ceramide('SM dhSM', PHOSPHOCHOLINE),
  ceramide('EPC PE-Cer CerPE', `${PHOSPHO}CCN`),
  ceramide('IPC PI-Cer', inositol()),
  ceramide('GlcCer HexCer Hex1Cer CerG1 HCer', pyranosyl(1)),
  ceramide('GalCer', galactosyl(1)),
  ceramide('SHexCer Sulfatide SGalCer', galactosyl(1, { on3: `O${SULFO}` })),
  ceramide('LacCer Hex2Cer CerG2', lactosyl()),
  ceramide('Gb3 Gb3Cer Hex3Cer CerG3', lactosyl({ on4: `O${galactosyl(3, { alpha: true })}` })),
  ceramide('GM3 NeuAcHex2Cer', lactosyl({ on3: `O${sialyl(3)}` })),
  ceramide('GD3', lactosyl({ on3: `O${DISIALYL}` })),
  ceramide('GM2', lactosyl({ on3: `O${sialyl(3)}`, on4: `O${acetylGalactosaminyl(5)}` })),
  ceramide('GM1 GM1a', ganglioside(sialyl(3), {})),
  ceramide('GD1a GD1', ganglioside(sialyl(3), { on3: `O${sialyl(7)}` })),
  ceramide('GD1b', ganglioside(DISIALYL, {})),
  ceramide('GT1b GT1', ganglioside(DISIALYL, { on3: `O${sialyl(7)}` })),

  acylated('CE ChE CholE', sterol('CCCC(C)C', '{1}')),
  lipidClass('SE', ['sterol', 'chain'], '{1}'),
  lipidClass('ST', ['sterol', 'chain'], '{1}', { filled: 1 }),
];

/** A Δ5-sterol with this side chain on C20, and this group on its oxygen. */
function sterol(sideChain: string, onOxygen: string): string {
  return `C[C@H](${sideChain})[C@H]1CC[C@@H]2[C@@]1(CC[C@H]3[C@H]2CC=C4[C@@]3(CC[C@@H](C4)O${onOxygen})C)C`;
}

/** The commonest sterol of each composition. {} stands for the group on its oxygen. */
export const STEROLS: Readonly<Record<string, { name: string; smiles: string }>> = {
  '27:1': { name: 'cholesterol', smiles: sterol('CCCC(C)C', '{}') },
  '27:2': { name: 'desmosterol', smiles: sterol('CCC=C(C)C', '{}') },
  '28:1': { name: 'campesterol', smiles: sterol('CC[C@@H](C)C(C)C', '{}') },
  '28:2': { name: 'brassicasterol', smiles: sterol('/C=C/[C@H](C)C(C)C', '{}') },
  '28:3': { name: 'ergosterol', smiles: sterol('/C=C/[C@H](C)C(C)C', '{}').replace('[C@H]2CC=', 'C2=CC=') },
  '29:1': { name: 'sitosterol', smiles: sterol('CC[C@@H](CC)C(C)C', '{}') },
  '29:2': { name: 'stigmasterol', smiles: sterol('/C=C/[C@@H](CC)C(C)C', '{}') },
};
