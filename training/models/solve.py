"""Fits one robust Bayesian regression to many subsets of the same rows. solver.ts writes its input."""

import json
import sys
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float32]

# Keeps two centres that nearly coincide from making their covariance singular.
JITTER = 1e-3
# Each round reweights the rows, and ends once a step lowers chi squared by less than this.
TOLERANCES = (20.0, 3.0, 1.0, 0.3)
MOST_STEPS = 60


def inverse_normal_matrix(design: Array, weights: Array) -> Array:
    """It holds no target, so every subset can use it as a preconditioner without learning of the others' rows."""
    scaled = design * np.sqrt(weights)[:, None]
    normal = (scaled.T @ scaled).astype(np.float64)
    # A little more than the prior's 1 covers the round-off of single precision.
    normal[np.diag_indices_from(normal)] = normal.diagonal() * (1 + 1e-5) + 1
    return np.linalg.inv(normal).astype(np.float32)


def refine(solution: Array, design: Array, targets: Array, weights: Array, inverse: Array, tolerance: float) -> None:
    """Conjugate gradients, in place. Each row of `solution` and of `weights` belongs to one subset."""
    slope = (weights * (solution @ design.T - targets)) @ design + solution
    direction = slope @ inverse
    steepness = (slope * direction).sum(axis=1, keepdims=True)
    for _ in range(MOST_STEPS):
        change = (weights * (direction @ design.T)) @ design + direction
        step = steepness / np.maximum((direction * change).sum(axis=1, keepdims=True), 1e-20)
        solution -= step * direction
        slope -= step * change
        if (step * steepness).max() < tolerance:
            return
        preconditioned = slope @ inverse
        previous, steepness = steepness, (slope * preconditioned).sum(axis=1, keepdims=True)
        direction = preconditioned + steepness / np.maximum(previous, 1e-20) * direction


def main(folder: Path) -> None:
    settings = json.loads((folder / "settings.json").read_text())

    def read(name: str, rows: int) -> Array:
        return np.fromfile(folder / name, dtype=np.float32).reshape(rows, -1)

    centres, freedom = settings["centres"], settings["freedom"]
    design = read("design", settings["rows"])
    targets, noise = read("targets", settings["rows"]).T, read("noise", 1)

    # In these coordinates every unknown has a standard normal prior.
    covariance = read("covariance", centres).astype(np.float64) + JITTER * np.eye(centres)
    whitening = settings["smooth"] * np.linalg.inv(np.linalg.cholesky(covariance)).T
    design[:, :centres] = design[:, :centres] @ whitening.astype(np.float32)

    # What the centres cannot carry of the smooth part counts as noise.
    # A difference of two laboratories has no such part.
    carried = np.einsum("ij,ij->i", design[:, :centres], design[:, :centres])
    noise = np.sqrt(noise**2 + np.where(carried > 0, np.maximum(0, settings["smooth"] ** 2 - carried), 0))
    plain = read("weights", settings["rows"]).T / noise**2

    inverse = inverse_normal_matrix(design, plain.mean(axis=0) * np.float32(0.8))
    solution = np.zeros((len(plain), design.shape[1]), dtype=np.float32)
    weights = plain
    for tolerance in TOLERANCES:
        refine(solution, design, targets, weights, inverse, tolerance)
        # Student's t distribution for the residuals, so that a wrong row pulls little and none need be removed.
        weights = plain * (freedom + 1) / (freedom + ((solution @ design.T - targets) / noise) ** 2)

    result = solution.astype(np.float64)
    result[:, :centres] = result[:, :centres] @ whitening.T
    result.tofile(folder / "solutions")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
