"""Winnow's EEG artifact removal, from MNE and NumPy."""

from ._clean import clean
from ._errors import WinnowError, WinnowWarning

__all__ = ["WinnowError", "WinnowWarning", "clean"]
