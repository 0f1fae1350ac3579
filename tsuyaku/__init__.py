"""Offline simultaneous English to Japanese interpreting.

>>> import tsuyaku
>>> tsuyaku.translate("Good morning.")
'おはようございます。'
"""

from engine.errors import TsuyakuError
from engine.events import Commit, Confirmed, Draft, Event, Partial, Repair, Utterance, Word
from tsuyaku._api import Interpreter, explain, parse, translate

__all__ = [
    "Commit",
    "Confirmed",
    "Draft",
    "Event",
    "Interpreter",
    "Partial",
    "Repair",
    "TsuyakuError",
    "Utterance",
    "Word",
    "explain",
    "parse",
    "translate",
]
