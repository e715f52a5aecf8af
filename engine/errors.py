"""The errors that a user can act on."""


class InputError(Exception):
    """Bad input. The message is one line that names the file or polygon, the cause and the remedy."""
