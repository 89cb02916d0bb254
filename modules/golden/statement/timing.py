"""Times the statement on the standard workloads: python3 timing.py mwf star eemd wptica wptemd asr

Prints the median seconds of three runs after a warm-up, data already in memory.
"""
import sys
import time
from collections.abc import Callable

import numpy as np
from scipy import signal

import sensors
import subspace
import wiener
import windowed
from recording import Array, Recording

# channels, rate, seconds
SIZES = {
    "mwf": (64, 200, 1800),
    "star": (128, 512, 600),
    "eemd": (15, 1000, 2),
    "wptica": (19, 500, 40),
    "wptemd": (19, 500, 12),
    "asr": (64, 250, 480),
}
METHODS: dict[str, Callable[[Recording], Array]] = {
    "mwf": wiener.mwf,
    "star": sensors.star,
    "eemd": windowed.cca_eemd,
    "wptica": windowed.wptica,
    "wptemd": windowed.wptemd,
    "asr": subspace.asr,
}


def workload(name: str) -> Recording:
    """Mixed 1/f-like sources, with a one-second burst every five seconds. Windowed methods clean all of it."""
    channels, rate, seconds = SIZES[name]
    rng, samples = np.random.default_rng(0), rate * seconds
    sources = signal.lfilter([1], [1, -0.9], rng.laplace(size=(channels, samples)))
    y = rng.standard_normal((channels, channels)) @ sources
    second = np.arange(samples) // rate
    burst = second % 5 == 1
    y += np.outer(
        rng.standard_normal(channels), 150 * burst * np.sin(np.pi * np.arange(samples) / rate) ** 8
    )
    artifact = burst | (name != "mwf")
    return Recording(
        y,
        rate,
        [],
        np.empty((0, 3)),
        artifact,
        ~artifact,
        (2 <= second) & (second < 6),
        np.zeros(samples, bool),
    )


def seconds(name: str) -> float:
    eeg, taken = workload(name), []
    for _ in range(4):
        start = time.perf_counter()
        METHODS[name](eeg)
        taken.append(time.perf_counter() - start)
    return float(np.median(taken[1:]))


if __name__ == "__main__":
    for each in sys.argv[1:] or SIZES:
        print(each, f"{seconds(each):.3f}", flush=True)
