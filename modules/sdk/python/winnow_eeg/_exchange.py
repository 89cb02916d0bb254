"""The files of layout 2, as arrays and as MNE's Raw."""

from __future__ import annotations

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float64]

_VOLTS = 1e-6
# Winnow knows only directions. This is the radius of MNE's own spherical head, in metres.
_HEAD = 0.095
# MNE leaves out what starts with BAD when it fits, which is right for ignored time alone.
_MARKS = {"ignore": "BAD_winnow_ignore"}


class Refusal(Exception):
    """A fault of the user's function, which needs no traceback."""


@dataclass(frozen=True)
class Exchange:
    """A folder, and the contents of its input.json."""

    folder: Path
    info: Mapping[str, Any]

    def eeg(self) -> Samples:
        """Channels x samples, in microvolts."""
        return self._read("input.f32", self.info["samples"])

    def supply(self, key: str, arrays: bool) -> object:
        """The argument for a parameter that asks, by its name, for part of the input."""
        if key == "resting":
            return self._resting(arrays)
        if key == "references":
            return self._references()
        if key == "mask":
            return self._read("mask.f32", self.info["samples"])[0]
        return self.info[key]

    def raw(self) -> Any:
        """The EEG and then the references, with events, boundaries and marks as annotations."""
        info, rate = self.info, self.info["rate"]
        references = info["references"]
        scales = [_VOLTS if each["unit"] == "µV" else 1.0 for each in references]
        data = np.vstack([self.eeg() * _VOLTS, self._references() * np.c_[scales]])
        notes = [(each["onset"], each["duration"], each["label"]) for each in info["events"]]
        for mark in info["marks"]:
            label = _MARKS.get(mark["kind"], "winnow_" + mark["kind"])
            notes.append((mark["start"] / rate, (mark["end"] - mark["start"]) / rate, label))
        return self._raw(data, references, info["boundaries"], notes)

    def samples_of(self, raw: Any) -> Samples:
        """The EEG of a returned Raw in the order given: channels x samples, in microvolts."""
        import mne

        if not isinstance(raw, mne.io.BaseRaw):
            raise Refusal(f"The function returned {_kind(raw)}. End it with `return raw`.")
        rate, names = self.info["rate"], self.info["channels"]
        # A Raw that was saved and read again has its rate as a float32.
        if np.float32(raw.info["sfreq"]) != np.float32(rate):
            raise Refusal(
                f"The function returned a Raw at {raw.info['sfreq']:g} Hz, and was given"
                f" {rate:g} Hz. Resample a copy to fit on, or resample in an earlier step."
            )
        known = {*names, *(each["name"] for each in self.info["references"])}
        lost = [name for name in names if name not in raw.ch_names]
        added = [name for name in raw.ch_names if name not in known]
        if lost or added:
            raise Refusal(
                f"The function {'dropped' if lost else 'added'} channels:"
                f" {', '.join(lost or added)}. Return the EEG channels that it was given."
            )
        if not all(projector["active"] for projector in raw.info["projs"]):
            warnings.warn("The Raw has projectors that were not applied. Call raw.apply_proj().")
        if bads := [name for name in raw.info["bads"] if name in names]:
            warnings.warn(
                f"The function marked {', '.join(bads)} as bad. Winnow took only the samples."
            )
        samples: Samples = raw.get_data([raw.ch_names.index(name) for name in names])
        # In float64 the way to volts and back is too small a change to reach another float32.
        return samples / _VOLTS

    def write(self, cleaned: object) -> None:
        """Takes channels x samples, in microvolts."""
        if not isinstance(cleaned, np.ndarray) or cleaned.dtype.kind not in "fiu":
            raise Refusal(f"The function returned {_kind(cleaned)}. Return real samples.")
        shape = (len(self.info["channels"]), self.info["samples"])
        if cleaned.shape != shape:
            raise Refusal(
                f"The function returned {cleaned.shape} samples, and was given {shape}."
                " Keep the channels and the length."
            )
        cleaned.astype("<f4").tofile(self.folder / "output.f32")

    def _read(self, name: str, samples: int) -> Samples:
        return np.fromfile(self.folder / name, "<f4").reshape(-1, samples).astype(np.float64)

    def _references(self) -> Samples:
        samples = self.info["samples"]
        return (
            self._read("references.f32", samples)
            if self.info["references"]
            else np.empty((0, samples))
        )

    def _resting(self, arrays: bool) -> object:
        resting = self.info["resting"]
        if resting is None:
            return None
        data = self._read("resting.f32", resting["samples"])
        return data if arrays else self._raw(data * _VOLTS, [], resting["boundaries"], [])

    def _raw(
        self,
        data: Samples,
        references: Sequence[Mapping[str, str]],
        boundaries: Sequence[int],
        notes: Sequence[tuple[float, float, str]],
    ) -> Any:
        import mne

        names, rate = self.info["channels"], self.info["rate"]
        types = [
            each["type"] if each["type"] in ("eog", "ecg", "emg") else "misc" for each in references
        ]
        info = mne.create_info(
            names + [each["name"] for each in references], rate, ["eeg"] * len(names) + types
        )
        # MNE has no public way to say that data is filtered already, and its ICA warns if not told.
        with info._unlock():
            info.update({key: self.info[key] for key in ("highpass", "lowpass") if self.info[key]})
        raw = mne.io.RawArray(data, info, verbose="error")
        places = {
            name: np.multiply(at, _HEAD) for name, at in zip(names, self.info["positions"]) if at
        }
        if places:
            montage = mne.channels.make_dig_montage(places, coord_frame="head")
            raw.set_montage(montage, on_missing="ignore", verbose="error")
        # What MNE itself puts at a join, so that neither its filters nor its epochs cross it.
        joins = [
            (at / rate, 0.0, f"{kind} boundary") for at in boundaries for kind in ("BAD", "EDGE")
        ]
        if notes or joins:
            raw.set_annotations(mne.Annotations(*zip(*notes, *joins)), emit_warning=False)
        return raw


def _kind(value: object) -> str:
    if isinstance(value, np.ndarray):
        return f"an array of {value.dtype}"
    return "nothing" if value is None else f"an object of type {type(value).__name__}"
