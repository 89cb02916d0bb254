"""The default detector, and the threshold of Moncada et al. Each gives 1 at the samples that it flags."""
from dataclasses import replace

import numpy as np
from scipy import signal

from preparation import butterworth
from recording import Array, Recording


def background(levels: Array) -> tuple[float, float]:
    """The centre and SD of the quiet part: from the lower half, take in what is within 3 SD."""
    quiet = np.sort(levels)[: (len(levels) + 1) // 2]
    while True:
        centre = float(np.median(quiet))
        sd = max(centre - float(np.quantile(quiet, 0.1587)), 0.02 * centre)
        within = levels[levels <= centre + 3 * sd]
        if len(within) == len(quiet):
            return centre, sd
        quiet = within


def slow_band(eeg: Recording) -> Array:
    """1 to 7 Hz, with a second at each end reflected through the end of a line fitted there."""
    fit, pad = round(eeg.rate / 4), eeg.rate
    weights = np.sqrt(np.sin(np.pi * (np.arange(fit) + 0.5) / fit))

    def before(y: Array) -> Array:
        level = np.polyfit(np.arange(fit), y[:, :fit].T, 1, w=weights)[1]
        reflected: Array = 2 * level[:, None] - y[:, pad:0:-1]
        return reflected

    longer = np.hstack([before(eeg.y), eeg.y, before(eeg.y[:, ::-1])[:, ::-1]])
    return butterworth(replace(eeg, y=longer), 2, [1, 7], "bandpass")[:, pad:-pad]


def detect(
    eeg: Recording, threshold: float = 6, window: float = 0.25, margin: float = 0.15
) -> Array:
    end, hop, wider = eeg.y.shape[1], round(window * eeg.rate / 4), round(margin * eeg.rate)
    frames = [(start, min(start + hop, end)) for start in range(0, end, hop)]
    firsts = [min(max((a + b - 4 * hop) // 2, 0), end - 4 * hop) for a, b in frames]
    heeded = [not eeg.ignored[a:b].any() for a, b in frames]
    flags = np.zeros(end)
    for x in (*slow_band(eeg), *butterworth(eeg, 4, 20, "highpass")):
        levels = np.cbrt([np.mean(x[first : first + 4 * hop] ** 2) for first in firsts])
        centre, sd = background(levels[heeded])
        for a, b in np.array(frames)[levels > centre + threshold * sd]:
            flags[max(a - wider, 0) : b + wider] = 1
    return flags


def distances(eeg: Recording, channel: str, mains: float, templates: int) -> tuple[Array, Array]:
    """Each second's largest Bhattacharyya distance to a template, and those between the templates."""
    x = eeg.y[np.argmax(eeg.positions[:, 1]) if channel == "auto" else eeg.names.index(channel)]
    x = signal.filtfilt(*signal.iirnotch(mains, 30, eeg.rate), x)
    x = signal.sosfiltfilt(signal.butter(5, [0.5, 50], "bandpass", fs=eeg.rate, output="sos"), x)
    power = signal.periodogram(x.reshape(-1, eeg.rate), eeg.rate, "hann")[1][:, 1:51]
    roots = np.sqrt(power / power.sum(1, keepdims=True))
    clean = np.flatnonzero(eeg.clean.reshape(-1, eeg.rate).all(1))
    count = min(templates, len(clean))
    chosen = clean[np.arange(count) * len(clean) // count]
    distance = -np.log(roots @ roots[chosen].T)
    return distance.max(1), distance[chosen][np.triu_indices(count, 1)]


def bhattacharyya(
    eeg: Recording, channel: str = "auto", mains: float = 50, templates: int = 30, sigmas: float = 3
) -> dict[str, Array]:
    """The flags as `marks`, beside the diagnostics that they follow from."""
    score, pairs = distances(eeg, channel, mains, templates)
    limit = pairs.mean() + sigmas * pairs.std(ddof=1)
    return {
        "marks": np.repeat(score > limit, eeg.rate).astype(float),
        "threshold": np.array([limit]),
        "score": np.array([np.arange(len(score)) + 0.5, score]),
    }
