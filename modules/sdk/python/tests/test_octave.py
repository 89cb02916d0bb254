"""Runs the checks in ../../matlab-tests on the distribution's sdk/matlab."""

import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
from scipy.io import savemat

from .support import AWKWARD, BLINKS, EEG, HOME, Case, highpass, microvolts

CHECKS = Path(__file__).parents[2] / "matlab-tests"


class Octave(Case):
    def check(self, name):
        """From a Winnow, and with a temporary folder, whose paths a shell would misread."""
        home, temporary = self.folder / AWKWARD, self.folder / f'"{AWKWARD}'
        temporary.mkdir()
        shutil.copytree(HOME / "sdk/matlab", home / "sdk/matlab")
        shutil.copytree(HOME / "bin", home / "bin")
        (home / "lib").symlink_to(HOME / "lib")
        samples = microvolts()
        epochs = np.stack(np.split(samples, 4, axis=1))
        given = {
            "data": samples,
            "truth": microvolts(blinks=False),
            "names": np.array(EEG, object),
            "blinks": np.array(BLINKS, float),
            "whole": highpass(samples),
            "quarters": np.moveaxis(highpass(epochs), 0, 2),
        }
        savemat(self.folder / "given.mat", given)
        ran = subprocess.run(
            ["octave-cli", "--norc", "--no-history", "--path", home / "sdk/matlab"]
            + ["--path", CHECKS, "--eval", f"{name}(load('given.mat'))"],
            cwd=self.folder,
            env={**os.environ, "WINNOW_HOME": "", "TMPDIR": str(temporary)},
            capture_output=True,
            text=True,
        )
        self.assertEqual(ran.returncode, 0, ran.stderr)
        self.assertEqual(list(temporary.iterdir()), [])

    def test_arrays(self):
        self.check("check_arrays")

    def test_eeglab(self):
        self.check("check_eeglab")
