import csv
import shutil

import numpy as np

from winnow_eeg import WinnowError, compare

from .support import AWKWARD, BLINKS, RATE, Case, microvolts, raw


class Compare(Case):
    def test_the_table_is_that_of_the_files_which_are_not_overwritten(self):
        output = self.folder / AWKWARD
        arguments = {"rate": RATE, "unit": "uV", "marks": BLINKS, "output": output}
        with self.warns():
            found = compare(microvolts(), ["mwf:delay=0"], truth=microvolts(False), **arguments)
        self.assertEqual(sorted(found.scores["method"]), ["mwf:delay=0", "none"])
        self.assertEqual((found.best, found.report), ("mwf:delay=0", output / "report.html"))
        self.assertIn("did best", found.verdict)
        with (output / "scores.tsv").open() as file:
            rows = list(csv.DictReader(file, delimiter="\t"))
        self.assertIn("correlation", {row["metric"] for row in rows})
        for row in rows:
            own = found.scores[found.scores["method"] == row["method"]][row["metric"]]
            np.testing.assert_allclose(own, [float(row["value"])], rtol=1e-4)
        with self.assertRaisesRegex(WinnowError, "exists"):
            compare(microvolts(), ["mwf"], **arguments)

    def test_a_chain_that_cannot_run_is_a_warning(self):
        chains = ["lowpass", "rereference:to=nowhere"]
        with self.warns("rereference:to=nowhere did not run"):
            found = compare(raw(), chains, prepare="none", marks=BLINKS)
        self.addCleanup(shutil.rmtree, found.report.parent)
        self.assertEqual(sorted(found.scores["method"]), ["lowpass", "none"])
        self.assertTrue(found.report.is_file())
