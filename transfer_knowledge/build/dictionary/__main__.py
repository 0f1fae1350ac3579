import re
from collections import defaultdict
from pathlib import Path

from engine.transfer.entries import read_entries
from engine.transfer.library import FOLDER
from engine.transfer.pattern import Layer
from models.build.wordnet import FILES, WordNet
from transfer_knowledge.build import corpus
from transfer_knowledge.build.dictionary.candidates import Sources
from transfer_knowledge.build.dictionary.ejdict import EJDict
from transfer_knowledge.build.dictionary.jmdict import JMdict
from transfer_knowledge.build.dictionary.names import Names, read_enamdict
from transfer_knowledge.build.dictionary.words import Words
from transfer_knowledge.build.renderings import object_particles, word_choices

CORRECTIONS = Path(__file__).with_name("corrections")
NOTICE = "# Built from JMdict, ENAMDICT and EJDict (see CREDITS.md). Do not edit: an entry in lexicon/ overrules it."


def headword(entry: str) -> str:
    return re.split(r" [=X{]", entry)[0]


def corrected(entries: dict[str, list[str]]) -> dict[str, list[str]]:
    """An entry in corrections/ replaces all of its word's entries under that heading. A bare word removes them."""
    own: dict[str, list[str]] = defaultdict(list)
    for path in CORRECTIONS.glob("*.txt"):
        for entry in read_entries(path.read_text("utf-8"), path.name, Layer.DICTIONARY):
            own[entry.heading.removesuffix("]")].append(f"{entry.source} = {entry.targets}")
    result = {}
    for heading, lines in entries.items():
        replaced = set(map(headword, own[heading]))
        kept = [line for line in lines if headword(line) not in replaced]
        result[heading] = sorted(kept + [line for line in own[heading] if not line.endswith(" = ")])
    return result


def write(net: WordNet, sources: Sources, names: Names) -> None:
    entries = {category: list(Words(net, sources).entries(category)) for category in FILES}
    named = list(names.entries({headword(line) for lines in entries.values() for line in lines}))
    hidden = set(filter(names.hides, map(headword, named)))
    entries = {heading: [line for line in lines if headword(line) not in hidden] for heading, lines in entries.items()}
    entries = corrected(entries | {"name": named})
    (FOLDER / "dictionary").mkdir(exist_ok=True)
    for heading, lines in entries.items():
        text = "\n".join([NOTICE, f"[{heading}]", *lines, ""])
        (FOLDER / "dictionary" / f"{heading}s.txt").write_text(text, encoding="utf-8")
        print(f"dictionary: {len(lines)} entries under [{heading}]")
    words = {headword(line) for category in FILES for line in entries[category]}
    single = sum(" " not in word for word in words)
    print(f"dictionary: {single} distinct words and {len(words) - single} phrases, names aside")


def main() -> None:
    parser = corpus.options("Builds transfer_knowledge/dictionary/.")
    parser.add_argument("--enamdict", type=Path, default=Path("/usr/share/edict/enamdict"), help="the ENAMDICT file")
    options = parser.parse_args()
    net = WordNet(options.wordnet)
    pairs = corpus.aligned(options.data, net)
    ejdict = EJDict(corpus.read_lines(options.data, "ejdict.tsv"))
    sources = Sources(JMdict(), ejdict, word_choices(pairs, net), object_particles(pairs))
    write(net, sources, Names(net, sources, read_enamdict(options.enamdict)))


if __name__ == "__main__":
    main()
