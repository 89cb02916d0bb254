"""Keeps the info of a cleaned Raw or Epochs true."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._from_mne import channel_type, is_average

# FIF's numbers for MEG channels and their references.
_MEG = (1, 301)
# How much of a projector's pattern may be in samples that still count as projected.
_TRACE = 1e-4


def update(instance: Any, reply: dict[str, Any]) -> list[str]:
    """Notes the bad channels, filters and reference of Winnow's reply, and gives warnings."""
    info = instance.info
    mended = {info.ch_names[row] for row in reply["mended"]}
    flagged = [info.ch_names[row] for row in reply["flagged"]]
    info["bads"] = [name for name in info["bads"] if name not in mended] + flagged
    eeg = [
        row
        for row, channel in enumerate(info["chs"])
        if channel_type(channel) == "EEG" and channel["ch_name"] not in info["bads"]
    ]
    # MNE's two cut-offs speak for all data channels.
    data = eeg + [row for row, channel in enumerate(info["chs"]) if channel["kind"] in _MEG]
    highpass = min((reply["highpass"][row] for row in data), default=0)
    lowpass = max((reply["lowpass"][row] or np.inf for row in data), default=np.inf)
    with info._unlock():
        if highpass > (info["highpass"] or 0):
            info["highpass"] = float(highpass)
        if lowpass < (info["lowpass"] or np.inf):
            info["lowpass"] = float(lowpass)
        if reply["reference"]:
            info["custom_ref_applied"] = 1
            for row in eeg:
                if np.isfinite(info["chs"][row]["loc"][:3]).all():
                    info["chs"][row]["loc"][3:6] = 0  # The place of the reference electrode.
        return _update_projectors(instance, reply)


def _update_projectors(instance: Any, reply: dict[str, Any]) -> list[str]:
    info = instance.info
    changed = {info.ch_names[row] for row in reply["changed"]}
    kept, warnings = [], []
    for projector in info["projs"]:
        name = f"The projector '{projector['desc']}'"
        if changed.isdisjoint(projector["data"]["col_names"]):
            kept.append(projector)
        elif reply["reference"]:
            warnings.append(f"{name} was made for the earlier reference, and was removed.")
        elif not projector["active"] or _still_holds(projector, instance):
            kept.append(projector)
        elif is_average(projector):
            projector["active"] = False
            kept.append(projector)
            warnings.append(f"{name} no longer holds after cleaning. Call apply_proj() again.")
        else:
            warnings.append(f"{name} no longer holds after cleaning, and was removed.")
    if warnings:
        info["projs"] = kept
        instance._projector = None
    return warnings


def _still_holds(projector: Any, instance: Any) -> bool:
    """Whether the good channels still lack its patterns."""
    names, bads = instance.ch_names, instance.info["bads"]
    columns = projector["data"]["col_names"]
    used = [at for at, name in enumerate(columns) if name in names and name not in bads]
    rows = [names.index(columns[at]) for at in used]
    patterns = projector["data"]["data"][:, used]
    samples = np.nan_to_num(instance._data[..., rows, :], copy=False, posinf=0, neginf=0)
    left = np.linalg.norm(patterns @ samples)
    return bool(left <= _TRACE * np.linalg.norm(patterns) * np.linalg.norm(samples))
