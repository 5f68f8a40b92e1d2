import pytest

from accounts import signed_papers
from certificates import issuing
from tests.support.clock import at


@pytest.fixture
def provisional(ready, surveyor):
    """Issued on 10 January 2027, and valid until 10 July."""
    with at(2027, 1, 10, 5):
        return issuing.issue(ready, by=surveyor, character="A100", restrictions="Coastal waters.")


@pytest.fixture
def final(provisional, certifier):
    """Issued on 1 March 2027, and valid until 1 March 2032."""
    with at(2027, 3, 1, 5):
        return issuing.issue(provisional.project, "final", by=certifier)


@pytest.fixture
def own_key(settings, tmp_path):
    """The test has a key file to itself, to replace or spoil."""
    settings.SIGNING_KEY_FILE = tmp_path / "keys" / "signing-key.p12"
    signed_papers.create_key("First key")
    return settings.SIGNING_KEY_FILE
