"""The stubs, by a typed program."""

import runpy
from pathlib import Path

import pytest


def test_a_typed_program_runs_and_passes_mypy(tmp_path, monkeypatch):
    mypy = pytest.importorskip("mypy.api")
    program = str(Path(__file__).with_name("typed_program.py"))
    runpy.run_path(program)
    monkeypatch.chdir(tmp_path)
    report, _, status = mypy.run(["--strict", "--allow-untyped-calls", "--no-incremental", program])
    assert status == 0, report
