"""Artifact subspace reconstruction, for data of full rank."""
import numpy as np
from scipy import linalg, signal, stats

from recording import Array, Flags, Recording


def rounded(x: float) -> int:
    return int(np.floor(x + 0.5 + 1e-9))


def windowed_rms(x: Array, size: int, limit: int) -> tuple[list[int], Array]:
    starts = [min(rounded(at / 100), limit - 1) for at in range(0, 100 * limit, 34 * size)]
    return starts, np.array([np.sqrt((x[:, s : s + size] ** 2).mean(1)) for s in starts]).T


BETAS = 1.7 + 0.15 * np.arange(13)
QUANTILES = np.array([stats.gennorm.ppf([0.022, 0.6], beta) for beta in BETAS])
SDS = stats.gennorm.std(BETAS)


def clean_level(values: Array) -> tuple[float, float]:
    """The mean and SD of the generalised Gaussian that best fits some run of the sorted values."""
    x, least, level = np.sort(values), np.inf, (values.min(), 0.0)
    firsts = np.array([rounded(len(x) * q / 1000) for q in range(22, 123, 10)])
    for m in (rounded(len(x) * q / 1000) for q in range(578, 147, -10)):
        if m < 2:
            continue
        bins = rounded(3 * np.log2(1 + m / 2))
        runs = x[firsts[:, None] + np.arange(m)]
        counts = np.array([np.histogram(run, bins)[0] for run in runs])
        z = QUANTILES[:, :1] + (np.arange(bins) + 0.5) / bins * np.diff(QUANTILES)
        p = np.exp(-np.abs(z) ** BETAS[:, None])
        p /= p.sum(1, keepdims=True)
        divergence = np.log(m) + (p * np.log(p)).sum(1) - np.log(counts + 0.01) @ p.T
        run, shape = np.unravel_index(divergence.argmin(), divergence.shape)
        if divergence[run, shape] < least:
            least = divergence[run, shape]
            scale = (runs[run, -1] - runs[run, 0]) / np.diff(QUANTILES[shape])[0]
            level = runs[run, 0] - scale * QUANTILES[shape, 0], scale * SDS[shape]
    return level


def weighting(rate: int) -> tuple[Array, Array]:
    """B and A of the modified Yule-Walker fit, for rates over 82 Hz."""
    edges = 1026 * np.array([0, 2, 3, 13, 16, 40, min(80, rate / 2 - 1), rate / 2]) // rate
    sizes = [3, 0.75, 0.33, 0.33, 1, 1, 3, 3]
    half = np.concatenate(
        [np.linspace(sizes[i], sizes[i + 1], int(n)) for i, n in enumerate(np.diff(edges))]
    )
    r = np.fft.irfft(half**2)[:32] * (0.54 + 0.46 * np.cos(np.pi * np.arange(32) / 31))
    roots = np.roots(np.r_[1, linalg.lstsq(linalg.toeplitz(r[8:31], r[8:0:-1]), -r[9:])[0]])
    a = np.poly(np.where(np.abs(roots) > 1, 1 / roots.conj(), roots)).real

    def numerator(h: Array) -> Array:
        impulse = signal.lfilter([1], a, np.eye(32)[0])
        b: Array = linalg.lstsq(linalg.toeplitz(impulse, np.zeros(9)), h[:32])[0]
        return b

    power = 2 * (np.fft.fft(numerator(np.r_[r[0] / 2, r[1:]]), 1024) / np.fft.fft(a, 1024)).real
    cepstrum = np.fft.ifft(np.log(power + 0j)) * np.r_[0.5, np.ones(511), np.zeros(512)]
    return numerator(np.fft.ifft(np.exp(np.fft.fft(cepstrum))).real), a


def cleanest(x: Array, rate: int) -> Flags:
    starts, rms = windowed_rms(x, rate, x.shape[1] - rate + 1)
    mean, sd = np.array([clean_level(row) for row in rms]).T
    z, most = (rms - mean[:, None]) / sd[:, None], rounded(0.075 * len(x))
    kept = np.ones(x.shape[1], bool)
    for start in np.array(starts)[((z > 5.5).sum(0) > most) | ((z < -3.5).sum(0) > most)]:
        kept[start : start + rate] = False
    return kept


def robust_covariance(y: Array) -> Array:
    blocks = np.pad(y, ((0, 0), (0, -y.shape[1] % 10)), "edge").T.reshape(-1, 10, len(y))
    points = (blocks.transpose(0, 2, 1) @ blocks / 10).reshape(len(blocks), -1)
    median: Array = np.median(points, 0)
    for _ in range(500):
        weights = 1 / np.linalg.norm(points - median, axis=1)
        before, median = median, weights @ points / weights.sum()
        if np.linalg.norm(median - before) < 1e-5 * np.linalg.norm(before):
            break
    return median.reshape(len(y), -1)


def asr(
    eeg: Recording,
    cutoff: float = 20,
    window: float = 0.5,
    max_dims: float = 0.66,
    calibration: str = "cleanest",
) -> Array:
    x = eeg.y - eeg.y[:, ~eeg.ignored].mean(1, keepdims=True)
    channels, samples = x.shape
    usable = x[:, ~eeg.ignored]
    clean = x[:, eeg.resting] if calibration == "resting" else usable[:, cleanest(usable, eeg.rate)]
    b, a = weighting(eeg.rate)
    y, state = signal.lfilter(b, a, clean, zi=np.zeros((channels, 8)))
    powers, v = np.linalg.eigh(robust_covariance(y))
    mixing = v * np.sqrt(powers) @ v.T
    size = rounded(eeg.rate / 2)
    mean, sd = np.array(
        [clean_level(row) for row in windowed_rms(v.T @ y, size, y.shape[1] - size)[1]]
    ).T
    limits = (mean + cutoff * sd)[:, None] * v.T

    span = max(window * eeg.rate, 1.5 * channels)
    n, ahead, step = rounded(span), rounded(span / 2), int(span / 2)
    padded = np.c_[x, 2 * x[:, -1:] - x[:, -2 : -2 - ahead : -1]]
    y = np.c_[np.zeros((channels, n)), signal.lfilter(b, a, padded, zi=state)[0]]
    cleaned, before, last = eeg.y.copy(), np.zeros((channels, channels)), -1
    for u in [*range(step - 1, samples + ahead - 1, step), samples + ahead - 1]:
        piece = y[:, u + 1 : u + 1 + n]
        values, e = np.linalg.eigh(piece @ piece.T / n)
        keep = values < ((limits @ e) ** 2).sum(0)
        keep[: max(1, channels - rounded(max_dims * channels))] = True
        after = np.zeros_like(before)
        if not keep.all():
            after = np.eye(channels) - mixing @ np.linalg.pinv(e[:, keep].T @ mixing) @ e[:, keep].T
        t = np.arange(max(last + 1 - ahead, 0), u + 1 - ahead)
        if before.any() or after.any():
            w = (1 - np.cos(np.pi * (t + ahead - last) / (u - last))) / 2
            cleaned[:, t] -= w * (after @ x[:, t]) + (1 - w) * (before @ x[:, t])
        before, last = after, u
    return cleaned
