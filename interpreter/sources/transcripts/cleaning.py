"""Take out of a transcript what nobody said: tags, entities, notes on sounds, and typography."""

import html
import re

from interpreter.sources.text import inert

_LINE_BREAK = re.compile(r"<br ?/?>|\\N", re.IGNORECASE)
_TAG = re.compile(
    r"</?[A-Za-z][\w.#-]{0,60}(?:[ \t][^<>\n]{0,200})?/?>|<\d[\d:.,]{3,15}>|\{\\[^{}\n]{0,200}\}|\{/?[biu]\}",
    re.IGNORECASE,
)
_ENTITY = re.compile(r"&(?:#\d{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z]{2,10});")
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("’‘‛ʼ´`＇", "'") | dict.fromkeys("“”„‟", '"') | dict.fromkeys("‐‑", "-") | {"…": "...", "：": ": "}
)
SOUND = re.compile(
    r"\b(?:laugh|chuckl|giggl|applau|clapp|cheer|music|sigh(?:s|ing)?\b|cough|sneez|gasp|groan|grunt|sob(?:s|bing)\b"
    r"|inaudible|unintelligible|indistinct|cross-? ?talk|silence|pause|noise|clears? (?:\w+ )?throat|whisper|scream"
    r"|shout|sniff|scoff|crying|singing|humming|ring(?:s|ing)\b|beep|knock|door|footsteps|speak(?:s|ing) |static"
    r"|blank_audio|exhal|inhal|murmur|mumbl|chatter|playing|phonetic|off-?screen)",
    re.IGNORECASE,
)
_BRACKETED = re.compile(r" ?\[[^\[\]]{0,200}\](?=[.,?!])|\[[^\[\]]{0,200}\]")
_ASIDE = re.compile(r"\([^()]{1,60}\)|\*[^*\n]{1,60}\*|[♪♫][^♪♫\n]{1,60}[♪♫]")
_SENTENCE_START = re.compile(r"""(?:^|[.?!]["')]* )["'(]*[a-z]|\bi\b(?!\.e)""")


def without_markup(text: str) -> str:
    text = _TAG.sub("", _LINE_BREAK.sub("\n", text))
    for _ in range(2):  # YouTube escapes its entities twice
        text = _ENTITY.sub(_unescape, text)
    return inert(text).translate(_TYPOGRAPHY)


def without_notes(text: str) -> str:
    """Square brackets always hold a note. Round ones may hold speech, and are dropped only if they seem not to."""
    text = _ASIDE.sub(_drop_if_note, _BRACKETED.sub(lambda note: "" if note[0][0] == " " else " ", text))
    return re.sub("[♪♫♬🎵🎶]", " ", text)


def sentence_case(text: str, opens_sentence: bool) -> str:
    """All capitals as they would be typed, so that no word is taken for an abbreviation."""
    prefix = "" if opens_sentence else "~"
    return _SENTENCE_START.sub(lambda letter: letter[0].upper(), prefix + text.lower()).removeprefix(prefix)


def _unescape(entity: re.Match[str]) -> str:
    text = html.unescape(entity[0])
    return html.unescape(entity[0].lower()) if text == entity[0] or text.endswith(";") else text


def _drop_if_note(aside: re.Match[str]) -> str:
    inside = aside[0][1:-1].strip()
    if len(inside.split()) > 4:
        return aside[0]
    fills_cue = aside[0][0] == "(" and aside[0] == aside.string.strip("- \n") and not inside.endswith((".", "?", "!"))
    shouted = aside[0][0] == "(" and inside.isupper() and len(inside) > 5 and not aside.string.isupper()
    names_sound = SOUND.search(inside) and not re.search(r"\b(?:the|by|to|i|you|we|is|next)\b", inside, re.IGNORECASE)
    return " " if fills_cue or shouted or names_sound else aside[0]
