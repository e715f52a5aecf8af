"""Texts in the user's language."""


def tr(text: str) -> str:
    """Translate a literal text. Fill its `{named}` places afterwards, with `.format`."""
    return text


def translatable(text: str) -> str:
    """Mark a text in a constant, to be passed through `tr` when it is shown."""
    return text
