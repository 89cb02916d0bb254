"""Made-up recordings, and the Winnow that the tests run."""

import contextlib
import os
import tempfile
import unittest
import warnings
from pathlib import Path

import mne
import numpy as np
from scipy import signal

from winnow_eeg import WinnowWarning
from winnow_eeg._home import launcher

RATE = 128
EEG = ["Fp1", "Fp2", "F3", "F4", "C3", "C4", "O1", "O2"]
BLINKS = [(3, 0.5), (8, 0.5), (13, 0.5), (17, 0.5)]
# Whatever a shell might take for its own.
AWKWARD = "it's $HOME & `id` ü;%PATH%"

mne.set_log_level("error")
HOME = launcher().resolve().parents[1]
_USERDIR = tempfile.TemporaryDirectory()
os.environ["WINNOW_USERDIR"] = _USERDIR.name
# These runs end before the optimising compiler or the archive of classes could pay for itself.
os.environ["WINNOW_OPTS"] = "-XX:TieredStopAtLevel=1 -Dwinnow.archive=false"


def microvolts(blinks=True):
    """20 s of the eight EEG channels."""
    random = np.random.default_rng(1)
    sources = signal.lfilter([1], [1, -0.8], random.normal(size=(9, 20 * RATE)))
    samples = 4 * sources[:8] + 7 * sources[8]
    for onset, _ in BLINKS if blinks else []:
        blink = np.outer([300, 280, 120, 110, 40, 35, 5, 5], np.hanning(RATE // 2))
        samples[:, onset * RATE : onset * RATE + RATE // 2] += blink
    return samples


def raw():
    """With EOG, a trigger, a bad channel, positions, a date and a first sample that is not 0."""
    eeg = microvolts() * 1e-6
    trigger = np.zeros(eeg.shape[1])
    trigger[2 * RATE : -2 * RATE : 2 * RATE] = [1, 2] * 4
    info = mne.create_info([*EEG, "eye", "STI"], RATE, ["eeg"] * 8 + ["eog", "stim"])
    made = mne.io.RawArray(np.vstack([eeg, eeg[0] - eeg[7], trigger]), info, first_samp=1000)
    made.set_montage("standard_1020").set_meas_date(1e9)
    made.info["bads"] = ["C4"]
    return made


def highpass(samples):
    """SciPy's answer to the chain `highpass`."""
    return signal.sosfiltfilt(signal.butter(4, 1, "high", fs=RATE, output="sos"), samples)


class Case(unittest.TestCase):
    """Fails on a warning that the test does not expect."""

    def setUp(self):
        stack = contextlib.ExitStack()
        self.addCleanup(stack.close)
        stack.enter_context(warnings.catch_warnings())
        warnings.simplefilter("error", WinnowWarning)
        self.folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))

    @contextlib.contextmanager
    def warns(self, *patterns):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", WinnowWarning)
            yield caught
        said = "\n".join(str(each.message) for each in caught if each.category is WinnowWarning)
        for pattern in patterns:
            self.assertRegex(said, pattern)
