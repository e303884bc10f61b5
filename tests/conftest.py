import gc

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=HealthCheck
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    """Run each test in an empty folder, with the default arithmetic."""
    gc.unfreeze()  # the command freezes what exists, and hypothesis then warns that it is garbage
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("LOESCH81_ARITHMETIC", raising=False)
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)  # or each process compiles anew
