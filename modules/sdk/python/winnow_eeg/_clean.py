"""Cleans a recording with one chain."""

from __future__ import annotations

import tempfile
import warnings
from pathlib import Path
from typing import Any, Sequence, TypeVar

from . import _from_mne, _mne_info
from ._errors import WinnowWarning
from ._job import Job, Marks
from ._source import ArrayInfo, read_rows

Data = TypeVar("Data")


def clean(
    data: Data,
    chain: str,
    *,
    rate: float | None = None,
    unit: str | None = None,
    names: Sequence[str] | None = None,
    types: Sequence[str] | None = None,
    bads: Sequence[str] | None = None,
    marks: Marks | None = None,
    resting: Any = None,
    options: Sequence[str] = (),
) -> Data:
    """Run exactly the chain given, and return a cleaned copy.

    Samples that no step touched keep every bit. In an MNE object nothing else changes but what the
    chain made untrue: the cut-offs, reference, projectors and bad channels in its info.

    Parameters
    ----------
    data
        An MNE Raw or Epochs, or an array of channels × samples or epochs × channels × samples.
    chain
        Steps joined by +, as in "highpass:hz=1+adaptive-mwf". One that resamples, crops or picks
        is refused.
    rate, unit
        Required for an array: samples per second, and "V", "mV", "uV" or "nV".
    names, types, bads
        For an array: each channel's name (Ch1, Ch2, … by default), each one's type (eeg, eog, ecg,
        emg, trigger or misc; by default its name decides), and the names of those to leave alone.
    marks
        A file of marks, or (onset, duration[, kind]) in seconds from the first sample, with epochs
        laid end to end. They take the place of the BAD annotations.
    resting
        Resting EEG with the same channels and rate, of any kind that `data` may be.
    options
        Further options of the command line, as in ["--mark-events", "blink"].

    Raises
    ------
    WinnowError
        If Winnow refuses or fails. Its warnings are issued as WinnowWarning.
    """
    if not isinstance(chain, str):
        raise TypeError(f"chain must be text such as 'highpass+adaptive-mwf', and is {chain!r}.")
    is_mne = _from_mne.is_mne(data)
    own: Any = _from_mne.loaded_copy(data) if is_mne else data
    with tempfile.TemporaryDirectory(prefix="winnow-") as folder:
        job = Job(Path(folder), ArrayInfo(rate, unit, names, types, bads), options)
        job.mark(marks)
        job.add(recording=own, resting=resting)
        reply = job.run(chain=chain)
        if not is_mne:
            own = own.astype(own.dtype if own.dtype.kind == "f" else float)
        read_rows(job.folder / "recording.f64", reply["changed"], own._data if is_mne else own)
    if is_mne:
        for message in _mne_info.update(own, reply):
            warnings.warn(message, WinnowWarning, stacklevel=2)
    cleaned: Data = own
    return cleaned
