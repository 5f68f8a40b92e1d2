"""The data directory: database, files, secrets and the embedded broker."""

import os
import secrets
import tempfile
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class DataDirectory:
    path: Path

    @classmethod
    def locate(cls, given: Path | None = None, *, demo: bool = False) -> "DataDirectory":
        chosen = given or os.environ.get("KEELMARK_DATA_DIR")
        home = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
        default = home / ("keelmark-demo" if demo else "keelmark")
        return cls(Path(chosen or default).expanduser().resolve())

    @property
    def exists(self) -> bool:
        return (self.path / "secret-key").exists()

    @property
    def is_demo(self) -> bool:
        return (self.path / "demo").exists()

    @property
    def secret_key(self) -> str:
        return (self.path / "secret-key").read_text() if self.exists else ""

    def activate(self, *, demo: bool = False) -> None:
        """Make this the directory of this process and its children, creating it if it is new."""
        self.path.mkdir(mode=0o700, parents=True, exist_ok=True)
        for name in ("files", "broker", "tmp"):
            (self.path / name).mkdir(mode=0o700, exist_ok=True)
        if not self.exists:
            if demo:
                (self.path / "demo").touch()
            self._create_secret()
        os.environ["KEELMARK_DATA_DIR"] = str(self.path)
        os.environ.setdefault("DJANGO_SETTINGS_MODULE", "keelmark.settings")

    def _create_secret(self) -> None:
        with tempfile.NamedTemporaryFile("w", dir=self.path / "tmp") as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.fsync(draft.fileno())
            try:
                # A link never overwrites, so processes that start together agree on one secret.
                os.link(draft.name, self.path / "secret-key")
            except FileExistsError:
                return
