"""The golden cases of each module in modules/methods."""
import keyword
from collections.abc import Callable
from dataclasses import dataclass

import components
import detectors
import preparation
import sensors
import subspace
import wiener
import windowed
from recording import Array, Recording

EXACT = 1e-5
# FastICA stops near its optimum, at a point that depends on its random start. Its cases have long
# windows, and no wavelet coefficient near wICA's threshold, so that any start gives about the same result.
ITERATED = 0.03


@dataclass(frozen=True)
class Cases:
    """A statement, and the settings that it is run with, written as in a chain."""

    method: str
    statement: Callable[..., Array | dict[str, Array]]
    settings: list[str]
    # The statement gives the output, or for a detector the marks. Of a cleaner, what it removed is compared.
    quantity: str = "removed"
    tolerance: float = EXACT

    def run(self, eeg: Recording, setting: str) -> dict[str, Array]:
        pairs = (pair.split("=") for pair in setting.split(",") if pair)
        result = self.statement(eeg, **{argument(key): value(key, text) for key, text in pairs})
        if isinstance(result, dict):
            return result
        return {self.quantity: eeg.y - result if self.quantity == "removed" else result}


def argument(key: str) -> str:
    return key.replace("-", "_") + "_" * keyword.iskeyword(key)


def value(key: str, text: str) -> bool | float | str:
    if text in ("true", "false"):
        return text == "true"
    if key == "remove" or not text.lstrip("-")[0].isdigit():
        return text
    return float(text) if "." in text else int(text)


# Without noise EEMD is plain EMD, which needs no random numbers.
QUIET = "noise=0,ensemble=2"

MODULES = {
    "mwf": [
        Cases(
            "mwf",
            wiener.mwf,
            [
                "",
                "delay=0",
                "delay=2,spacing=3",
                "delay=3,single-sided=true",
                "rank=full",
                "rank=first",
                "rank=first,rank-option=3",
                "rank=pct,rank-option=15",
                "mu=4",
                "mu=0.5",
                "unreviewed=artifact",
                "unreviewed=clean",
            ],
        )
    ],
    "star": [
        Cases(
            "star",
            sensors.star,
            [
                "",
                "threshold=1.5",
                "neighbours=3",
                "neighbours=0",
                "neighbours=3,neighbours-by=position",
                "depth=3",
                "smooth=4",
                "smooth=25",
                "iterations=1",
                "iterations=5",
                "threshold=1,min-clean=0.7",
                "passes=2",
                "split=5",
                "variant=noisetools",
            ],
        ),
        Cases(
            "star-online",
            sensors.star_online,
            [
                "",
                "threshold=3",
                "neighbours=3",
                "neighbours=3,neighbours-by=position",
                "smooth=4",
                "bootstrap=8",
                "memory=3",
                "update=2",
            ],
        ),
    ],
    "cca-eemd": [
        Cases(
            "cca-eemd",
            windowed.cca_eemd,
            [
                QUIET,
                f"{QUIET},window=2",
                f"{QUIET},sifts=3",
                f"{QUIET},drop=1",
                f"{QUIET},select=threshold",
                f"{QUIET},select=threshold,kurtosis=0.5",
                "select=source",
                "select=source,window=0.5",
                "select=source,window=3,scope=all",
            ],
        ),
        Cases(
            "detect-bhattacharyya",
            detectors.bhattacharyya,
            ["", "channel=E4", "mains=45", "templates=5", "sigmas=1"],
        ),
    ],
    "wptica": [
        Cases(
            "wptica",
            windowed.wptica,
            ["window=8", "window=16,scope=all", "window=16,scope=all,level=2"],
            tolerance=ITERATED,
        )
    ],
    "wptemd": [
        Cases(
            "wptemd",
            windowed.wptemd,
            [
                "",
                "window=2",
                "scope=all",
                "level=3",
                "w=0",
                "w=1",
                "theta1=0.2",
                "theta2=0.1",
                "alpha=0.3",
            ],
        )
    ],
    "preprocess": [
        Cases("detect", detectors.detect, ["", "threshold=3", "window=0.5", "margin=0.4"], "marks"),
        Cases("highpass", preparation.highpass, ["", "hz=3", "order=1"], "output"),
        Cases("lowpass", preparation.lowpass, ["", "hz=12", "order=7"], "output"),
        Cases("bandpass", preparation.bandpass, ["", "low=4", "high=15", "order=3"], "output"),
        Cases("notch", preparation.notch, ["", "hz=60", "width=6", "order=3"], "output"),
        Cases("rereference", preparation.rereference, ["", "to=E2/E5"], "output"),
        Cases("resample", preparation.resample, ["", "hz=100"], "output"),
        Cases("crop", preparation.crop, ["", "start=2.5", "end=10", "start=1,end=-3"], "output"),
        Cases("pick", preparation.pick, ["", "channels=E5/E2/E7", "except=E1/E3"], "output"),
    ],
    "ica": [Cases("ica", components.ica, ["", "remove=1", "ratio=30"], tolerance=ITERATED)],
    "bss-cca": [Cases("bss-cca", components.bss_cca, ["", "remove=2/8", "ratio=10"])],
    "wica": [
        Cases(
            "wica",
            components.wica,
            [
                f"algorithm=fastica,{more}"
                for more in (
                    "level=1",
                    "level=1,remove=1",
                    "level=1,ratio=30",
                    "level=2,remove=1,threshold=8",
                )
            ],
            tolerance=ITERATED,
        )
    ],
    "asr": [
        Cases(
            "asr",
            subspace.asr,
            ["", "cutoff=5", "window=0.3", "cutoff=3,max-dims=0.2", "calibration=resting"],
        )
    ],
    "regression": [Cases("regression", sensors.regression, ["references=E1", "references=E2/E5"])],
    "sns": [Cases("sns", sensors.sns, ["", "neighbours=0", "neighbours=3"])],
}
