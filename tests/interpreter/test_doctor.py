from engine.errors import TsuyakuError
from interpreter import doctor
from interpreter.doctor import Finding


def test_each_fault_comes_with_its_remedy_and_stops_no_other_check(monkeypatch, tmp_path):
    def no_portaudio():
        raise TsuyakuError("No PortAudio.", "Install it.")

    (tmp_path / "file").touch()
    monkeypatch.setattr(doctor, "config_folder", lambda: tmp_path / "file" / "tsuyaku")
    monkeypatch.setattr(doctor.devices, "load_portaudio", no_portaudio)
    findings = {finding.subject: finding for finding in doctor.examine()}
    assert [subject for subject, finding in findings.items() if finding.failed] == ["Settings folder", "PortAudio"]
    assert "TSUYAKU_HOME" in findings["Settings folder"].remedy
    assert findings["PortAudio"].remedy == "Install it."
    assert "tsuyaku listen" in findings["Vosk"].remedy


def test_the_report_puts_each_remedy_under_its_finding():
    findings = [
        Finding("Data", "fine"),
        Finding("Vosk", "None yet.", "Fetch it."),
        Finding("Mic", "Gone.", "Plug it in.", True),
    ]
    assert doctor.report(findings).splitlines() == [
        "ok    Data  fine",
        "note  Vosk  None yet.",
        "            Fetch it.",
        "FAIL  Mic   Gone.",
        "            Plug it in.",
    ]
