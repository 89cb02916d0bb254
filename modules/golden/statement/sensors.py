"""Methods that rebuild a channel from others: STAR, its online variant, SNS and regression."""
import numpy as np
from scipy import linalg, signal

from recording import Array, Flags, Indices, Recording, centred


def nearest(eeg: Recording, cov: Array, count: int, by: str = "correlation") -> Indices:
    """Each channel's `count` closest others; all the others for 0."""
    m, sd = len(cov), np.sqrt(np.diag(cov))
    closeness = (
        eeg.positions @ eeg.positions.T if by == "position" else np.abs(cov) / np.outer(sd, sd)
    )
    return np.argsort(3 * np.eye(m) - closeness, axis=1, kind="stable")[:, : min(count or m, m - 1)]


def projector(cov: Array, near: Indices) -> Array:
    """Row j holds the weights that best rebuild channel j from its neighbours."""
    a = np.zeros_like(cov)
    for j, others in enumerate(near):
        a[j, others] = linalg.pinvh(cov[np.ix_(others, others)], rtol=1e-12) @ cov[others, j]
    return a


def sns(eeg: Recording, neighbours: int = 10) -> Array:
    cov, x = np.cov(eeg.y[:, ~eeg.ignored]), centred(eeg.y)
    return eeg.y - x + projector(cov, nearest(eeg, cov, neighbours)) @ x


def star(
    eeg: Recording,
    threshold: float = 2,
    neighbours: int = 10,
    neighbours_by: str = "correlation",
    depth: int = 1,
    smooth: int = 10,
    iterations: int = 3,
    min_clean: float = 0.3,
    passes: int = 1,
    split: float = 0,
    variant: str = "paper",
) -> Array:
    def triangle(x: Array) -> Array:
        smoothed: Array = signal.filtfilt(np.ones(smooth) / smooth, 1, x, padlen=3 * (smooth - 1))
        return smoothed

    def one_pass(y: Array, threshold: float) -> Array:
        m, t = y.shape
        scale = y.std(1, keepdims=True)
        x = centred(y) / scale
        cov = x @ x.T
        near = nearest(eeg, cov, neighbours, neighbours_by)
        clean, left = np.ones(t, bool), iterations
        while left:
            residual = np.abs(x - projector(cov, near) @ x) + np.finfo(float).eps
            smoothed = triangle(residual)
            if variant == "noisetools":  # each channel's scale skips what earlier channels flagged
                clean = np.ones(t, bool)
                for j in range(m):
                    if clean.any():
                        clean &= smoothed[j] < threshold * residual[j, clean].mean()
            else:
                spread = np.sqrt((residual[:, clean] ** 2).mean(1, keepdims=True))
                clean = (smoothed < threshold * spread).all(0)
            if left == iterations and clean.mean() < min_clean:
                threshold, clean = threshold * 1.1, np.ones(t, bool)
            else:
                left -= 1
            x = x - x[:, clean].mean(1, keepdims=True)
            cov = x[:, clean] @ x[:, clean].T
        score = triangle(np.abs(x) / np.sqrt((x[:, clean] ** 2).mean(1, keepdims=True)))
        owner = np.argsort(-score, axis=0, kind="stable")
        a, fixed = projector(cov, near), x.copy()
        for level in range(min(depth, m - 1)):
            for j in range(m):
                at = ~clean & (owner[level] == j) & ((level == 0) | (score[j] >= threshold))
                fixed[j, at] = a[j] @ fixed[:, at]
        repaired: Array = y + (fixed - x) * scale
        return repaired

    fast = eeg.y
    if split:
        fast = signal.sosfiltfilt(
            signal.butter(2, split, "highpass", fs=eeg.rate, output="sos"), eeg.y
        )
    repaired = fast
    for _ in range(passes):
        repaired = one_pass(repaired, threshold)
    return eeg.y - fast + repaired if split else repaired


def star_online(
    eeg: Recording,
    threshold: float = 2,
    neighbours: int = 10,
    neighbours_by: str = "correlation",
    smooth: int = 10,
    bootstrap: float = 5,
    memory: float = 30,
    update: float = 0.5,
) -> Array:
    """Keeps a weight for every past sample, and estimates afresh each time. It never starts anew."""
    y, first, step = eeg.y, int(bootstrap * eeg.rate), int(update * eeg.rate)
    cleaned, weights = y.copy(), np.zeros(y.shape[1])

    def covariance() -> Array:
        return np.cov(y, aweights=weights, ddof=0)

    def scan(at: slice, near: Indices, levels: Array) -> tuple[Flags, Array]:
        """The clean samples, and what is removed from the others. `levels` runs on."""
        cov, x = covariance(), y[:, at] - np.average(y, 1, weights)[:, None]
        leftover = np.eye(len(y)) - projector(cov, near)
        residual = leftover @ x
        stray = np.abs(residual) / np.sqrt(np.diag(leftover @ cov @ leftover.T))[:, None]
        both = np.array(
            [np.minimum(stray, 2 * threshold * smooth), np.abs(x) / np.sqrt(np.diag(cov))[:, None]]
        )
        means, levels[:] = signal.lfilter([1 / smooth], [1, 1 / smooth - 1], both, zi=levels)
        clean = (means[0] < threshold).all(0)
        return clean, residual * (~clean & (np.arange(len(y))[:, None] == means[1].argmax(0)))

    weights[:first] = 1
    for _ in range(3):
        near = nearest(eeg, covariance(), neighbours, neighbours_by)
        weights[:first] = scan(slice(first), near, np.zeros((2, len(y), 1)))[0]
    near, levels = nearest(eeg, covariance(), neighbours, neighbours_by), np.zeros((2, len(y), 1))
    for start in range(first, y.shape[1], step):
        period = slice(start, start + step)
        clean, removed = scan(period, near, levels)
        cleaned[:, period] -= removed
        weights *= np.exp(-clean.sum() / (memory * eeg.rate))
        weights[period] = clean
    return cleaned


def regression(eeg: Recording, references: str) -> Array:
    rows = eeg.rows(references)
    r = eeg.y[rows] - eeg.y[rows][:, ~eeg.ignored].mean(1, keepdims=True)
    weights = linalg.lstsq(r[:, ~eeg.ignored].T, eeg.y[:, ~eeg.ignored].T)[0].T
    weights[rows] = 0
    cleaned: Array = eeg.y - weights @ r
    return cleaned
