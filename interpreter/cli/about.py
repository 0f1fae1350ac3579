"""Commands about the installation itself."""

import json
from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from importlib import metadata

from interpreter.cli import FAULT
from interpreter.cli.arguments import build_parser
from interpreter.records.settings import VERSION, load_settings, settings_path


def version(arguments: Namespace) -> None:
    print(f"tsuyaku {metadata.version('tsuyaku')}")


def devices(arguments: Namespace) -> None:
    from interpreter.sources.devices import describe_devices

    print(describe_devices())


def doctor(arguments: Namespace) -> int:
    from interpreter.doctor import examine, report

    findings = examine()
    print(report(findings))
    return FAULT if any(finding.failed for finding in findings) else 0


def settings(arguments: Namespace) -> None:
    values = {"version": VERSION, **asdict(load_settings())}
    print(f"# {settings_path()}")
    for name, value in values.items():
        print(f"{name} = {json.dumps(value, ensure_ascii=False)}")


def completion(arguments: Namespace) -> None:
    import shtab

    def mark_paths(parser: ArgumentParser) -> None:
        for action in parser._actions:
            if kind := {"FILE": shtab.FILE, "DIR": shtab.DIRECTORY}.get(str(action.metavar)):
                action.complete = kind  # type: ignore[attr-defined]
            if isinstance(action.choices, dict):
                for command in action.choices.values():
                    mark_paths(command)

    parser = build_parser()
    mark_paths(parser)
    print(shtab.complete(parser, arguments.shell))
