"""What Winnow's errors and warnings become."""


class WinnowError(RuntimeError):
    """Winnow refused the work, failed at it, or could not be started."""


class WinnowWarning(UserWarning):
    """Something that Winnow assumed, worked around or left out."""
