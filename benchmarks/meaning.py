"""Judge Japanese against `meaning.jsonl`: what it must say, what it must not, and what it may not add."""

import json
import re
import unicodedata
from pathlib import Path
from typing import Any

_NEGATIVE_IN_FORM_ONLY = re.compile(
    "(すみ|すい|しれ|知れ|構い|かまい)(ません|ない)|申し訳(あり|ござい)ません|ません(でしょう)?か|ないでしょうか"
    "|(なければ|なくては|ないと)((なり|いけ)ません|(なら|いけ)な[いくか])|少な[いくか]|危な[いくか]|[間ま]もなく|なく[しな]"
)
_NEGATIVE = re.compile("ません|ない|なかっ|なく|なけれ|(?<![ま必])ず[に、]")
_DENIES = re.compile(r"n't|\b(not|cannot|no|never|nothing|nobody|none|without|unless|only|out of|hardly)\b")
_REQUESTS = re.compile(r"please|wonder|like|want|need|let's|\b(can|could) you")
_ASKS = re.compile("か[。?]?$")


def read_items(path: Path) -> list[dict[str, Any]]:
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()]


def faults(item: dict[str, Any], japanese: str) -> list[str]:
    text, reference, english = _normal(japanese), _normal(item["ja"]), item["en"].lower()
    states = english.endswith(".") and not _REQUESTS.search(english)
    return (
        [f"lacks {pattern}" for pattern in item["must"] if not re.search(pattern, text)]
        + [f"has {pattern}" for pattern in item["must_not"] if re.search(pattern, text)]
        + ["adds a negation"] * (_negative(text) and not _negative(reference) and not _DENIES.search(english))
        + ["asks"] * bool(states and _ASKS.search(text) and not _ASKS.search(reference))
        + ["too long"] * (len(text) > 2 * len(reference) + 5)
    )


def _normal(japanese: str) -> str:
    return "".join(unicodedata.normalize("NFKC", japanese).split())


def _negative(japanese: str) -> bool:
    return bool(_NEGATIVE.search(_NEGATIVE_IN_FORM_ONLY.sub("", japanese)))
