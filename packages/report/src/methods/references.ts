import type { Reference } from '../model.ts';

function paper(authors: string, source: string, doi: string): Reference {
  return { authors, source, url: `https://doi.org/${doi}` };
}

export const references = {
  rdkit: { authors: 'RDKit:', source: 'Open-source cheminformatics.', url: 'https://www.rdkit.org' },
  etkdg: paper(
    'Wang, S.; Witek, J.; Landrum, G. A.; Riniker, S.',
    'J. Chem. Inf. Model. 2020, 60, 2044–2058.',
    '10.1021/acs.jcim.0c00025',
  ),
  uff: paper('Rappé, A. K. et al.', 'J. Am. Chem. Soc. 1992, 114, 10024–10035.', '10.1021/ja00051a040'),
  mmff94: paper(
    'Halgren, T. A.',
    'J. Comput. Chem. 1996, 17, 490–519.',
    '10.1002/(SICI)1096-987X(199604)17:5/6<490::AID-JCC1>3.0.CO;2-P',
  ),
  xtb: paper('Bannwarth, C. et al.', 'WIREs Comput. Mol. Sci. 2021, 11, e1493.', '10.1002/wcms.1493'),
  gfn1: paper(
    'Grimme, S.; Bannwarth, C.; Shushkov, P.',
    'J. Chem. Theory Comput. 2017, 13, 1989–2009.',
    '10.1021/acs.jctc.7b00118',
  ),
  gfn2: paper(
    'Bannwarth, C.; Ehlert, S.; Grimme, S.',
    'J. Chem. Theory Comput. 2019, 15, 1652–1671.',
    '10.1021/acs.jctc.8b01176',
  ),
  gfnff: paper('Spicher, S.; Grimme, S.', 'Angew. Chem. Int. Ed. 2020, 59, 15665–15673.', '10.1002/anie.202004239'),
  crest: paper('Pracht, P. et al.', 'J. Chem. Phys. 2024, 160, 114110.', '10.1063/5.0197592'),
  metadynamics: paper(
    'Pracht, P.; Bohle, F.; Grimme, S.',
    'Phys. Chem. Chem. Phys. 2020, 22, 7169–7192.',
    '10.1039/C9CP06869D',
  ),
  orca: paper('Neese, F. et al.', 'J. Chem. Phys. 2020, 152, 224108.', '10.1063/5.0004608'),
  pyscf: paper('Sun, Q. et al.', 'J. Chem. Phys. 2020, 153, 024109.', '10.1063/5.0006074'),
  geometric: paper('Wang, L.-P.; Song, C.', 'J. Chem. Phys. 2016, 144, 214108.', '10.1063/1.4952956'),
  b3: paper('Becke, A. D.', 'J. Chem. Phys. 1993, 98, 5648–5652.', '10.1063/1.464913'),
  b3lyp: paper(
    'Stephens, P. J.; Devlin, F. J.; Chabalowski, C. F.; Frisch, M. J.',
    'J. Phys. Chem. 1994, 98, 11623–11627.',
    '10.1021/j100096a001',
  ),
  d3bj: paper('Grimme, S.; Ehrlich, S.; Goerigk, L.', 'J. Comput. Chem. 2011, 32, 1456–1465.', '10.1002/jcc.21759'),
  def2: paper('Weigend, F.; Ahlrichs, R.', 'Phys. Chem. Chem. Phys. 2005, 7, 3297–3305.', '10.1039/B508541A'),
  trajectory: paper(
    'Mesleh, M. F.; Hunter, J. M.; Shvartsburg, A. A.; Schatz, G. C.; Jarrold, M. F.',
    'J. Phys. Chem. 1996, 100, 16082–16086.',
    '10.1021/jp961623v',
  ),
  campuzano: paper('Campuzano, I. et al.', 'Anal. Chem. 2012, 84, 1026–1033.', '10.1021/ac202625t'),
} satisfies Record<string, Reference>;

export type ReferenceName = keyof typeof references;
