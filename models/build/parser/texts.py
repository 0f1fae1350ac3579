"""The English that the teacher parses for the student."""

import random
import re
from pathlib import Path

from num2words import num2words

from engine.english.tokeniser import ends_sentence, tokenise
from models.build.parser.teacher import Text

LONGEST = 30
NUMBER_VARIANTS = 0.7  # of the sentences with a number, the share that are also said another way
_HOUR = r"\b(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\d\d?) o'clock"


def collect_texts(data: Path) -> list[Text]:
    """Distinct sentences, in an order that is always the same."""
    rng = random.Random(1)

    def column(name: str, index: int) -> list[str]:
        return [line.split("\t")[index] for line in (data / "train" / name).read_text(encoding="utf-8").splitlines()]

    lines = column("pairs.tsv", 0) + column("flights.txt", 0) + [f"{line}?" for line in column("corrections.tsv", 1)]
    lines += [written for line in lines if (written := _with_figures(line, rng)) != line]
    lines += [said for line in lines if (said := _said_aloud(line)) != line and rng.random() < NUMBER_VARIANTS]
    distinct = {tuple(text.words): text for line in lines for text in _sentences(line) if len(text.words) <= LONGEST}
    texts = list(distinct.values())
    rng.shuffle(texts)
    return texts


def _sentences(line: str) -> list[Text]:
    texts = [Text([], [])]
    for word in line.split():
        for token in tokenise(word, 0):
            texts[-1].words.append(token.text)
            texts[-1].marks.append(next((mark for mark in token.after if mark in ",.?!;:-"), ""))
        if ends_sentence(word):
            texts.append(Text([], []))
    return [text for text in texts if text.words]


def _with_figures(line: str, rng: random.Random) -> str:
    """The corpus has few clock times and exact prices, so round ones are made exact."""
    hour, minutes = rng.randint(1, 12), rng.choice(["15", "20", "30", "30", "45"])
    time = rng.choice([f"{hour}:{minutes}", f"{hour}:{minutes} p.m.", f"{hour} a.m.", f"{hour} pm"])
    price = rng.choice([f"${hour}.{minutes}", f"${rng.randint(20, 999)}", f"{rng.randint(11, 999) * 50:,} yen"])
    line = re.sub(rf"{_HOUR}(?! [ap]m)", time, line)
    return re.sub(r"\b(?:\d[\d,]*|(?:two|three|five|ten|twenty|fifty)) (?:dollars|yen)\b", price, line)


def _said_aloud(line: str) -> str:
    """Figures as a recogniser writes them."""
    line = re.sub(r"\$(\d+)\.(\d\d)\b", r"\1 dollars and \2 cents", line)
    line = re.sub(r"\$(\d(?:[\d,]*\d)?)", r"\1 dollars", line).replace("%", " percent")
    line = re.sub(r"(\d):(\d\d)", r"\1 \2", line.replace(":00", " o'clock"))
    line = re.sub(r"\b(\d+)(?:st|nd|rd|th)\b", lambda match: num2words(int(match[1]), to="ordinal"), line)
    line = re.sub(r"\b(?:1[5-9]|20)\d\d\b", lambda match: num2words(int(match[0]), to="year"), line)
    line = re.sub(r"\b\d{3,4}(?:-\d{3,4})+\b", lambda match: " ".join(match[0].replace("-", "")), line)
    return re.sub(r"\b\d+(?:,\d{3})*(?:\.\d+)?\b", lambda m: num2words(m[0].replace(",", "")).replace(",", ""), line)
