"""The options that several commands share, and how they meet the settings file."""

import math
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, BooleanOptionalAction, Namespace
from dataclasses import fields, replace
from typing import Any

from interpreter.records.settings import CHOICES, Settings, load_settings


def number(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not 0 <= value < math.inf:
        raise ArgumentTypeError(f"{text!r} is not a number from 0 up")
    return value


def _theta(text: str) -> float:
    if not 0 < number(text) <= 1:
        raise ArgumentTypeError("give a number above 0 and at most 1")
    return float(text)


def _setting(parser: ArgumentParser, flag: str, help: str, **details: Any) -> None:
    """An option that is absent unless given, so that the settings file can stand in."""
    parser.add_argument(flag, default=SUPPRESS, help=help, **details)


def parsing(parser: ArgumentParser) -> None:
    help = "validity threshold, 0.8 by default; 1 confirms only what is guaranteed"
    _setting(parser, "--theta", help, type=_theta, metavar="T")


def translating(parser: ArgumentParser) -> None:
    parsing(parser)
    _setting(parser, "--whole", "wait for the end of each sentence", action=BooleanOptionalAction)
    _setting(parser, "--glossary", "CSV or TSV of English and Japanese terms, which always win", metavar="FILE")


def talking(parser: ArgumentParser) -> None:
    translating(parser)
    _setting(parser, "--engine", "the speech recogniser", choices=CHOICES["engine"])
    _setting(parser, "--model", "the folder of a recogniser's model", metavar="DIR")
    _setting(parser, "--speak", "speak the Japanese aloud", action=BooleanOptionalAction)
    help = "the microphone cannot hear --speak, so speak without waiting for a pause"
    _setting(parser, "--headphones", help, action=BooleanOptionalAction)
    _setting(parser, "--history", "save the conversation (the default), or nothing", action=BooleanOptionalAction)


def listening(parser: ArgumentParser) -> None:
    talking(parser)
    _setting(parser, "--device", "the microphone, by number or name (see `tsuyaku devices`)", metavar="D")


def output(parser: ArgumentParser, *, plain: bool) -> None:
    group = parser.add_mutually_exclusive_group()
    group.add_argument("--events", action="store_true", help="print events as JSON Lines, each as it happens")
    if plain:
        group.add_argument("--plain", action="store_true", help="lines of text, no screen (the default in a pipe)")


def chosen_settings(arguments: Namespace) -> Settings:
    given = {field.name: getattr(arguments, field.name) for field in fields(Settings) if field.name in arguments}
    return replace(load_settings(), **given)
