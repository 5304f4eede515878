"""Settings, read from PROZVONKA_* environment variables."""

from pathlib import Path
from zoneinfo import ZoneInfo

from platformdirs import user_data_path
from pydantic import Field
from pydantic_settings import BaseSettings, SettingsConfigDict


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="PROZVONKA_", env_ignore_empty=True)

    data_dir: Path = Field(default_factory=lambda: user_data_path("prozvonka"))
    database_url: str | None = None
    cache_dir: Path | None = None
    timezone: ZoneInfo = ZoneInfo("Europe/Moscow")

    def folder(self) -> Path:
        """The data folder, created if need be."""
        folder = self.data_dir.expanduser().resolve()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        return folder

    @property
    def cache(self) -> Path:
        """For what can be computed again."""
        return self.cache_dir or self.folder() / "cache"

    @property
    def authority_file(self) -> Path:
        """The key and certificate of the site's own authority, if `serve --https` has made one."""
        return self.folder() / "https" / "authority.pem"

    def database(self, *, demo: bool = False) -> str:
        """The database's URL. The demo has known passwords, so it never shares the real one."""
        if self.database_url and not demo:
            return self.database_url
        return f"sqlite:///{self.folder() / ('demo.sqlite3' if demo else 'prozvonka.sqlite3')}"
