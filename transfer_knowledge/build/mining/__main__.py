from engine.transfer.library import FOLDER
from models.build.wordnet import WordNet
from transfer_knowledge.build import corpus
from transfer_knowledge.build.held_out import HeldOut
from transfer_knowledge.build.mining.cleaning import Record, tried
from transfer_knowledge.build.mining.proposals import Proposal, proposals, rejected
from transfer_knowledge.build.renderings import word_choices

NOTICE = "# Learned from the parallel corpus (see CREDITS.md). Do not edit: see docs/data.md."
REVIEW = corpus.CACHE / "review.txt"


def write(records: dict[Proposal, Record]) -> None:
    kept = sorted(proposal for proposal, record in records.items() if record.helps)
    (FOLDER / "mined").mkdir(exist_ok=True)
    for name, has_example in (("choices", True), ("phrases", False)):
        lines, heading = [NOTICE], ""
        for proposal in (proposal for proposal in kept if bool(proposal.example) == has_example):
            if proposal.heading != heading:
                heading = proposal.heading
                lines += ["", f"[{heading}]"]
            lines.append(str(proposal))
        (FOLDER / "mined" / f"{name}.txt").write_text("\n".join([*lines, ""]), encoding="utf-8")
    changes = (f"{proposal}\t{' → '.join(records[proposal].changes[0])}\n" for proposal in kept)
    REVIEW.write_text("".join(changes), encoding="utf-8")
    print(f"mining: {len(records)} entries changed a held-out sentence, {len(kept)} helped; read {REVIEW}")


def main() -> None:
    options = corpus.options("Learns transfer_knowledge/mined/ from the aligned corpus.").parse_args()
    net = WordNet(options.wordnet)
    pairs, held_out, unwanted = corpus.aligned(options.data, net), HeldOut(options.data), rejected()
    found = [proposal for proposal in proposals(pairs, word_choices(pairs, net)) if str(proposal) not in unwanted]
    print(f"mining: {len(found)} entries proposed")
    write(tried(found, held_out))
    held_out.save()


if __name__ == "__main__":
    main()
