"""python -m models.build.mending --data DIR"""

import argparse
from pathlib import Path

from engine.mending.vocabulary import FOLDER, Vocabulary
from models.build.mending.corpus import read_corpus
from models.build.mending.speech import Speaker
from models.build.mending.train import train
from models.build.mending.vocabulary import word_vectors, write_vocabulary


def main() -> None:
    parser = argparse.ArgumentParser(description="Learn the vocabulary and the stumble and boundary tagger.")
    parser.add_argument("--data", type=Path, required=True, help="the corpus folder, which holds train/")
    parser.add_argument("--wordnet", type=Path, default=Path("/usr/share/wordnet"))
    parser.add_argument("--rounds", type=int, default=60, help="of 20,000 samples each")
    parser.add_argument("--output", type=Path, default=FOLDER)
    options = parser.parse_args()
    corpus = read_corpus(options.data)
    listing = options.output / "vocabulary.tsv"
    write_vocabulary(corpus.conversation + corpus.narrative + corpus.flights, options.data, options.wordnet, listing)
    vocabulary = Vocabulary(listing)
    vectors = word_vectors(vocabulary)
    train(
        Speaker(corpus, vocabulary, vectors, seed=0), vocabulary, vectors, options.rounds, options.output / "tagger.npz"
    )


if __name__ == "__main__":
    main()
