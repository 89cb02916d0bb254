"""Projects out the strongest spatial patterns of the marked artifacts. It needs only NumPy.

    winnow compare eeg.edf -o out --method mwf --method external:script=project_out.py,count=2
"""
import numpy as np
import winnow_eeg
from numpy.typing import NDArray

Samples = NDArray[np.float64]


@winnow_eeg.method(arrays=True, help={"count": "How many patterns go."}, values={"count": (1, 20)})
def project_out(eeg: Samples, mask: Samples, count: int = 1) -> Samples:
    """eeg is channels x samples, in uV. mask is 1 at artifacts, 0 where clean, NaN elsewhere."""
    if (mask == 1).sum() < 2:
        raise SystemExit("There are no artifact marks.")
    _, vectors = np.linalg.eigh(np.cov(eeg[:, mask == 1]))
    patterns = vectors[:, -count:]
    removed: Samples = patterns @ patterns.T @ (eeg - eeg.mean(axis=1, keepdims=True))
    return eeg - removed
