"""A recording as Winnow is told of it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Sequence

import numpy as np
from numpy.typing import NDArray

_UNITS = ("V", "mV", "uV", "µV", "μV", "nV")
_TYPES = ("eeg", "eog", "ecg", "emg", "trigger", "misc")


@dataclass(frozen=True)
class Source:
    """Samples as channels × samples or epochs × channels × samples, and their description."""

    samples: NDArray[Any]
    description: dict[str, Any]

    def __post_init__(self) -> None:
        if self.samples.dtype.kind not in "fiu":
            raise TypeError(f"The samples must be real numbers, and are {self.samples.dtype}.")
        if self.samples.size == 0:
            raise ValueError(f"There are no samples: the shape is {self.samples.shape}.")

    def write(self, file: Path) -> dict[str, Any]:
        """Writes float64, channel after channel, and gives the whole description."""
        with file.open("wb") as out:
            for row in range(self.samples.shape[-2]):
                out.write(np.ascontiguousarray(self.samples[..., row, :], "<f8").data)
        return {
            **self.description,
            "samples": self.samples[..., 0, :].size,
            "epoch": self.samples.shape[-1] if self.samples.ndim == 3 else 0,
        }


def read_rows(file: Path, rows: Sequence[int], samples: NDArray[Any]) -> None:
    """Takes some channels of `samples` from a file that `Source.write` made."""
    values = np.empty(samples[..., 0, :].shape, "<f8")
    with file.open("rb") as source:
        for row in rows:
            source.seek(row * values.nbytes)
            if source.readinto(values.data) != values.nbytes:
                raise OSError(f"{file} ends early.")
            samples[..., row, :] = values


@dataclass(frozen=True)
class ArrayInfo:
    """What the caller says of an array."""

    rate: float | None
    unit: str | None
    names: Sequence[str] | None
    types: Sequence[str] | None
    bads: Sequence[str] | None

    def given(self) -> list[str]:
        return [name for name, value in vars(self).items() if value is not None]

    def source(self, data: Any) -> Source:
        if not isinstance(data, np.ndarray) or isinstance(data, np.ma.MaskedArray):
            raise TypeError(
                f"Winnow takes an MNE Raw or Epochs, or a plain NumPy array, "
                f"and not {type(data).__name__}."
            )
        if data.ndim not in (2, 3) or data.shape[-2] > data.shape[-1] > 0:
            raise ValueError(
                "An array must be channels × samples, or epochs × channels × samples, with no more "
                f"channels than samples. This one is {data.shape}: transpose or reshape it."
            )
        if self.rate is None or not 0 < self.rate < math.inf:
            raise ValueError("An array needs its sampling rate in Hz, as in rate=250.")
        if self.unit not in _UNITS:
            raise ValueError("An array needs its unit: unit='V', as MNE's, or 'mV', 'uV' or 'nV'.")
        channels = self._channels(data.shape[-2])
        return Source(np.asarray(data), {"rate": float(self.rate), "channels": channels})

    def _channels(self, count: int) -> list[dict[str, Any]]:
        names = [f"Ch{row + 1}" for row in range(count)]
        if self.names is not None:
            names = texts(self.names, "names")
        types = None if self.types is None else texts(self.types, "types")
        bads = [] if self.bads is None else texts(self.bads, "bads")
        if len(names) != count or len(set(names)) != count:
            raise ValueError(f"names must have a different name for each of the {count} channels.")
        if types is not None and (len(types) != count or not set(types) <= set(_TYPES)):
            raise ValueError(
                f"types must have one of {', '.join(_TYPES)} for each of the {count} channels."
            )
        if not set(bads) <= set(names):
            raise ValueError(
                f"bads has {sorted(set(bads) - set(names))}, which are not in {names}."
            )
        return [
            {
                "name": name,
                "unit": self.unit,
                "type": types[row].upper() if types else None,
                "bad": name in bads,
            }
            for row, name in enumerate(names)
        ]


def texts(values: Sequence[str], argument: str) -> list[str]:
    """A list of strings. One string alone would fall apart into letters."""
    listed = list(values)
    if isinstance(values, str) or not all(isinstance(value, str) for value in listed):
        raise TypeError(f"{argument} must be a list of strings, and is {values!r}.")
    return listed
