import subprocess
import warnings

import mne
import numpy as np
from mne.utils import object_diff
from numpy.testing import assert_allclose, assert_array_equal

from winnow_eeg import WinnowWarning, clean

from .support import BLINKS, HOME, RATE, Case, highpass, raw

GOOD = [0, 1, 2, 3, 4, 6, 7]


def annotated(*more):
    made = raw()
    notes = [(onset, duration, "BAD_blink") for onset, duration in BLINKS] + list(more)
    return made.set_annotations(mne.Annotations(*zip(*notes)))


def epochs(source, **more):
    events = mne.find_events(source)
    ids = {"left": 1, "right": 2}
    return mne.Epochs(source, events, ids, -0.5, 1.4, reject_by_annotation=False, **more)


class Raws(Case):
    def test_only_the_good_eeg_and_the_cut_off_change(self):
        given = annotated()
        cleaned = clean(given, "highpass")
        expected = annotated()
        assert_array_equal(given.get_data(), expected.get_data())
        self.assertEqual(object_diff(given.info, expected.info), "")
        assert_allclose(cleaned.get_data(GOOD), highpass(given.get_data(GOOD)), atol=1e-10)
        assert_array_equal(cleaned.get_data([5, 8, 9]), given.get_data([5, 8, 9]))
        with expected.info._unlock():
            expected.info["highpass"] = 1.0
        self.assertEqual(object_diff(cleaned.info, expected.info), "")
        self.assertEqual((cleaned.first_samp, cleaned.annotations), (1000, given.annotations))

    def test_untouched_samples_keep_every_bit(self):
        given = annotated()
        changed = clean(given, "wptica").get_data() != given.get_data()
        marked = np.isnan(given.get_data(0, reject_by_annotation="nan")[0])
        self.assertTrue(changed[0, marked].any())
        self.assertFalse(changed[:, ~marked].any())

    def test_it_gives_what_the_command_gives_for_the_fif_file(self):
        source = annotated((10, 0, "EDGE boundary"), (15, 0.5, "BAD_ACQ_SKIP"))
        chain = "highpass+mwf:delay=2+interpolate"
        for given, name, read in [
            (source, "_raw.fif", mne.io.read_raw_fif),
            (epochs(annotated()), "-epo.fif", mne.read_epochs),
        ]:
            before, after = self.folder / f"a{name}", self.folder / f"b{name}"
            given.save(before, fmt="double")
            command = [HOME / "bin/winnow", "clean", before, "-o", after, "--method", chain]
            subprocess.run(command, check=True, capture_output=True)
            lazy = read(before, preload=False)
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", WinnowWarning)
                cleaned = clean(lazy, chain)
            assert_allclose(cleaned.get_data(), read(after).get_data(), atol=1e-9)
            self.assertEqual((cleaned.info["bads"], lazy.preload), ([], False))

    def test_no_filter_crosses_a_join(self):
        joined = mne.concatenate_raws([raw(), raw()])
        twice = np.tile(highpass(raw().get_data(GOOD)), 2)
        assert_allclose(clean(joined, "highpass").get_data(GOOD), twice, atol=1e-10)

    def test_a_faulty_channel_is_named_and_find_bad_flags_it(self):
        given = raw().apply_function(lambda samples: 0 * samples, "O1")
        with self.warns("O1 is flat"):
            self.assertEqual(clean(given, "find-bad").info["bads"], ["C4", "O1"])

    def test_the_cut_offs_speak_for_meg_too(self):
        self.assertEqual(clean(raw(), "lowpass:hz=30").info["lowpass"], 30)
        given = raw().set_channel_types({"O2": "mag"})
        cleaned = clean(given, "bandpass")
        self.assertEqual((cleaned.info["highpass"], cleaned.info["lowpass"]), (0, RATE / 2))
        assert_array_equal(cleaned.get_data("O2"), given.get_data("O2"))

    def test_a_reference_is_mnes_and_ends_the_projectors(self):
        given = raw().set_eeg_reference(projection=True)
        with self.warns("not yet applied", "earlier reference, and was removed"):
            cleaned = clean(given, "rereference:to=O2")
        expected = raw().set_eeg_reference(["O2"])
        assert_allclose(cleaned.get_data(), expected.get_data(), atol=1e-10)
        self.assertTrue(cleaned.info["custom_ref_applied"])
        self.assertEqual((cleaned.info["projs"], len(given.info["projs"])), ([], 1))

    def test_an_applied_projector_is_so_only_while_it_holds(self):
        given = annotated().set_eeg_reference(projection=True).apply_proj()
        self.assertTrue(clean(given, "highpass").proj)
        with self.warns("no longer holds"):
            cleaned = clean(given, "wptemd", resting=raw().crop(18))
        self.assertFalse(cleaned.proj)
        assert_allclose(cleaned.apply_proj().get_data(GOOD).sum(axis=0), 0, atol=1e-15)

    def test_what_is_for_arrays_is_refused(self):
        with self.assertRaisesRegex(ValueError, "rate, bads: that is only for arrays"):
            clean(raw(), "highpass", rate=100, bads=["Fp1"])


class Epochs(Case):
    def test_each_is_filtered_alone_and_the_rest_is_kept(self):
        given = epochs(annotated(), preload=True).drop([2])
        cleaned = clean(given, "highpass")
        assert_allclose(cleaned.get_data(GOOD), highpass(given.get_data(GOOD)), atol=1e-10)
        assert_array_equal(cleaned.get_data([5, 8, 9]), given.get_data([5, 8, 9]))
        for part in "events event_id selection drop_log baseline times annotations".split():
            np.testing.assert_equal(getattr(cleaned, part), getattr(given, part))

    def test_their_conditions_are_events(self):
        given = epochs(raw(), preload=True)
        marks = ["--mark-events", "right", "--mark-after", "0.5"]
        with self.warns("analysed whole"):
            changed = clean(given, "wptica", options=marks).get_data() != given.get_data()
        assert_array_equal(changed.any(axis=(1, 2)), given.events[:, 2] == 2)
        times = given.times[changed.any(axis=(0, 1))]
        assert_allclose([times[0], times[-1]], [0, 0.5], atol=2 / RATE)
