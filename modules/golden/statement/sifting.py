"""Empirical mode decomposition, and its ensemble form."""
import numpy as np
from scipy.interpolate import CubicSpline

from recording import Array, Indices


def extrema(x: Array) -> tuple[Indices, Indices]:
    slope = np.diff(x)
    return (
        np.flatnonzero((slope[:-1] > 0) & (slope[1:] <= 0)) + 1,
        np.flatnonzero((slope[:-1] < 0) & (slope[1:] >= 0)) + 1,
    )


def envelope(x: Array, at: Indices) -> Array:
    """Natural cubic spline through the extrema, two of them mirrored about each end."""
    last = len(x) - 1
    knots = np.r_[-at[1::-1], at, 2 * last - at[:-3:-1]]
    values = np.r_[x[at[1::-1]], x[at], x[at[:-3:-1]]]
    spline: Array = CubicSpline(knots, values, bc_type="natural")(np.arange(len(x)))
    return spline


def emd(
    x: Array,
    max_imfs: int = 12,
    sifts: int | None = None,
    theta1: float = 0.05,
    theta2: float = 0.5,
    alpha: float = 0.05,
) -> Array:
    """IMFs without the residue. `sifts` fixes the count; None stops by Rilling's rule."""
    imfs: list[Array] = []
    rest = x
    while len(imfs) < max_imfs and min(map(len, extrema(rest))) >= 2:
        h = rest
        for _ in range(sifts or 200):
            peaks, troughs = extrema(h)
            if min(len(peaks), len(troughs)) < 2:
                break
            upper, lower = envelope(h, peaks), envelope(h, troughs)
            mean = (upper + lower) / 2
            if sifts is None:
                ratio = np.abs(mean) / np.maximum(np.abs(upper - lower) / 2, 1e-300)
                if (ratio > theta1).mean() <= alpha and not (ratio > theta2).any():
                    break
            h = h - mean
        imfs.append(h)
        rest = rest - h
    return np.array(imfs).reshape(-1, len(x))


def eemd(x: Array, rng: np.random.Generator, ensemble: int, noise: float, sifts: int) -> Array:
    count = int(np.log2(len(x))) - 1
    total = np.zeros((count, len(x)))
    for _ in range(ensemble // 2):
        added = noise * x.std() * rng.standard_normal(len(x))
        for member in (x + added, x - added):
            imfs = emd(member, count, sifts)
            total[: len(imfs)] += imfs
    return total / (ensemble // 2 * 2)
