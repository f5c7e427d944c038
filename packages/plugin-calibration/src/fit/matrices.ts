// The little linear algebra that a user's fit needs.

/** By rows. Of a symmetric matrix, only the lower triangle is read. */
export type Matrix = Float64Array[];

export function squareMatrix(size: number): Matrix {
  return Array.from({ length: size }, () => new Float64Array(size));
}

/** Over the first `length` entries. Two sums let the processor overlap its additions. */
export function dotProduct(a: Float64Array, b: Float64Array, length = a.length): number {
  let even = 0;
  let odd = 0;
  for (let k = 1; k < length; k += 2) {
    even += a[k - 1]! * b[k - 1]!;
    odd += a[k]! * b[k]!;
  }
  return even + odd + (length % 2 === 1 ? a[length - 1]! * b[length - 1]! : 0);
}

/** Adds a multiple of the first `length` entries of `values` to `total`. */
function addMultiple(total: Float64Array, factor: number, values: Float64Array, length = values.length): void {
  for (let k = 0; k < length; k++) total[k]! += factor * values[k]!;
}

/** Overwrites a positive definite matrix with its Cholesky factor. */
export function factorise(matrix: Matrix): Matrix {
  for (const [i, row] of matrix.entries()) {
    for (let j = 0; j < i; j++) row[j] = (row[j]! - dotProduct(row, matrix[j]!, j)) / matrix[j]![j]!;
    const pivot = row[i]! - dotProduct(row, row, i);
    if (!(pivot > 0)) throw new Error(`The equations of the fit are singular at unknown ${i}.`);
    row[i] = Math.sqrt(pivot);
  }
  return matrix;
}

export function solveFactored(factor: Matrix, right: Float64Array): Float64Array {
  const solution = right.slice();
  for (const [i, row] of factor.entries()) solution[i] = (solution[i]! - dotProduct(row, solution, i)) / row[i]!;
  for (let i = factor.length - 1; i >= 0; i--) {
    solution[i]! /= factor[i]![i]!;
    addMultiple(solution, -solution[i]!, factor[i]!, i);
  }
  return solution;
}
