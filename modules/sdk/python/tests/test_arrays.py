import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

from winnow_eeg import WinnowError, clean

from .support import AWKWARD, BLINKS, EEG, RATE, Case, highpass, microvolts


class Arrays(Case):
    def test_each_unit_gives_scipys_filter(self):
        for unit, factor in {"V": 1e-6, "mV": 1e-3, "uV": 1, "nV": 1e3}.items():
            samples = np.asfortranarray(microvolts() * factor)
            cleaned = clean(samples, "highpass", rate=RATE, unit=unit)
            assert_allclose(cleaned, highpass(samples), atol=1e-4 * factor)
            assert_array_equal(samples, microvolts() * factor)

    def test_floats_keep_their_type_and_integers_become_floats(self):
        for given, returned in [("f4", "f4"), ("i2", "f8"), (">f8", ">f8")]:
            samples = microvolts().astype(given)
            cleaned = clean(samples, "highpass", rate=RATE, unit="uV")
            self.assertEqual(cleaned.dtype, returned)
            assert_allclose(cleaned, highpass(samples.astype(float)), atol=1e-3)

    def test_epochs_are_filtered_one_by_one(self):
        epochs = np.stack(np.split(microvolts(), 5, axis=1))
        cleaned = clean(epochs, "highpass", rate=RATE, unit="uV")
        assert_allclose(cleaned, highpass(epochs), atol=1e-4)

    def test_names_types_and_bads_say_what_is_cleaned(self):
        samples, names = microvolts(), [*EEG[:7], "VEOG"]
        for more, spared in [
            ({}, [7]),
            ({"types": ["ecg"] + ["eeg"] * 7, "bads": ["F3"]}, [0, 2]),
            ({"options": ["--bad", "Fp2"]}, [1, 7]),
        ]:
            cleaned = clean(samples, "highpass", rate=RATE, unit="uV", names=names, **more)
            assert_array_equal(np.flatnonzero((cleaned == samples).all(axis=1)), spared)

    def test_marks_teach_a_filter_from_a_list_or_a_file(self):
        file = self.folder / f"{AWKWARD}.tsv"
        lines = [f"{onset}\t{duration}\tartifact" for onset, duration in BLINKS]
        file.write_text("\n".join(["onset\tduration\ttrial_type", *lines]))
        listed, filed = (
            clean(microvolts(), "mwf:delay=0", rate=RATE, unit="uV", marks=marks)
            for marks in (np.array(BLINKS), file)
        )
        assert_array_equal(listed, filed)
        truth = microvolts(blinks=False)
        self.assertLess(np.std(listed - truth), np.std(microvolts() - truth) / 3)

    def test_nan_stays_and_is_named_at_the_callers_line(self):
        samples = microvolts()
        samples[2, 500:520] = np.nan
        with self.warns("Ch3") as caught:
            cleaned = clean(samples, "highpass", rate=RATE, unit="uV")
        assert_array_equal(np.isnan(cleaned), np.isnan(samples))
        self.assertEqual(caught[0].filename, __file__)

    def test_a_wrong_unit_is_noticed(self):
        with self.warns("the samples may be in V"):
            clean(microvolts() * 1e-6, "highpass", rate=RATE, unit="uV")

    def test_bad_input_names_the_way_out(self):
        good = {"data": microvolts(), "chain": "highpass", "rate": RATE, "unit": "uV"}
        for change, error, words in [
            ({"data": microvolts().T}, ValueError, "transpose"),
            ({"data": np.empty((8, 0))}, ValueError, "no samples"),
            ({"data": microvolts() * 1j}, TypeError, "real numbers"),
            ({"data": "recording.edf"}, TypeError, "Raw or Epochs"),
            ({"data": None}, TypeError, "Raw or Epochs"),
            ({"rate": None}, ValueError, "rate=250"),
            ({"unit": None}, ValueError, "unit='V'"),
            ({"names": ["Cz"] * 8}, ValueError, "different name"),
            ({"types": ["meg"] * 8}, ValueError, "one of eeg"),
            ({"bads": ["Cz"]}, ValueError, "not in"),
            ({"bads": "Ch1"}, TypeError, "list of strings"),
            ({"marks": [(1, 2, "blink")]}, ValueError, "onset, duration"),
            ({"chain": "nothing"}, WinnowError, "No method 'nothing'"),
            ({"chain": "highpass+resample:hz=64"}, WinnowError, "with your own tools first"),
            ({"options": ["--tune"]}, WinnowError, "--tune"),
            ({"options": ["--rate=100"]}, WinnowError, "do not apply here: rate"),
            ({"resting": microvolts()[:4]}, WinnowError, "no channel Ch5"),
        ]:
            with self.subTest(words), self.assertRaisesRegex(error, words):
                clean(**{**good, **change})
