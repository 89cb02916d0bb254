"""The decorator, on folders written here and once through Winnow itself."""

import json
import os
import subprocess
import sys
import tempfile
import textwrap
import unittest
from pathlib import Path

import mne
import numpy as np

import winnow_eeg
from winnow_eeg._exchange import Refusal
from winnow_eeg._method import run

DECORATOR = {"name": "", "references": "none", "marks": True, "arrays": False}
INFO = {
    "version": 2,
    "rate": 100.0,
    "samples": 1000,
    "seed": 7,
    "channels": ["Cz", "X"],
    "positions": [[0, 0, 1], None],
    "boundaries": [500],
    "marks": [
        {"start": 100, "end": 150, "kind": "artifact"},
        {"start": 200, "end": 300, "kind": "ignore"},
    ],
    "events": [{"onset": 0.5, "duration": 0, "label": "go", "code": None}],
    "references": [{"name": "VEOG", "type": "eog", "unit": "µV"}],
    "resting": {"samples": 4, "boundaries": []},
    "highpass": 1.0,
    "lowpass": None,
    "parameters": {},
}


class MethodTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(sys.modules.pop, "mine", None)
        self.addCleanup(mne.set_log_level, mne.set_log_level("warning", return_old_level=True))
        self.folder = Path(folder.name)
        random = np.random.default_rng(0)
        sizes = 10.0 ** random.integers(-20, 20, (2, 1000))
        self.eeg = (random.normal(size=(2, 1000)) * sizes).astype("<f4")
        self.eeg.tofile(self.folder / "input.f32")
        np.full(1000, 30, "<f4").tofile(self.folder / "references.f32")
        np.arange(8, dtype="<f4").tofile(self.folder / "resting.f32")

    def call(self, body, signature="raw", written="", parameters=(), **read):
        """Runs a function as Winnow would, and returns the samples that it leaves."""
        sys.modules.pop("mine", None)
        script = self.folder / "mine.py"
        script.write_text(
            f"import warnings, mne, winnow_eeg\n@winnow_eeg.method{written}\n"
            f"def f({signature}):\n    {body}\nassert __name__ != '__main__'\n"
        )
        function = {"def": "f", "decorator": DECORATOR, "defaults": {}, "supplied": [], "fixed": []}
        info = {**INFO, "parameters": dict(parameters), "function": {**function, **read}}
        (self.folder / "input.json").write_text(json.dumps(info))
        run(script, self.folder)
        return np.fromfile(self.folder / "output.f32", "<f4").reshape(2, -1)

    def test_the_decorated_function_is_the_function(self):
        def double(x):
            return 2 * x

        self.assertIs(winnow_eeg.method(double), double)
        self.assertIs(winnow_eeg.method(name="Twice")(double), double)

    def test_the_raw_has_volts_types_positions_and_annotations(self):
        self.call("f.seen = raw, resting; return raw", "raw, resting", supplied=["resting"])
        raw, resting = sys.modules["mine"].f.seen
        self.assertEqual(raw.get_channel_types(), ["eeg", "eeg", "eog"])
        np.testing.assert_allclose(raw.get_data("VEOG"), 30e-6)
        np.testing.assert_allclose(raw.get_montage().get_positions()["ch_pos"]["Cz"], [0, 0, 0.095])
        self.assertEqual((raw.info["highpass"], raw.info["lowpass"]), (1, 50))
        self.assertCountEqual(
            [(each["onset"], each["duration"], each["description"]) for each in raw.annotations],
            [
                (0.5, 0, "go"),
                (1, 0.5, "winnow_artifact"),
                (2, 1, "BAD_winnow_ignore"),
                (5, 0, "BAD boundary"),
                (5, 0, "EDGE boundary"),
            ],
        )
        np.testing.assert_allclose(resting.get_data(), np.arange(8).reshape(2, 4) * 1e-6)

    def test_untouched_samples_keep_their_bits_in_any_order_of_channels(self):
        for body in "return raw.reorder_channels(['X', 'VEOG', 'Cz'])", "return raw.pick('eeg')":
            self.assertEqual(self.call(body).tobytes(), self.eeg.tobytes())

    def test_arrays_are_in_microvolts(self):
        cleaned = self.call(
            "return 0 * x + references + rate + seed + more",
            "x, references, rate, seed=0, more=1",
            "(arrays=True)",
            {"more": 2},
            decorator={**DECORATOR, "arrays": True},
            defaults={"more": 1},
            supplied=["references", "rate", "seed"],
        )
        np.testing.assert_array_equal(cleaned, 139)

    def test_anything_but_the_same_recording_is_refused(self):
        for body, cause in {
            "raw.load_data()": "returned nothing",
            "return raw.get_data()": "an array",
            "return raw.crop(0, 1)": r"\(2, 101\) samples",
            "return mne.io.RawArray(raw.get_data(), mne.create_info(raw.ch_names, 50))": "50 Hz",
            "return raw.drop_channels('X')": "dropped channels: X",
            "return raw.rename_channels({'VEOG': 'R'})": "added channels: R",
        }.items():
            with self.subTest(body), self.assertRaisesRegex(Refusal, cause):
                self.call(body)

    def test_a_wrong_reading_of_the_text_is_refused(self):
        with self.assertRaisesRegex(Refusal, "default of x of f as 1, but Python has 2"):
            self.call("return raw", "raw, x=2", defaults={"x": 1})
        with self.assertRaisesRegex(Refusal, "the parameters"):
            self.call("return raw", "raw, x=2")
        with self.assertRaisesRegex(Refusal, "the decorator's arguments"):
            self.call("return raw", written="(marks=False)")

    def test_warnings_are_left_one_to_a_line(self):
        self.call("warnings.warn('two\\nlines'); return raw.set_eeg_reference(projection=True)")
        lines = (self.folder / "warnings.txt").read_text().splitlines()
        self.assertEqual(lines[0], "two lines")
        self.assertIn("apply_proj", lines[1])

    @unittest.skipUnless("WINNOW_HOME" in os.environ, "WINNOW_HOME names no distribution")
    def test_winnow_and_python_read_a_function_alike(self):
        data = np.random.default_rng(1).normal(size=(3, 1000)) * 1e-5
        info = mne.create_info(["Cz", "Pz", "VEOG"], 100, ["eeg", "eeg", "eog"])
        mne.io.RawArray(data, info).save(self.folder / "in_raw.fif")
        script = r"""
            import warnings
            from winnow_eeg import method

            @method(references="eog", values={"mode": ["A_b", "c"]})
            def subtract(raw, eog_share: float = 1, mode="A_b", unit=" \xb5V", rank=None, band=(1, 2)):
                warnings.warn(ascii([eog_share, mode, unit, rank, helper()]))
                return raw.apply_function(lambda x: x - eog_share * raw.get_data("eog")[0])

            def helper():
                return "below"
            """
        (self.folder / "mine.py").write_text(textwrap.dedent(script))
        winnow = Path(
            os.environ["WINNOW_HOME"], "bin", "winnow.cmd" if os.name == "nt" else "winnow"
        )
        step = f"external:script=mine.py,program={sys.executable},eog-share=0.5,rank=3"
        done = subprocess.run(
            [winnow, "clean", "in_raw.fif", "-o", "out_raw.fif", "--method", step],
            cwd=self.folder,
            capture_output=True,
            text=True,
        )
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertIn(r"[0.5, 'A_b', ' \xb5V', 3, 'below']", done.stderr)
        cleaned = mne.io.read_raw_fif(self.folder / "out_raw.fif").get_data()
        np.testing.assert_allclose(cleaned, data - [[0.5], [0.5], [0]] * data[2], atol=1e-11)
