// CODATA 2018.
export const KCAL_PER_HARTREE = 627.5094740631;
export const KJ_PER_KCAL = 4.184;
export const ANGSTROM_PER_BOHR = 0.529177210903;
/** Boltzmann's constant for a mole, in kcal/(mol K). */
export const GAS_CONSTANT = 8.314462618e-3 / KJ_PER_KCAL;
/** The energy of two unit charges 1 Å apart, in kcal/mol. */
export const COULOMB_CONSTANT = 332.0637133;
export const EV_PER_HARTREE = 27.211386245988;
export const WAVENUMBERS_PER_HARTREE = 219474.6313632;
export const ELECTRON_MASSES_PER_DALTON = 1822.888486209;
