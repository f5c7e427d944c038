import { remembered } from '@ccsflow/base';

/** The density of Student's t, for a whole number of degrees of freedom. */
export const studentDensity = remembered((degrees: number) => {
  const height = gammaOfHalf(degrees + 1) / (gammaOfHalf(degrees) * Math.sqrt(degrees * Math.PI));
  return (error: number, scale: number): number =>
    (height / scale) * (1 + (error / scale) ** 2 / degrees) ** (-(degrees + 1) / 2);
});

/** Γ(n / 2). */
function gammaOfHalf(n: number): number {
  if (n <= 2) return n === 1 ? Math.sqrt(Math.PI) : 1;
  return (n / 2 - 1) * gammaOfHalf(n - 2);
}
