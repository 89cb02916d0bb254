"""Prints the figures of EvokedMneTest, computed with MNE-Python.

Usage: evoked_mne.py SHARED_FOLDER
"""

import sys
from pathlib import Path

import mne
import numpy as np
from numpy.typing import NDArray


def muse(file: Path) -> mne.io.BaseRaw:
    """A muse-lsl table as a recording at 256 Hz, with its markers as annotations."""
    table = np.loadtxt(file, delimiter=",", skiprows=1)
    info = mne.create_info(["TP9", "AF7", "AF8", "TP10"], 256.0, "eeg")
    raw = mne.io.RawArray(table[:, 1:5].T * 1e-6, info)
    at = np.flatnonzero(table[:, -1])
    labels = [str(int(code)) for code in table[at, -1]]
    return raw.set_annotations(mne.Annotations(at / 256.0, 0.0, labels))


def trials(
    raw: mne.io.BaseRaw, label: str, start: float, end: float, channels: list[str]
) -> NDArray[np.float64]:
    """Each trial's mean over the channels and the half-open window, in µV."""
    rate = raw.info["sfreq"]
    events, _ = mne.events_from_annotations(raw, {label: 1})
    # MNE rounds a time to the nearest sample and includes both ends.
    first = np.ceil(-0.2 * rate) / rate
    last = (np.ceil(end * rate) - 1) / rate
    epochs = mne.Epochs(
        raw, events, tmin=first, tmax=last, baseline=(None, -1 / rate), picks=channels
    )
    window = epochs.get_data()[:, :, epochs.times >= start]
    return np.asarray(1e6 * window.mean(axis=(1, 2)), dtype=np.float64)


def report(name: str, conditions: list[NDArray[np.float64]]) -> None:
    """Prints the numbers of trials, the amplitude, the SME and the effect size."""
    amplitude = conditions[0].mean() - sum(each.mean() for each in conditions[1:])
    sme = np.sqrt(sum(each.var(ddof=1) / each.size for each in conditions))
    squares = sum(each.var() * each.size for each in conditions)
    pooled = np.sqrt(squares / sum(each.size - 1 for each in conditions))
    sizes = [each.size for each in conditions]
    print(f"{name} {sizes} {amplitude:.6f} {sme:.6f} {amplitude / pooled:.6f}")


def main(shared: Path) -> None:
    mne.set_log_level("ERROR")
    raw = mne.io.read_raw_brainvision(shared / "real/raw/p300.vhdr")
    labels = ["Stimulus/target", "Stimulus/other"]
    report("p300", [trials(raw, each, 0.25, 0.5, ["Cz", "Pz"]) for each in labels])
    for run in (1, 2):
        raw = muse(shared / f"real/raw/muse-p300-{run}.csv")
        found = [trials(raw, each, 0.3, 0.4, ["TP9", "TP10"]) for each in "21"]
        report(f"muse-{run}", found)
    raw = mne.io.read_raw_eeglab(shared / "recordings/eeglab_data.set")
    report("square", [trials(raw, "square", 0.3, 0.5, ["Cz", "Pz"])])
    report("rt", [trials(raw, "rt", -0.1, 0.1, ["C3"])])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
