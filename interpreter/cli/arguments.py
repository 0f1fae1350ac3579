"""The commands and their arguments."""

from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter, _SubParsersAction
from collections.abc import Sequence
from pathlib import Path

from interpreter.cli import options
from interpreter.records.formats import FORMATS, LANGUAGES

EXAMPLES = {
    "tsuyaku": ["", "listen", "replay --sample", "translate notes.txt", "COMMAND --help"],
    "listen": ["listen --device usb --speak", "listen --plain --no-history"],
    "replay": ["replay --sample", "replay meeting.vtt --speed 2", "replay talk.mp3 --speed 0 --plain"],
    "translate": ["translate notes.txt --glossary terms.csv", "translate --whole --events < notes.txt"],
    "parse": ["parse notes.txt", "parse --grammar mine.cfg --method two-stage --events notes.txt"],
    "explain": ['explain "The bus goes to Chinatown at ten a.m."'],
    "teach": ['teach "Please validate my parking ticket" 駐車券に認証をお願いします。', "teach --list"],
    "glossary": ['glossary "front desk" フロント', "glossary --import terms.csv", 'glossary --remove "front desk"'],
    "history": ["history", "history search reservation", "history open last", "history delete 3fa9"],
    "export": ["export -o talk.srt --language ja", "export 3fa9 --format md"],
    "completion": ["completion bash > ~/.local/share/bash-completion/completions/tsuyaku"],
}


def parse_arguments(argv: Sequence[str] | None) -> Namespace:
    parser = build_parser()
    arguments = parser.parse_args(argv)
    if arguments.version:
        arguments.run = "about:version"
    elif arguments.run == "lines:parse" and arguments.method and not arguments.grammar:
        arguments.refuse("--method needs --grammar")
    elif "english" in arguments and arguments.english is not None and arguments.japanese is None:
        arguments.refuse("give both ENGLISH and JAPANESE, each in quotes")
    return arguments


def build_parser() -> ArgumentParser:
    parser = ArgumentParser(
        "tsuyaku",
        description="A simultaneous English to Japanese interpreter. With no command, it opens the chat.",
        epilog=_examples("tsuyaku"),
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.set_defaults(run="live:chat")
    parser.add_argument("--version", action="store_true", help="print the version")
    options.listening(parser)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    _live_commands(commands)
    _line_commands(commands)
    _pair_commands(commands)
    _history_commands(commands)
    _command(commands, "devices", "about:devices", "list the microphones")
    _command(commands, "doctor", "about:doctor", "check audio, models and folders, and say how to mend them")
    _command(commands, "settings", "about:settings", "print where the settings file is, and the settings in force")
    completion = _command(commands, "completion", "about:completion", "print a shell completion script")
    completion.add_argument("shell", choices=("bash", "zsh", "fish", "tcsh", "powershell"))
    return parser


def _examples(name: str) -> str | None:
    examples = [f"  tsuyaku {example}".rstrip() for example in EXAMPLES.get(name, [])]
    return "\n".join(["examples:", *examples]) if examples else None


def _command(commands: _SubParsersAction, name: str, run: str, help: str) -> ArgumentParser:
    parser = commands.add_parser(
        name,
        help=help,
        description=f"{help[0].upper()}{help[1:]}.",
        epilog=_examples(name),
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.set_defaults(run=run, refuse=parser.error)
    return parser


def _live_commands(commands: _SubParsersAction) -> None:
    listen = _command(commands, "listen", "live:listen", "open the chat with the microphone on")
    options.listening(listen)
    options.output(listen, plain=True)

    replay = _command(commands, "replay", "live:replay", "play a transcript or a recording through the chat")
    what = replay.add_mutually_exclusive_group(required=True)
    what.add_argument("file", nargs="?", type=Path, metavar="FILE", help="text, subtitles, audio or video")
    what.add_argument("--sample", action="store_true", help="play the bundled sample talk")
    replay.add_argument("--speed", type=options.number, default=1.0, metavar="N", help="0 is as fast as it goes")
    options.talking(replay)
    options.output(replay, plain=True)


def _line_commands(commands: _SubParsersAction) -> None:
    translate = _command(commands, "translate", "lines:translate", "print a line of Japanese for each line of English")
    parse = _command(commands, "parse", "lines:parse", "print a bracketed tree for each line")
    for parser in (translate, parse):
        parser.add_argument("file", nargs="?", default="-", metavar="FILE", help="standard input by default")
        options.output(parser, plain=False)
    options.translating(translate)
    options.parsing(parse)
    reading = parse.add_mutually_exclusive_group()
    reading.add_argument("--tokens", action="store_true", help="each line is one sentence of treebank tokens")
    reading.add_argument("--grammar", type=Path, metavar="FILE", help="parse with your own context-free grammar")
    parse.add_argument(
        "--method", choices=("robust", "two-stage", "guaranteed"), help="for --grammar; robust if unsaid"
    )

    explain = _command(commands, "explain", "lines:explain", "show the patterns and examples behind a translation")
    explain.add_argument("text", nargs="+", metavar="TEXT", help="English")
    options.translating(explain)


def _pair_commands(commands: _SubParsersAction) -> None:
    teach = _command(commands, "teach", "pairs:teach", "teach a translation, which like sentences then follow")
    glossary = _command(commands, "glossary", "pairs:glossary", "edit the saved glossary, whose terms always win")
    for parser in (teach, glossary):
        action = parser.add_mutually_exclusive_group()
        action.add_argument("english", nargs="?", metavar="ENGLISH", help="a sentence" if parser is teach else "a term")
        parser.add_argument("japanese", nargs="?", metavar="JAPANESE", help="its Japanese")
        action.add_argument("--list", action="store_true", help="list what is saved (the default)")
        action.add_argument("--remove", metavar="ENGLISH", help="forget one")
        action.add_argument("--import", dest="table", type=Path, metavar="FILE", help="add the rows of a CSV or TSV")


def _history_commands(commands: _SubParsersAction) -> None:
    naming = "a conversation's name, a beginning or ending of it, or `last`"
    history = _command(commands, "history", "history:listing", "list, search, reopen and delete conversations")
    actions = history.add_subparsers(title="actions", metavar="ACTION")
    _command(actions, "list", "history:listing", "list the conversations, newest last (the default)")
    search = _command(actions, "search", "history:search", "find lines in either language")
    search.add_argument("text", nargs="+", metavar="TEXT", help="words that a line must all hold")
    reopen = _command(actions, "open", "live:reopen", "go on with a conversation in the chat; in a pipe, print it")
    reopen.add_argument("name", nargs="?", default="last", metavar="NAME", help=naming)
    options.listening(reopen)
    delete = _command(actions, "delete", "history:delete", "delete conversations for good")
    which = delete.add_mutually_exclusive_group(required=True)
    which.add_argument("names", nargs="*", default=[], metavar="NAME", help=naming)
    which.add_argument("--all", action="store_true", help="every conversation")

    export = _command(commands, "export", "history:export", "write a conversation as text, a table or subtitles")
    export.add_argument("name", nargs="?", default="last", metavar="NAME", help=f"{naming} (the default)")
    export.add_argument("-o", "--output", type=Path, metavar="FILE", help="standard output by default")
    export.add_argument("--format", choices=list(FORMATS), help="by default, as FILE ends, or txt")
    export.add_argument("--language", choices=list(LANGUAGES), default="both", help="both by default")
    export.add_argument("--force", action="store_true", help="replace FILE if it exists")
