"""Word vectors from the teacher's encoder, which tell the student of words that it has seldom or never seen."""

import torch
from transformers import AutoModel

from models.build.parser.teacher import ENCODER, tokenizer

SIZE = 256


def whole_words() -> list[str]:
    return sorted(word for word in tokenizer().get_vocab() if word.isascii() and word.isalpha())


def word_vectors(words: list[str]) -> torch.Tensor:
    """The mean of each word's pieces, reduced to its principal components."""
    table = AutoModel.from_pretrained(ENCODER).get_input_embeddings().weight.detach()
    pieces = tokenizer()(words, add_special_tokens=False).input_ids
    vectors = torch.stack([table[ids or [tokenizer().unk_token_id]].mean(0) for ids in pieces])
    vectors -= vectors.mean(0)
    reduced = vectors @ torch.linalg.eigh(vectors.T @ vectors).eigenvectors[:, -SIZE:]
    return reduced / reduced.std()
