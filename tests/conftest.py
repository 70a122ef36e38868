import pytest

from ftqpc.driver import pipeline

pipeline.VERIFIES_EACH = True


@pytest.fixture
def eager_fast_paths(monkeypatch):
    """Small programs take the paths that are meant for large ones."""
    monkeypatch.setattr("ftqpc.frontends.ftqp.reader.SHORTEST_SCANNED_SOURCE", 0)
    monkeypatch.setattr("ftqpc.ir.body._BATCH", 7)
    monkeypatch.setattr("ftqpc.ir.body._SLAB", 24)
    monkeypatch.setattr("ftqpc.frontends.scanner.SHORTEST_BULK_TEXT", 0)
    monkeypatch.setattr("ftqpc.ir.body.SHORTEST_STRETCH", 2)
    monkeypatch.setattr("ftqpc.ir.wires.SHORTEST_COMMON", 1)
    monkeypatch.setattr("ftqpc.ir.columns._BATCH", 50)
    monkeypatch.setattr("ftqpc.ir.columns._SHORT_ROW", 3)
    monkeypatch.setattr("ftqpc.passes.resources.stretch_steps._SMALLEST_CHUNK", 4)
