"""Winnow's EEG artifact removal, from MNE and NumPy."""

__all__: list[str] = []
