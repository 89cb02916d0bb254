"""Describes an MNE Raw or Epochs as Winnow's FIF reader would find it."""

from __future__ import annotations

import re
import sys
from pathlib import Path
from typing import Any

import numpy as np

from ._source import Source

# FIF's numbers for kinds of channel and for volts. sEEG, DBS and ECoG count as EEG.
_TYPES = {2: "EEG", 802: "EEG", 803: "EEG", 902: "EEG", 202: "EOG", 302: "EMG", 402: "ECG"}
_STIM = 3
_VOLT = 107
_UNITS = {_VOLT: "V", 112: "T", 201: "T/m"}
_BOUNDARY = re.compile("((EDGE|BAD) )?boundary", re.IGNORECASE)


def is_mne(data: Any) -> bool:
    """Whoever holds one of MNE's objects has imported MNE, so this package need not."""
    mne = sys.modules.get("mne")
    return mne is not None and isinstance(data, (mne.io.BaseRaw, mne.BaseEpochs))


def loaded_copy(instance: Any) -> Any:
    """A copy with its samples in memory."""
    with sys.modules["mne"].use_log_level("warning"):
        return instance.copy().load_data()


def is_average(projector: Any) -> bool:
    return bool(projector["kind"] == 10 or re.match("Average .* reference", projector["desc"]))


def channel_type(channel: Any) -> str:
    if channel["kind"] == _STIM:
        return "TRIGGER"
    found = _TYPES.get(channel["kind"], "MISC")
    # Current source density is filed as EEG, and is no voltage.
    return "MISC" if found == "EEG" and channel["unit"] not in (_VOLT, 0, -1) else found


def source(instance: Any) -> Source:
    """Shares the samples of `instance` if they are in memory."""
    if not instance.preload:
        instance = loaded_copy(instance)
    info = instance.info
    samples = instance._data
    files = getattr(instance, "filenames", None) or [getattr(instance, "filename", None)]
    average = any(is_average(each) and each["active"] for each in info["projs"])
    # These sum the single trigger lines of a Neuromag system.
    sums = [info.ch_names.index(name) for name in ("STI101", "STI 014") if name in info.ch_names]
    description = {
        "name": Path(files[0]).stem if isinstance(files[0], (str, Path)) else None,
        "rate": float(info["sfreq"]),
        "channels": [_channel(channel, info["bads"]) for channel in info["chs"]],
        "events": _of_epochs(instance) if samples.ndim == 3 else _of_raw(instance),
        "triggers": [row for row in sums if info["chs"][row]["kind"] == _STIM][:1] or None,
        "highpass": float(info["highpass"] or 0),
        "lowpass": float(info["lowpass"] or 0),
        "reference": "average" if average else None,
    }
    return Source(samples, description)


def cautions(instance: Any) -> list[str]:
    """What the user may not expect of how it is read."""
    waiting = [each["desc"] for each in instance.info["projs"] if not each["active"]]
    said = []
    if waiting:
        said.append(
            f"It has projectors that are not yet applied ({', '.join(waiting)}). Winnow works on "
            "the samples without them. To have them applied, call apply_proj() first."
        )
    if not _holds_zero(instance):
        said.append(
            "Time 0 lies outside its epochs, so Winnow puts each event at its epoch's start."
        )
    return said


def _holds_zero(instance: Any) -> bool:
    half = 0.5 / instance.info["sfreq"]
    return bool(instance.times[0] < half and instance.times[-1] > -half)


def _channel(channel: Any, bads: list[str]) -> dict[str, Any]:
    kind = channel_type(channel)
    electrode = kind not in ("MISC", "TRIGGER")
    place = channel["loc"][:3]
    placed = electrode and np.isfinite(place).all() and np.any(place)
    unit = "V" if electrode and channel["unit"] in (0, -1) else _UNITS.get(channel["unit"], "a.u.")
    return {
        "name": channel["ch_name"],
        "type": kind,
        "unit": "" if kind == "TRIGGER" else unit,
        "bad": channel["ch_name"] in bads,
        "place": dict(zip("xyz", map(float, place))) if placed else None,
    }


def _event(onset: float, duration: float, label: str, **more: Any) -> dict[str, Any]:
    length = float(duration) if np.isfinite(duration) else 0.0
    return {"onset": float(onset), "duration": length, "label": str(label), **more}


def _of_raw(raw: Any) -> list[dict[str, Any]]:
    notes = raw.annotations
    events = []
    for onset, duration, label, channels in zip(
        notes.onset - raw.first_time, notes.duration, notes.description, notes.ch_names
    ):
        # Annotations.append does not crop, so one may lie outside the samples.
        length = np.nan_to_num(duration) + min(onset, 0)
        if length >= -0.5 / raw.info["sfreq"] and onset <= raw.n_times / raw.info["sfreq"]:
            events.append(_event(max(onset, 0), max(length, 0), label, channels=list(channels)))
    return events


def _of_epochs(epochs: Any) -> list[dict[str, Any]]:
    """Each epoch's time 0, condition and annotations, with the epochs laid end to end."""
    rate = epochs.info["sfreq"]
    length, half = len(epochs.times) / rate, 0.5 / rate
    holds_zero = _holds_zero(epochs)
    names = {code: name for name, code in reversed(epochs.event_id.items())}
    notes = epochs.annotations
    events = []
    for index, (sample, _, code) in enumerate(epochs.events):
        zero = index * length - (epochs.tmin if holds_zero else 0)
        if holds_zero:
            events.append(_event(zero, 0, "Time 0/"))
        events.append(_event(zero, 0, names.get(code, code), code=int(code)))
        if notes is None:
            continue
        starts = notes.onset - (sample / epochs._raw_sfreq + epochs.tmin)
        ends = np.minimum(length, starts + np.nan_to_num(notes.duration))
        for at in np.flatnonzero((starts < length - half) & ((starts >= -half) | (ends > half))):
            start, label = max(0, starts[at]), notes.description[at]
            # A join inside an epoch would cut it in two.
            if not _BOUNDARY.match(label):
                span = (index * length + start, max(0, ends[at] - start))
                events.append(_event(*span, label, channels=list(notes.ch_names[at])))
    return sorted(events, key=lambda event: float(event["onset"]))
