"""Estimates what a geometry's energy would fall by in an optimisation, from its gradient and a model of its stiffness.

The force constants are Schlegel's (Theor. Chim. Acta 1984, 66, 333), in bohr and hartree.
"""

from itertools import combinations

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

# Badger's rule: a bond's constant is STRETCH / (length - offset)³, with an offset for its atoms' two periods.
STRETCH = 1.734
OFFSETS = ((-0.244, 0.352, 0.660), (0.352, 1.085, 1.522), (0.660, 1.522, 2.068))
LEAST_GAP = 1.0
BEND_WITH_HYDROGEN = 0.16
BEND = 0.25
# Every atom is also tied to its place, so that torsions and loose fragments take no long step.
TIE = 0.02


def relaxation_energy(numbers: NDArray[np.int64], positions: Array, bonds: list[list[int]], gradient: Array) -> float:
    """The fall in one Newton step, which is never positive."""
    periods = np.digitize(numbers, (3, 11))
    neighbours: list[list[int]] = [[] for _ in numbers]
    rows: list[Array] = []
    for a, b in bonds:
        neighbours[a].append(b)
        neighbours[b].append(a)
        rows.append(stretch_row(positions, a, b, OFFSETS[periods[a]][periods[b]]))
    for centre, around in enumerate(neighbours):
        for a, b in combinations(around, 2):
            stiffness = BEND_WITH_HYDROGEN if 1 in (numbers[a], numbers[b]) else BEND
            rows.append(np.sqrt(stiffness) * bend_row(positions, a, centre, b))
    springs = np.array(rows).reshape(len(rows), positions.size)
    hessian = springs.T @ springs + TIE * np.eye(positions.size)
    return float(-gradient.ravel() @ np.linalg.solve(hessian, gradient.ravel()) / 2)


def stretch_row(positions: Array, a: int, b: int, offset: float) -> Array:
    """The derivative of a bond's length, times the root of its force constant."""
    along = positions[a] - positions[b]
    length = float(np.sqrt(along @ along))
    row = np.zeros_like(positions)
    row[a] = along / length * np.sqrt(STRETCH / max(LEAST_GAP, length - offset) ** 3)
    row[b] = -row[a]
    return row


def bend_row(positions: Array, a: int, centre: int, b: int) -> Array:
    """The derivative of an angle. It fades to nothing at a straight one."""
    first, second = positions[a] - positions[centre], positions[b] - positions[centre]
    row = np.zeros_like(positions)
    for atom, arm, other in ((a, first, second), (b, second, first)):
        across = arm * (arm @ other) / (arm @ arm) - other
        row[atom] = across / np.sqrt((across @ across + 1e-3) * (arm @ arm))
    row[centre] = -row[a] - row[b]
    return row
