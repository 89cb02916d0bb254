"""Winnow's EEG artifact removal, from MNE and NumPy."""

from ._clean import clean
from ._compare import Comparison, compare
from ._errors import WinnowError, WinnowWarning
from ._method import method

__all__ = ["Comparison", "WinnowError", "WinnowWarning", "clean", "compare", "method"]
