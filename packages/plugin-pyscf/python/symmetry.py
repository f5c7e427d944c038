"""The rotational symmetry number of a geometry that is symmetric only as far as an optimiser makes it."""

from itertools import permutations

import numpy as np
from electronic import Array

TOLERANCE = 0.1  # bohr


def axes_from(first: Array, second: Array) -> Array:
    normal = np.cross(first, second)
    axes = np.array([first, normal, np.cross(first, normal)])
    unit: Array = axes / np.linalg.norm(axes, axis=1, keepdims=True)
    return unit


def symmetry_number(numbers: Array, positions: Array) -> int:
    """Counts the rotations that map the molecule onto itself. Each is fixed by where it takes two atoms."""
    atoms = positions - positions.mean(axis=0)
    radii = np.linalg.norm(atoms, axis=1)

    def coincides(moved: Array) -> bool:
        close = np.linalg.norm(moved[:, None] - atoms, axis=2) < TOLERANCE
        return bool((close & (numbers[:, None] == numbers)).any(axis=1).all())

    if len(atoms) == 1:
        return 1
    first = int(radii.argmax())
    off_axis = np.linalg.norm(np.cross(atoms, atoms[first]), axis=1) / radii[first]
    second = int(off_axis.argmax())
    if off_axis[second] < TOLERANCE:
        return 2 if coincides(-atoms) else 1

    def triangle(a: int, b: int) -> Array:
        return np.array([radii[a], radii[b], np.linalg.norm(atoms[a] - atoms[b])])

    local = atoms @ axes_from(atoms[first], atoms[second]).T
    return sum(
        coincides(local @ axes_from(atoms[a], atoms[b]))
        for a, b in permutations(range(len(atoms)), 2)
        if (numbers[a], numbers[b]) == (numbers[first], numbers[second])
        and np.allclose(triangle(a, b), triangle(first, second), atol=TOLERANCE)
    )
