"""Translatable text without Qt: the application plugs its translator in."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """The text in the user's language, with its {placeholders} filled."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def mark(text: str) -> str:
    """Mark a text for translation where it is declared; `tr` translates it where it is shown."""
    return text


def as_name(text: str) -> str:
    """The name of a file or a layer, fit for a name or a title."""
    return "".join(filter(str.isprintable, text))[:100].strip()
