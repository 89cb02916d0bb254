"""CCA+EEMD (Moncada et al.), and WPTICA and WPTEMD (Bono et al. 2016), on a continuous recording."""
from collections.abc import Callable

import numpy as np
import pywt
from scipy import linalg, stats

from components import cca_filters, fastica, wavelet_level
from recording import Array, Flags, Recording, centred, runs
from sifting import eemd, emd


def rise(times: Array, start: int, length: int) -> Array:
    """0 before `start`, then a raised cosine over `length` samples, then 1."""
    ramp: Array = np.sin(np.pi / 2 * np.clip((times - start + 0.5) / max(length, 1e-9), 0, 1)) ** 2
    return ramp


def in_windows(
    eeg: Recording, seconds: float, scope: str, artifact: Callable[[Array, Flags], Array]
) -> Array:
    """Subtracts artifact(samples, marked) of a window around each piece, with fades."""
    cleaned, end = eeg.y.copy(), eeg.y.shape[1]
    window, fade = int(seconds * eeg.rate), int(np.ceil(0.025 * eeg.rate))
    stride, overlap = (window - window // 2, window // 2) if scope == "all" else (window, 2 * fade)
    for start, stop in runs(eeg.artifact | (scope == "all")):
        count = -(-(stop - start) // stride)
        cuts = start + np.arange(count + 1) * (stop - start) // count
        half = min(overlap, (stop - start) // count) // 2
        rises = [
            (start, fade * (start > 0)),
            *((cut - half, 2 * half) for cut in cuts[1:-1]),
            (stop - fade, fade) if stop < end else (stop, 0),
        ]
        for i in range(count):
            first = min(max((cuts[i] + cuts[i + 1] - window) // 2, 0), end - window)
            around = slice(first, first + window)
            found = np.pad(
                artifact(eeg.y[:, around], eeg.artifact[around]), ((0, 0), (half, half)), "reflect"
            )
            times = np.arange(rises[i][0], sum(rises[i + 1]))
            weight = rise(times, *rises[i]) - rise(times, *rises[i + 1])
            cleaned[:, times] -= weight * found[:, times - first + half]
    return cleaned


def cca_eemd(
    eeg: Recording,
    window: float = 1,
    scope: str = "marked",
    ensemble: int = 100,
    noise: float = 0.2,
    sifts: int = 10,
    select: str = "highest",
    drop: int = 2,
    kurtosis: float = 3,
) -> Array:
    rng = np.random.default_rng(0)

    def artifact(y: Array, _: Flags) -> Array:
        x = centred(y)
        sources = cca_filters([x], x.shape[1] // 10) @ x
        worst = int(np.argmax(stats.kurtosis(sources, axis=1)))
        part = sources[worst]
        if select != "source":
            imfs = eemd(part, rng, ensemble, noise, sifts)
            imfs = imfs[imfs.std(1) > 0]
            peaked = stats.kurtosis(imfs, axis=1)
            part = imfs[
                np.argsort(-peaked)[:drop] if select == "highest" else peaked > kurtosis
            ].sum(0)
        return np.outer((x @ linalg.pinv(sources))[:, worst], part)

    return in_windows(eeg, window, scope, artifact)


def leaf(y: Array, level: int) -> Array:
    """The wavelet packet leaf whose energy varies most across channels, as a signal."""
    nodes, lengths = {"": centred(y)}, []
    for _ in range(level):
        lengths.append(next(iter(nodes.values())).shape[1])
        nodes = {
            path + half: c
            for path, x in nodes.items()
            for half, c in zip("ad", pywt.dwt(x, "dmey", "symmetric"))
        }
    worst = max(nodes, key=lambda path: float((nodes[path] ** 2).sum(1).std(ddof=1)))
    part = nodes[worst]
    for half, n in zip(worst[::-1], lengths[::-1]):
        part = pywt.idwt(*((part, None) if half == "a" else (None, part)), "dmey", "symmetric")[
            :, :n
        ]
    return part


def wptica(
    eeg: Recording, window: float = 4, scope: str = "marked", level: int | None = None
) -> Array:
    def artifact(y: Array, marked: Flags) -> Array:
        packet = leaf(y, wavelet_level(level, eeg.rate))
        filters, mixing = fastica(y - packet)
        sources = filters @ centred(y - packet)
        inside = sources[:, marked] if marked.any() else sources
        worst = int(np.argmax(inside.std(1) * linalg.norm(mixing, axis=0)))
        return packet + np.outer(mixing[:, worst], sources[worst])

    return in_windows(eeg, window, scope, artifact)


def wptemd(
    eeg: Recording,
    window: float = 4,
    scope: str = "marked",
    level: int | None = None,
    w: float = 0.5,
    theta1: float = 0.05,
    theta2: float = 0.5,
    alpha: float = 0.05,
) -> Array:
    def modes(x: Array) -> tuple[Array, Array, Array]:
        """The IMFs, with each one's entropy per sample and SD."""
        imfs = emd(x, theta1=theta1, theta2=theta2, alpha=alpha)
        energy = imfs**2
        return imfs, -(energy * np.log(np.maximum(energy, 1e-300))).mean(1), imfs.std(1)

    resting = [modes(channel[: int(window * eeg.rate)]) for channel in eeg.y[:, eeg.resting]]

    def artifact(y: Array, _: Flags) -> Array:
        removed = leaf(y, wavelet_level(level, eeg.rate))
        for c, (rest, rest_h, rest_sd) in enumerate(resting):
            imfs, h, sd = modes(y[c] - removed[c])
            if len(imfs):
                twin = np.minimum(np.arange(len(imfs)), len(rest) - 1)
                floor = np.maximum(np.abs(rest_h), rest_sd**2)  # H crosses zero near 1 uV
                removed[c] += imfs[
                    np.argmax(w * np.abs(h) / floor[twin] + (1 - w) * sd / rest_sd[twin])
                ]
        return removed

    return in_windows(eeg, window, scope, artifact)
