"""What every statement works on. Arrays are channels x samples, in microvolts."""
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Recording:
    """EEG with its marks, each one flag per sample. Time with no flag is unreviewed."""

    y: Array
    rate: int
    names: list[str]
    positions: Array  # channels x 3: to the right ear, to the nose, up
    artifact: Flags
    clean: Flags
    resting: Flags
    ignored: Flags

    def rows(self, names: str) -> list[int]:
        """The channels of a list such as E1/E4."""
        return [self.names.index(name) for name in names.split("/") if name]


def centred(x: Array) -> Array:
    result: Array = x - x.mean(-1, keepdims=True)
    return result


def runs(flags: Flags) -> Indices:
    """The start and stop of each run of flags, one run to a row."""
    return np.flatnonzero(np.diff(np.r_[0, flags, 0])).reshape(-1, 2)
