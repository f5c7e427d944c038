/** A V2000 record from atoms as [symbol, x, y, z, parity] and bonds as [from, to, order, stereo]. */
export function molfile(atoms: (string | number)[][], bonds: number[][], properties: string[] = []) {
  const columns = (...values) => values.map((value) => String(value).padStart(3)).join('');
  const atomLines = atoms.map(([symbol, x = 0, y = 0, z = 0, parity = 0]) => {
    const place = [x, y, z].map((value) => Number(value).toFixed(4).padStart(10)).join('');
    return `${place} ${String(symbol).padEnd(3)} 0${columns(0, parity, 0, 0, 0)}`;
  });
  const bondLines = bonds.map(([from, to, order = 1, stereo = 0]) => columns(from, to, order, stereo));
  const counts = `${columns(atoms.length, bonds.length, 0, 0, 0, 0, 0, 0, 0, 0)}999 V2000`;
  return ['sample', '', '', counts, ...atomLines, ...bondLines, ...properties, 'M  END', ''].join('\n');
}

export const V3000_ACETATE = `acetate


  0  0  0     0  0            999 V3000
M  V30 BEGIN CTAB
M  V30 COUNTS 4 3 0 0 0
M  V30 BEGIN ATOM
M  V30 10 C 0 0 0 0 MASS=13
M  V30 20 C 1.3 0.75 0 0
M  V30 30 O 1.3 2.25 0 0
M  V30 40 O 2.6 0 0 0 -
M  V30 CHG=-1
M  V30 END ATOM
M  V30 BEGIN BOND
M  V30 1 1 10 20
M  V30 2 2 20 30
M  V30 3 1 20 40
M  V30 END BOND
M  V30 END CTAB
M  END
`;

export const MOL2_FORMATE = `@<TRIPOS>MOLECULE
formate
4 3
SMALL
NO_CHARGES

@<TRIPOS>ATOM
1 C1  0.00  0.00 0.00 C.2
2 O1  1.13  0.45 0.30 O.co2
3 O2 -1.13  0.45 0.30 O.co2
4 H1  0.00 -0.93 -0.62 H
@<TRIPOS>BOND
1 1 2 ar
2 1 3 ar
3 1 4 1
`;

export const PQR_AMMONIUM = `ATOM      1  N   NH4     1    -100.000-100.000   0.000 -0.4000 1.8240
ATOM      2  H1  NH4     1     -99.410 -99.410   0.590  0.3500 0.6000
ATOM      3  H2  NH4     1    -100.590-100.590   0.590  0.3500 0.6000
ATOM      4  H3  NH4     1    -100.590 -99.410  -0.590  0.3500 0.6000
ATOM      5  H4  NH4     1     -99.410-100.590  -0.590  0.3500 0.6000
`;
