"""What the mined entries and the language model add to chrF, on pairs that neither was learned from or tuned on."""

import argparse
from pathlib import Path

from engine.transfer.choice import Situation
from engine.transfer.knowledge import Knowledge, load_knowledge
from engine.transfer.library import Library, knowledge_entries, load_levels
from engine.transfer.pattern import Layer
from engine.transfer.segment import Segment
from transfer_knowledge.build.scoring import chrf, merit
from transfer_knowledge.build.trial import analyse


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the corpus folder, which holds dev/pairs.tsv")
    parser.add_argument("--limit", type=int, help="use only the first N pairs")
    options = parser.parse_args()
    lines = (options.data / "dev" / "pairs.tsv").read_text("utf-8").splitlines()[: options.limit]
    unmined = Knowledge(Library(load_levels(), (entry for entry in knowledge_entries() if entry.layer != Layer.MINED)))
    references, outputs = [], []
    for english, reference in (line.split("\t") for line in lines):
        parsed = analyse(english)
        without, full = (Segment(knowledge, 0, Situation()) for knowledge in (unmined, load_knowledge()))
        for segment in (without, full):
            segment.chart.update(*parsed, exact=True)
        references.append(reference)
        outputs.append([without.render().text(), full.render().text(), full.close().text()])
    print(f"{f'{len(lines)} pairs':28}{'chrF':>6}{'better':>8}{'worse':>7}")
    for stage, name in enumerate(("written and dictionary", "with mined entries", "with the language model")):
        changes = [
            merit(o[stage], r) - merit(o[max(stage - 1, 0)], r) for o, r in zip(outputs, references, strict=True)
        ]
        score = chrf([output[stage] for output in outputs], references)
        print(f"{name:28}{score:6.2f}{sum(c > 0 for c in changes):8}{sum(c < 0 for c in changes):7}")


if __name__ == "__main__":
    main()
