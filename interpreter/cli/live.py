"""The chat, `listen`, `replay` and `history open`: a session, on screen or as lines of text."""

import asyncio
import signal
import sys
from argparse import Namespace
from collections.abc import Awaitable
from contextlib import suppress
from pathlib import Path

from engine.errors import TsuyakuError
from engine.events import Event, Utterance
from interpreter.cli import FAULT, INTERRUPTED, tell
from interpreter.cli.lines import print_event, translate
from interpreter.cli.options import chosen_settings
from interpreter.records.export import render
from interpreter.records.history import Conversation, Recorder, find_conversation
from interpreter.records.knowledge import terms_in
from interpreter.records.settings import Settings
from interpreter.session.logbook import Logbook
from interpreter.session.opening import open_microphone, open_replay
from interpreter.session.session import Session
from interpreter.sources.source import Source

SAMPLE_TALK = Path(__file__).parent.parent / "sample_talk.vtt"


def chat(arguments: Namespace) -> int | None:
    if not _on_terminal():
        translate(Namespace(**vars(arguments), file="-", events=False))
        return None
    return _run(arguments, chosen_settings(arguments))


def listen(arguments: Namespace) -> int:
    settings = chosen_settings(arguments)
    return _run(arguments, settings, open_microphone(settings), microphone=True)


def replay(arguments: Namespace) -> int:
    settings = chosen_settings(arguments)
    return _run(arguments, settings, open_replay(arguments.file or SAMPLE_TALK, arguments.speed, settings))


def reopen(arguments: Namespace) -> int:
    conversation = find_conversation(arguments.name)
    if not _on_terminal():
        print(render(conversation.read(), "txt", "both"), end="")
        return 0
    return _run(arguments, chosen_settings(arguments), earlier=conversation)


def _on_terminal() -> bool:
    return bool(sys.stdin) and sys.stdin.isatty() and sys.stdout.isatty()


def _run(
    arguments: Namespace,
    settings: Settings,
    source: Source | None = None,
    *,
    microphone: bool = False,
    earlier: Conversation | None = None,
) -> int:
    session = _new_session(settings, earlier)
    if source and (arguments.plain or arguments.events or not _on_terminal()):
        session.on_event = print_event if arguments.events else _print_utterance
        session.on_notice = tell
        work = _hear_all(session, source, microphone)
    else:
        work = _show_chat(session, source, microphone)
    try:
        return asyncio.run(_then_close(work, session))
    finally:
        if (recorder := session.logbook.recorder) and recorder.unsaved:
            tell("These lines could not be saved in the history:\n" + render(recorder.unsaved, "txt", "both"))


def _new_session(settings: Settings, earlier: Conversation | None) -> Session:
    player = None
    if settings.speak:
        from interpreter.session.loudspeaker import Loudspeaker

        player = Loudspeaker()
    recorder = Recorder(earlier or Conversation.new()) if settings.history else None
    logbook = Logbook(recorder, earlier.read() if earlier else ())
    return Session(settings, logbook, terms=terms_in(settings.glossary), player=player)


async def _then_close(work: Awaitable[int], session: Session) -> int:
    """Ctrl-C, a kill and a closed terminal all let the sentence in hand be finished and saved."""
    task = asyncio.ensure_future(work)
    for name in ("SIGTERM", "SIGHUP"):
        with suppress(AttributeError, NotImplementedError):  # Windows has neither
            asyncio.get_running_loop().add_signal_handler(getattr(signal, name), task.cancel)
    try:
        status = await task
    except asyncio.CancelledError:
        status = INTERRUPTED
    finally:
        await session.close()
    recorder = session.logbook.recorder
    return status or (FAULT if recorder and recorder.unsaved else 0)


async def _hear_all(session: Session, source: Source, microphone: bool) -> int:
    await session.hear(source, microphone=microphone)
    if session.voice:
        await session.voice.finished()
    return FAULT if session.faulted else 0


async def _show_chat(session: Session, source: Source | None, microphone: bool) -> int:
    from interpreter.ui.app import ChatApp
    from interpreter.ui.terminal import own_terminal

    app = ChatApp(session, source, microphone=microphone)
    try:
        with own_terminal():
            await app.run_async()
    finally:
        session.on_notice = tell
    if app.return_code:
        remedy = "`tsuyaku history open` goes on with it. Set TSUYAKU_DEBUG=1 for a traceback to report."
        raise TsuyakuError("The chat stopped on an internal fault.", remedy)
    return 0


def _print_utterance(event: Event) -> None:
    if isinstance(event, Utterance):
        speaker = f"{event.speaker}: " if event.speaker else ""
        print(f"{speaker}{event.english}\n{event.japanese}{' (?)' if event.uncertain else ''}", flush=True)
