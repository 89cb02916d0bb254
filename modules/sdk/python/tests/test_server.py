import logging
import multiprocessing
import os
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest import mock

import numpy as np
from numpy.testing import assert_allclose

from winnow_eeg import WinnowError, _server, clean

from .support import AWKWARD, HOME, RATE, Case, highpass, microvolts, raw


def filtered(scale=1, chain="highpass"):
    return clean(scale * microvolts(), chain, rate=RATE, unit="uV")


def process():
    return _server._server.process


class Server(Case):
    def on_progress(self, action):
        handler, log = logging.Handler(), logging.getLogger("winnow_eeg")
        handler.emit = lambda record: action()
        return mock.patch.multiple(log, handlers=[handler], isEnabledFor=lambda level: True)

    def test_threads_and_errors_share_one_process(self):
        filtered()
        first = process()
        with self.assertRaises(WinnowError):
            filtered(chain="nothing")
        with ThreadPoolExecutor(3) as pool:
            for scale, cleaned in enumerate(pool.map(filtered, [1, 2, 3]), 1):
                assert_allclose(cleaned, highpass(scale * microvolts()), atol=1e-3)
        self.assertIs(process(), first)

    def test_a_forked_child_has_its_own(self):
        filtered()
        first = process()
        with multiprocessing.get_context("fork").Pool(1) as pool:
            assert_allclose(pool.apply(filtered), filtered())
            self.assertIs(process(), first)
            # The child holds no end of the pipe, or this would have to kill it.
            self.assertEqual(_server._server.stop(), 0)
            _server._stop()

    def test_ctrl_c_ends_the_work_and_a_crash_is_an_error(self):
        filtered()
        first = process()
        # A shell starts a background job with SIGINT ignored, and Python leaves it so.
        before = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, before)
        with self.on_progress(lambda: signal.raise_signal(signal.SIGINT)):
            self.assertRaises(KeyboardInterrupt, filtered, chain="highpass+adaptive-mwf")
        self.assertEqual(first.poll(), 0)
        with self.on_progress(lambda: process().kill()):
            with self.assertRaisesRegex(WinnowError, "in the middle of its work"):
                filtered(chain="highpass+adaptive-mwf")

    def test_a_new_plugin_is_noticed_and_gets_the_eog(self):
        self.assertRaisesRegex(WinnowError, "No method 'regression'", clean, raw(), "regression")
        install = [HOME / "bin/winnow", "plugins", "install", "regression"]
        subprocess.run(install, check=True, capture_output=True)
        with self.warns():
            cleaned = clean(raw(), "regression")
        assert_allclose(np.corrcoef(cleaned.get_data(["F3", "eye"]))[0, 1], 0, atol=1e-4)

    def test_a_missing_winnow_or_java_is_named(self):
        for variable, words in [
            ("WINNOW_HOME", "has no bin/"),
            ("JAVA_HOME", "Java was not found"),
        ]:
            with mock.patch.dict(os.environ, {variable: str(self.folder)}):
                self.assertRaisesRegex(WinnowError, words, filtered)

    def test_pip_installs_it_and_it_finds_its_winnow_and_needs_no_mne(self):
        home, site = self.folder / AWKWARD, self.folder / "site"
        shutil.copytree(HOME / "sdk/python", home / "sdk/python")
        shutil.copytree(HOME / "bin", home / "bin")
        (home / "lib").symlink_to(HOME / "lib")
        pip = [sys.executable, "-m", "pip", "install", "--no-index", "--no-build-isolation"]
        pip += ["--no-deps", "--target", site, "."]
        subprocess.run(pip, cwd=home / "sdk/python", check=True, capture_output=True)
        self.assertTrue((site / "winnow_eeg/py.typed").is_file())
        script = (
            "import sys, numpy, winnow_eeg\n"
            "winnow_eeg.clean(numpy.random.randn(2, 99), 'none', rate=99, unit='uV')\n"
            "print(winnow_eeg._home.launcher(), {'mne', 'scipy'} & set(sys.modules))"
        )
        environment = {**os.environ, "WINNOW_HOME": ""}
        printed = subprocess.check_output([sys.executable, "-c", script], cwd=site, env=environment)
        self.assertEqual(printed.decode().strip(), f"{Path(home, 'bin/winnow')} set()")
