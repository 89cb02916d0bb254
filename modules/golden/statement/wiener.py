"""GEVD-MWF: Somers, Francart and Bertrand (2018)."""
import numpy as np
from scipy import linalg

from recording import Array, Recording, centred


def stack_lags(y: Array, lags: list[int]) -> Array:
    m, t = y.shape
    out = np.zeros((len(lags) * m, t))
    for i, lag in enumerate(lags):
        out[i * m : (i + 1) * m, max(lag, 0) : t + min(lag, 0)] = y[
            :, max(-lag, 0) : t - max(lag, 0)
        ]
    return out


def mwf(
    eeg: Recording,
    delay: int = 5,
    spacing: int = 1,
    single_sided: bool = False,
    rank: str = "poseig",
    rank_option: float = 1,
    mu: float = 1,
    unreviewed: str = "ignore",
) -> Array:
    lags = [k * spacing for k in range(0 if single_sided else -delay, delay + 1)]
    m = len(eeg.y)
    stacked = stack_lags(centred(eeg.y), lags)
    rest = ~(eeg.artifact | eeg.clean | eeg.ignored)
    ryy = np.cov(stacked[:, eeg.artifact | rest & (unreviewed == "artifact")])
    rnn = np.cov(stacked[:, eeg.clean | rest & (unreviewed == "clean")])
    # Whitening by the sum keeps the problem well posed when either matrix is singular.
    power, basis = linalg.eigh(ryy + rnn, driver="evd")
    keep = power > 1e-12 * power[-1]
    whiten = basis[:, keep] / np.sqrt(power[keep])
    share, rotation = linalg.eigh(whiten.T @ ryy @ whiten, driver="evd")
    share, v = share[::-1], (whiten @ rotation)[:, ::-1]  # share = lambda / (1 + lambda)
    q = {
        "poseig": int((share > 0.5).sum()),
        "full": len(share),
        "first": int(rank_option),
        "pct": int(np.ceil(rank_option * len(share) / 100)),
    }[rank]
    share, v = share[:q], v[:, :q]
    gain = (2 * share - 1) / (share + (mu - 1) * (1 - share))
    centre = slice(lags.index(0) * m, (lags.index(0) + 1) * m)
    w = (v * gain) @ (v.T @ (ryy + rnn)[:, centre])
    cleaned: Array = eeg.y - w.T @ stacked
    return cleaned
