"""A benchmark's options, and its results as Markdown."""

import argparse
from collections.abc import Iterable, Sequence
from pathlib import Path


def options(description: str | None, limit: int, counts: str, data: bool = True) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--limit", type=positive, default=limit, help=f"{counts} (default {limit})")
    if data:
        parser.add_argument("--data", type=Path, help="the corpus folder, which holds dev/pairs.tsv")
    return parser


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be 1 or more")
    return int(text)


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"\n{title}\n\n| {' | '.join(header)} |\n{'|---' * len(header)}|")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def print_skipped(what: str, need: str) -> None:
    print(f"\nSkipped: {what}, which needs {need}.", flush=True)
