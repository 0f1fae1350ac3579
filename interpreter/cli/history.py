"""`history` and `export`."""

import sys
import textwrap
import unicodedata
from argparse import Namespace
from collections.abc import Callable, Iterable

from engine.errors import TsuyakuError
from interpreter.cli import FAULT, tell
from interpreter.records import export as exporting
from interpreter.records.history import Conversation, conversations, find_conversation
from interpreter.records.line import Line


def listing(arguments: Namespace) -> int:
    def summary(lines: list[Line]) -> list[str]:
        opening = textwrap.shorten(lines[0].english, 44, placeholder="…") if lines else ""
        return [f"{len(lines):4} line{'s' if len(lines) != 1 else ' '}  {opening}"]

    return _print_each(summary, "No conversation is saved yet.")


def search(arguments: Namespace) -> int:
    def folded(text: str) -> str:
        return unicodedata.normalize("NFKC", text).casefold().replace("’", "'")

    def matches(lines: list[Line]) -> Iterable[str]:
        for line in lines:
            said = f"{line.speaker + ': ' if line.speaker else ''}{line.english}  {line.final_japanese}"
            if all(word in folded(f"{said} {line.cleaned}") for word in wanted):
                yield f"{line.time:%H:%M}  {'(withdrawn) ' * line.withdrawn}{said}"

    wanted = folded(" ".join(arguments.text)).split()
    return _print_each(matches, "No line matches.")


def delete(arguments: Namespace) -> None:
    doomed: Iterable[Conversation] = conversations() if arguments.all else set(map(find_conversation, arguments.names))
    for conversation in doomed:
        conversation.delete()
        tell(f"Deleted {conversation.name}.")


def export(arguments: Namespace) -> None:
    lines = find_conversation(arguments.name).read()
    if arguments.output and str(arguments.output) != "-":
        exporting.export(lines, arguments.output, arguments.format, arguments.language, overwrite=arguments.force)
        tell(f"Wrote {arguments.output}.")
    else:
        sys.stdout.buffer.write(exporting.render(lines, arguments.format or "txt", arguments.language).encode())


def _print_each(rows_of: Callable[[list[Line]], Iterable[str]], if_none: str) -> int:
    """One conversation that cannot be read hides no other."""
    status, found = 0, False
    for conversation in conversations():
        try:
            for row in rows_of(conversation.read()):
                print(f"{conversation.name}  {row}")
                found = True
        except TsuyakuError as error:
            tell(str(error))
            status = FAULT
    if not found and not status:
        tell(if_none)
    return status
