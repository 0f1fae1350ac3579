"""`translate`, `parse` and `explain`: line in, line out, with no screen, audio or event loop."""

import json
import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator
from io import BufferedIOBase
from pathlib import Path
from typing import cast

from engine.errors import TsuyakuError
from engine.events import Event, as_json
from engine.interpreter import Interpreter
from interpreter.cli.options import chosen_settings
from interpreter.lines import Step, japanese_of, line_events, tree_of
from interpreter.records.knowledge import terms_in, user_knowledge
from interpreter.records.line import one_line
from interpreter.sources.text import open_binary, read_lines, read_text


def translate(arguments: Namespace) -> None:
    new_engine = _translators(arguments)
    _each_line(arguments, lambda line: line_events(new_engine(), line), japanese_of)


def parse(arguments: Namespace) -> None:
    if arguments.grammar:
        from engine.parsing.cfg import GrammarParser

        parser = GrammarParser(read_text(arguments.grammar), str(arguments.grammar), arguments.method or "robust")

        def read(line: str) -> Iterator[Step]:
            parser.check_length(line.split())
            return line_events(parser, line)

    else:
        theta = chosen_settings(arguments).theta

        def read(line: str) -> Iterator[Step]:
            return line_events(Interpreter(theta=theta, translate=False, tokens=arguments.tokens), line)

    _each_line(arguments, read, tree_of)


def explain(arguments: Namespace) -> None:
    text = one_line(" ".join(arguments.text))
    if not text:
        raise TsuyakuError("There is nothing to explain.", "Give an English sentence.")
    print(_translators(arguments)().explain(text))


def print_event(event: Event, **place: int) -> None:
    print(json.dumps(as_json(event) | place, ensure_ascii=False), flush=True)


def _translators(arguments: Namespace) -> Callable[[], Interpreter]:
    settings = chosen_settings(arguments)
    user = user_knowledge(terms_in(settings.glossary))
    return lambda: Interpreter(theta=settings.theta, whole=settings.whole, user=user)


def _each_line(
    arguments: Namespace, read: Callable[[str], Iterator[Step]], sum_up: Callable[[Iterable[Step]], str]
) -> None:
    for number, line in enumerate(_lines(arguments.file), 1):
        try:
            if arguments.events:
                for words_read, event in read(line):
                    print_event(event, line=number, read=words_read)
            else:
                print(sum_up(read(line)), flush=True)
        except TsuyakuError as error:
            raise TsuyakuError(f"Line {number}: {error.cause}", error.remedy) from error


def _lines(file: str) -> Iterator[str]:
    if file != "-":
        with open_binary(Path(file)) as stream:
            yield from read_lines(stream, file)
    elif sys.stdin:
        yield from read_lines(cast(BufferedIOBase, sys.stdin.buffer), "Standard input")
