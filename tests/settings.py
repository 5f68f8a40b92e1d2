"""The real settings, on a scratch data directory. DATABASE_URL still chooses the database."""

import atexit
import shutil
import tempfile
from pathlib import Path

from keelmark.datadir import DataDirectory

_scratch = Path(tempfile.mkdtemp(prefix="keelmark-tests-"))
atexit.register(shutil.rmtree, _scratch, ignore_errors=True)
DataDirectory(_scratch).activate()

from keelmark.settings import *  # noqa: E402, F403
from keelmark.settings import DATABASES  # noqa: E402

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # On disk, so that threads lock it as they do in service.
    DATABASES["default"]["TEST"] = {"NAME": _scratch / "test.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] = (
        "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"
    )

# Jobs wait in their table until a test asks for the `work` fixture's worker.
CELERY_BROKER_URL = "memory://"
CELERY_BROKER_TRANSPORT = "memory"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
