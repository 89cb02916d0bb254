"""Separation into sources, and the methods that do it once for a recording: ICA, BSS-CCA and wICA."""
import warnings

import numpy as np
import pywt
from scipy import linalg
from sklearn.decomposition import FastICA

from recording import Array, Indices, Recording, centred, runs


def cca_filters(stretches: list[Array], max_sources: int) -> Array:
    """Sources x channels, the most autocorrelated first. No lag crosses from a stretch to the next."""
    u, s, _ = linalg.svd(centred(np.hstack(stretches)), full_matrices=False)
    pca = u[:, : min(int((s > 1e-6 * s[0]).sum()), max_sources)].T
    now = pca @ centred(np.hstack([x[:, 1:] for x in stretches]))
    before = pca @ centred(np.hstack([x[:, :-1] for x in stretches]))
    cross = now @ before.T
    _, w = linalg.eigh(cross @ linalg.solve(before @ before.T, cross.T), now @ now.T)
    filters: Array = w[:, ::-1].T @ pca
    return filters


def fastica(x: Array) -> tuple[Array, Array]:
    """Filters that give sources of SD 1, and their mixing matrix, the most powerful first."""
    s = linalg.svdvals(centred(x))
    ica = FastICA(int((s > 1e-6 * s[0]).sum()), whiten="unit-variance", random_state=0)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        sd = ica.fit_transform(x.T).std(0)
    order = np.argsort(-linalg.norm(ica.mixing_ * sd, axis=0))
    return (ica.components_ / sd[:, None])[order], (ica.mixing_ * sd)[:, order]


def chosen(eeg: Recording, sources: Array, remove: str, ratio: float) -> Indices:
    if remove == "auto":
        return np.flatnonzero(
            sources[:, eeg.artifact].var(1, ddof=1) > ratio * sources[:, eeg.clean].var(1, ddof=1)
        )
    return np.array([int(number) - 1 for number in remove.split("/")])


def without(eeg: Recording, filters: Array, remove: str, ratio: float) -> Array:
    sources = filters @ centred(eeg.y)
    bad = chosen(eeg, sources, remove, ratio)
    cleaned: Array = eeg.y - linalg.pinv(filters)[:, bad] @ sources[bad]
    return cleaned


def bss_cca(eeg: Recording, remove: str = "auto", ratio: float = 4) -> Array:
    stretches = [eeg.y[:, start:stop] for start, stop in runs(~eeg.ignored)]
    return without(eeg, cca_filters(stretches, len(eeg.y)), remove, ratio)


def ica(eeg: Recording, remove: str = "auto", ratio: float = 4) -> Array:
    return without(eeg, fastica(eeg.y[:, ~eeg.ignored])[0], remove, ratio)


def wavelet_level(level: int | None, rate: int) -> int:
    return level or int(round(np.log2(rate / 4)))


def wica(
    eeg: Recording,
    algorithm: str,
    remove: str = "auto",
    ratio: float = 4,
    threshold: float = 1,
    level: int | None = None,
) -> Array:
    if algorithm != "fastica":
        raise ValueError("Only algorithm=fastica is stated here.")
    filters, mixing = fastica(eeg.y[:, ~eeg.ignored])
    sources, cleaned = filters @ eeg.y, eeg.y.copy()
    limit = threshold * np.sqrt(2 * np.log(sources.shape[1])) / 0.6745
    for i in chosen(eeg, sources, remove, ratio):
        bands = pywt.wavedec(
            sources[i] - np.median(sources[i]), "dmey", level=wavelet_level(level, eeg.rate)
        )
        large = [band * (np.abs(band) > limit * np.median(np.abs(band))) for band in bands]
        cleaned -= np.outer(mixing[:, i], pywt.waverec(large, "dmey")[: sources.shape[1]])
    return cleaned
