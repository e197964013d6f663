import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def plain_environment():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CLAIMS_LANG", "en")
        patch.setenv("CLAIMS_FONT_PATH", "")  # whatever fonts this machine has
        patch.delenv("CLAIMS_OFFICE", raising=False)
        yield
