/** Other dialects, each with its translation into "CLASS CHAINS". */
const DIALECTS: [RegExp, string][] = [
  [/[\u2010-\u2015\u2212]/g, '-'],
  [/[′’]/g, "'"],
  // MS-DIAL says how sure it is: low score: PC 34:1.
  [/^(low score|no MS2|w\/o MS2|Unsettled): */i, ''],
  // MS-DIAL writes the sum and then the chains: PC 34:1|PC 16:0_18:1.
  [/^.*:\d.*\|(?=.*:\d)/, ''],
  // LIPID MAPS counts positional isomers, and marks racemates: TG(16:0/18:1/18:1)[iso3].
  [/\s*\[(iso\d|rac|U)\]$/i, ''],
  // LIPID MAPS writes a cardiolipin's halves, and the places of phosphates: CL(1'-[18:2/18:2],3'-[...]), PIP2[4',5'].
  [/^CL\(1'-\[(.*)\],3'-\[(.*)\]\)$/i, 'CL $1/$2'],
  [/^(L?)PIP([23]?)[[(](\d)'?(?:,(\d)'?)?(?:,(\d)'?)?[\])]/i, '$1PI$3$4$5P$2 '],
  [/^PI\((\d)(?:,(\d))?(?:,(\d))?\)P/i, 'PI$1$2$3P'],
  [/^Hex\((\d)\)/i, 'Hex$1'],
  // Goslin says on which carbon of the base a head group is: SM(1) 18:1(4E);3OH/16:0.
  [/(?<=[a-z\d)])\(1\)(?= )/i, ''],
  // A chain on the head group comes first: PE-N(FA 16:0) 36:2, AHexCer (O-16:0)42:1;O3. It is kept for later, after a bar.
  [/^([\w-]+) ?\((?:FA ?|O-(?=[\d:]+\) ?\d))(\d[^ ]*?)\) ?(\d+:\d.*|[OP]-\d.*)$/, '$1 $3|$2'],
  [/^([\w-]+) ?\(FA\)/, '$1 '],
  // LIPID MAPS gives the place of an estolide's ester before its chain: FAHFA(16:0/9-O-18:0), FAHFA 16:0/9O(FA 18:0).
  [/^FAHFA ?\((\S+)\/(\d+)-O-(\S+)\)$|^FAHFA (\S+)\/(\d+)O\(FA (\S+)\)$/, 'FAHFA $1$4/$3$6;$2$5OH'],
  // LipidCreator writes PC O 16:0a/18:1.
  [/^(\w+) O (?=\d)/, '$1 O-'],
  // MS-DIAL's acylated sterol glycosides, and its bile acids, whose count lacks the oxygen that G or T replaces.
  [/(?<=^ASG .*);FA ?/, '/'],
  [/^BA (\d+:\d);O4(?=;[GT])/, 'BA $1;5O'],
  [/^BA (\d+:\d);O3(?=;[GT])/, 'BA $1;4O'],
  [/^BA (\d+:\d);O2(?=;[GT])/, 'BA $1;3O'],
  [/^(?:BA|ST) (?=.*\/)/, 'SE '],
  [/^BA /, 'ST '],
  // MS-DIAL 3 repeats in the class what the chains say: Cer_NS d34:1, EtherPC 34:2e, OxPC 34:2+O.
  [/^((?:Hex)?Cer)[_[-]N(?:S|DS|P)\]?(?= ?\(?[dt]\d)/i, '$1'],
  [/^Ether(?=L?P[A-Z] ?\d+:\d+[ep])|^Ox(?=(P[A-Z]|TG|FA) ?\d.*O)/i, ''],
  [/^Plasmenyl[ -]?(L?P[A-Z])[ (]+(?:P-)?(.*?)\)?$/i, '$1 P-$2'],
  [/^Plasmanyl[ -]?(L?P[A-Z])[ (]+(?:O-)?(.*?)\)?$/i, '$1 O-$2'],
  [/^(L\w+ \S+)[ /_-][([]?sn-?1[)\]]?$/i, '$1/0:0'],
  [/^(L\w+) (\S+)[ /_-][([]?sn-?2[)\]]?$/i, '$1 0:0/$2'],
  // A transition's name may end in the chain that is lost, and an isomer's in a letter: TG 52:2 [NL-18:1], PC 36:4 (a).
  [/ ?\[NL-(\d+:\d+)\]$/, '-FA$1'],
  [/ (?:\([a-d]\)|\[SIM\])$/, ''],
  // LipidXplorer counts hydroxyls after a second colon: Cer 34:1:2.
  [/(?<=\d:\d+):(\d)\b/g, ';$1'],
  // File names and R's column names have no colons or spaces: PC_34:1, PC 34_1.
  [/^([a-z]+)[ _](\d\d)[_:](\d\d?)$/i, '$1 $2:$3'],
  // Biocrates: PC aa C34:1, PC ae C34:1, lysoPC a C16:0, and SM C16:0, which names only the acyl chain.
  [/^(\w+) aa? C(?=\d)/i, '$1 '],
  [/^(\w+) ae C(?=\d)/i, '$1 O-'],
  [/^(SM|Cer) C(\d+:\d+)$/i, '$1 d18:1/$2'],
  [/^SM ?\(OH\) C(\d+:\d+)$/i, 'SM d18:1/h$1'],
  // Catalogues put the class last, or the acyl chain first: 16:0-18:1 PC, C16 Ceramide (d18:1/16:0).
  [/^(d?\d+:\d\S*) +([a-z][a-z ]*)$/i, '$2 $1'],
  [/^C\d+(?::\d)? (?=[a-z ]+\(d\d+:\d\/)/i, ''],
  [/^Chol(?:esteryl)? Ester/i, 'CE'],
  // Newborn screening: C16:1-OH carnitine.
  [/^C(\d+:\d)(?:-(OH))?[ -](?:acyl)?carnitine$/i, 'CAR $1;$2'],
  [/(?<=^CAR \S+);$/, ''],
  [/^C(?=\d\d:\d)/, 'FA '],
  // Lipidyzer names one chain of a sum: TAG52:2-FA18:1.
  [/-FA ?(?=\d+:\d+$)/i, ' with '],
];

export function translated(text: string): string {
  return DIALECTS.reduce((name, [pattern, replacement]) => name.replace(pattern, replacement), text.trim());
}
