"""The preparation steps, by SciPy."""
from scipy import signal

from recording import Array, Recording, centred


def butterworth(eeg: Recording, order: int, hz: float | list[float], kind: str) -> Array:
    filtered: Array = signal.sosfiltfilt(
        signal.butter(order, hz, kind, fs=eeg.rate, output="sos"), eeg.y
    )
    return filtered


def highpass(eeg: Recording, hz: float = 1, order: int = 4) -> Array:
    return butterworth(eeg, order, hz, "highpass")


def lowpass(eeg: Recording, hz: float = 40, order: int = 4) -> Array:
    return butterworth(eeg, order, hz, "lowpass")


def bandpass(eeg: Recording, low: float = 1, high: float = 40, order: int = 4) -> Array:
    return butterworth(eeg, order, [low, high], "bandpass")


def notch(eeg: Recording, hz: float = 50, width: float = 2, order: int = 2) -> Array:
    return butterworth(eeg, order, [hz - width / 2, hz + width / 2], "bandstop")


def rereference(eeg: Recording, to: str = "average") -> Array:
    referred: Array = eeg.y - (eeg.y if to == "average" else eeg.y[eeg.rows(to)]).mean(0)
    return referred


def resample(eeg: Recording, hz: int = 250) -> Array:
    varying = signal.resample_poly(centred(eeg.y), hz, eeg.rate, axis=1, padtype="edge")
    resampled: Array = varying + eeg.y.mean(1, keepdims=True)
    return resampled


def crop(eeg: Recording, start: float = 0, end: float = 0) -> Array:
    return eeg.y[:, round(start * eeg.rate) : round(end * eeg.rate) or None]


def pick(eeg: Recording, channels: str = "eeg", except_: str = "") -> Array:
    rows = range(len(eeg.y)) if channels in ("all", "eeg") else eeg.rows(channels)
    return eeg.y[[row for row in rows if row not in eeg.rows(except_)]]
