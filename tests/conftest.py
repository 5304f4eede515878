import shutil

import pytest
from fastapi.testclient import TestClient

from app.accounts import credentials, users
from app.accounts.access import LOGIN_COOKIE, csrf_token
from app.accounts.models import Role
from app.content import built_in
from app.db import Database
from app.main import create_app
from app.settings import Settings
from tests.support import PASSWORD


@pytest.fixture(scope="session")
def library():
    return built_in()


@pytest.fixture(scope="session")
def circuit(library):
    return library.circuits["point-2-wire"]


@pytest.fixture(scope="session")
def staffed_database_file(tmp_path_factory):
    """Migrated and with one account a role, plus a second mechanic. Hashing is slow, so it is made once."""
    path = tmp_path_factory.mktemp("template") / "prozvonka.sqlite3"
    database = Database(f"sqlite:///{path}")
    database.migrate()
    with database.write() as session:
        for login, role in [*((role.value, role) for role in Role), ("colleague", Role.MECHANIC)]:
            users.add(session, login, role, PASSWORD)
    database.engine.dispose()
    return path


@pytest.fixture
def data_dir(tmp_path, staffed_database_file):
    folder = tmp_path / "data"
    folder.mkdir()
    shutil.copy(staffed_database_file, folder)
    return folder


@pytest.fixture
def settings(data_dir):
    return Settings(data_dir=data_dir, database_url=None, timezone="Europe/Moscow")


@pytest.fixture
def database(settings):
    database = Database(settings.database())
    yield database
    database.engine.dispose()


@pytest.fixture
def web(settings, database):
    return create_app(settings, database)


@pytest.fixture
def stranger(web):
    return TestClient(web, follow_redirects=False)


@pytest.fixture
def browser_of(web, database):
    """A signed-in browser that sends its CSRF token."""

    def sign_in(login):
        with database.write() as session:
            secret = credentials.issue(session, users.get(session, login), "login")
        headers = {"X-CSRF-Token": csrf_token(secret)}
        return TestClient(web, cookies={LOGIN_COOKIE: secret}, headers=headers, follow_redirects=False)

    return sign_in


@pytest.fixture
def program_of(web, database):
    def with_token(login, web=web):
        with database.write() as session:
            secret = credentials.issue(session, users.get(session, login), "token")
        return TestClient(web, headers={"Authorization": f"Bearer {secret}"}, follow_redirects=False)

    return with_token


@pytest.fixture
def mechanic(browser_of):
    return browser_of("mechanic")


@pytest.fixture
def supervisor(browser_of):
    return browser_of("supervisor")


@pytest.fixture
def api(program_of):
    return program_of("mechanic")
