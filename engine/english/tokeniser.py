"""From a space-separated word, as typed or recognised, to treebank tokens."""

import re
import unicodedata
from itertools import islice

from engine.english.token import Token

LONGEST, MOST_PIECES = 200, 12  # past either, a word is no English, and stays one token

# Their full stop belongs to the word, so it does not end a sentence.
ABBREVIATIONS = frozenset(
    {"mr", "mrs", "ms", "dr", "prof", "st", "mt", "jr", "sr", "vs", "etc", "inc", "ltd", "co", "corp", "dept", "ave"}
    | {"approx", "tel", "jan", "feb", "apr", "aug", "sep", "sept", "oct", "nov", "dec", "ext", "rd", "blvd"}
)
_FUSED = {"cannot": 3, "gonna": 3, "wanna": 3, "gotta": 3, "lemme": 3, "gimme": 3}
_SIGNS = {"&": "and", "+": "plus", "=": "equals", "@": "at", "%": "percent"}
_PLAIN = str.maketrans(
    dict.fromkeys("‘’ʼ`´′", "'") | dict.fromkeys("“”„", '"') | dict.fromkeys("‐‑−", "-") | {"。": ".", "、": ","}
)
_LETTER = r"(?:[^\W_]|[\u0300-\u036f\u0900-\u0dff\u0e31-\u0e4e])"  # with the marks that `\w` leaves out
_PIECE = re.compile(
    rf"""
      (?P<address> (?:https?://|www\.)[^\s<>"]*[\w/] | \w[\w.+-]{{0,63}}@\w[\w-]*(?:\.\w+)+
                 | \w[\w-]{{0,62}}(?:\.[\w-]{{1,63}}){{0,3}}\.(?:com|org|net|edu|gov|jp|pdf|txt|docx?|xlsx?|csv)\b )
    | (?P<initials> [a-z](?:\.[a-z])+(?!\w)\.? )
    | (?P<number> (?:(?<![\w.-])[-+])? [$€£¥#]? (?:(?<![\w.])\.)? \d+ (?:[.,:/–-]\d+)*
                  (?: [%€¥] | °[cf]?(?!\w) | (?=(?:[ap]\.?m|k?g|[kcm]m|ml|[gm]b|mins?|hrs?|yen)\b)
                    | (?!['.,:]?\d|'?\w) ) )
    | (?P<word> {_LETTER}+ (?:['&]{_LETTER}+ | (?<=\d)[.,:]\d{_LETTER}*)* (?:\+\+|(?<=\b[cf])\#)? )
    | (?P<sign> [&+=@%$€£¥] )
    """,
    re.VERBOSE | re.IGNORECASE,
)
_CLITIC = re.compile(r"(?<=\w)(n't|'(?:s|m|d|re|ve|ll))$", re.IGNORECASE)
_FINAL = re.compile(r"""(?:[?!]|(?<!\.)\.)["')\]»]*$""")


def tokenise(word: str, index: int) -> list[Token]:
    """The tokens of the line's word number `index`. Bare punctuation has none."""
    word = _plain(word)
    pieces = list(islice(_PIECE.finditer(word), MOST_PIECES + 1)) if len(word) <= LONGEST else None
    if pieces is None or len(pieces) > MOST_PIECES:
        return [Token(word.lower(), word, index)]
    tokens = []
    for number, piece in enumerate(pieces, 1):
        written = piece.group()
        after = word[piece.end() : pieces[number].start() if number < len(pieces) else None]
        if piece.lastgroup == "initials":
            tokens.append(Token(written.lower().rstrip(".") + ".", written, index, after))
        elif piece.lastgroup == "word":
            if written.lower() in ABBREVIATIONS or (len(written) == 1 and written in "DFGHJKLMNPRSTW"):
                after = after.removeprefix(".")
            *parts, last = _split(written)
            tokens += [Token(part.lower(), part, index) for part in parts]
            tokens.append(Token(last.lower(), last, index, after))
        else:
            tokens.append(Token(_SIGNS.get(written, written.lower()), written, index, after))
    return tokens


def ends_sentence(word: str) -> bool:
    """Whether the word's own punctuation closes a sentence, as in "here." and "why?" but not "a.m." or "so..."."""
    tokens = tokenise(word, 0)
    return bool(_FINAL.search(tokens[-1].after if tokens else _plain(word)))


def _plain(word: str) -> str:
    if word.isascii() and word.isprintable():
        return word.replace("`", "'")
    word = re.sub(r"\x1b\[[0-?]*[ -/]*[@-~]", "", word)
    word = unicodedata.normalize("NFKC", word.translate(_PLAIN))
    return "".join(character for character in word if unicodedata.category(character)[0] != "C")


def _split(word: str) -> list[str]:
    if cut := _FUSED.get(word.lower()):
        return [word[:cut], word[cut:]]
    clitics: list[str] = []
    while len(clitics) < 3 and (clitic := _CLITIC.search(word)):
        word = word[: clitic.start()]
        clitics.insert(0, clitic.group())
    return [word, *clitics]
