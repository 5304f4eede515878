import gc
import shutil
from contextlib import ExitStack

import pytest
from fastapi.testclient import TestClient

from app.accounts import credentials, users
from app.accounts.access import LOGIN_COOKIE, csrf_token
from app.accounts.models import Role
from app.authoring.shelf import restamp
from app.content import built_in
from app.db import Database
from app.main import create_app
from app.settings import Settings
from benchmarks import postgres
from tests.support import CACHE, PASSWORD, program

STORE_NOTHING = ("content", "lookup", "trust")  # folders whose tests need a database only to sign in


def pytest_addoption(parser):
    parser.addoption("--postgres", action="store_true", help="run the storage and route tests on PostgreSQL")


def pytest_configure():
    """Left to itself, the collector walks all the content and every collected test again and again."""
    gc.set_threshold(50_000, 20, 20)


def pytest_collection_modifyitems(config, items):
    """With --postgres, what stays is every test that gets its database through `settings`."""

    def wanted(item):
        if not config.getoption("--postgres"):
            return not item.get_closest_marker("postgres_only")
        elsewhere = item.get_closest_marker("sqlite_only") or "chromium" in item.fixturenames
        return (
            "settings" in item.fixturenames and not elsewhere and item.path.parent.name not in STORE_NOTHING
        )

    config.hook.pytest_deselected(items=[item for item in items if not wanted(item)])
    items[:] = filter(wanted, items)


@pytest.fixture(scope="session")
def library():
    return built_in()


@pytest.fixture(scope="session")
def circuit(library):
    return library.circuits["point-2-wire"]


def staff(url):
    """Migrated and with one account a role, plus a second mechanic. Hashing is slow, so it is done once."""
    database = Database(url)
    database.migrate()
    with database.write() as session:
        for login, role in [*((role.value, role) for role in Role), ("colleague", Role.MECHANIC)]:
            users.add(session, login, role, PASSWORD)
    database.engine.dispose()


@pytest.fixture(scope="session")
def staffed_database_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "prozvonka.sqlite3"
    staff(f"sqlite:///{path}")
    return path


@pytest.fixture(scope="session")
def cluster():
    """A temporary PostgreSQL, whose database `staffed` is a template."""
    program(postgres.initdb())
    with postgres.temporary(durable=False) as cluster, cluster.database("staffed") as url:
        staff(url)
        yield cluster


@pytest.fixture
def data_dir(tmp_path, staffed_database_file):
    folder = tmp_path / "data"
    folder.mkdir()
    shutil.copy(staffed_database_file, folder)
    return folder


@pytest.fixture
def settings(data_dir, request):
    with ExitStack() as stack:
        url = None
        if request.config.getoption("--postgres"):
            url = stack.enter_context(request.getfixturevalue("cluster").database(template="staffed"))
        yield Settings(data_dir=data_dir, cache_dir=CACHE, database_url=url, timezone="Europe/Moscow")


@pytest.fixture
def empty_url(settings, tmp_path, request):
    """A database with no tables, of the kind under test."""
    if settings.database_url:
        with request.getfixturevalue("cluster").database() as url:
            yield url
    else:
        yield f"sqlite:///{tmp_path / 'empty.sqlite3'}"


@pytest.fixture
def database(settings):
    database = Database(settings.database())
    yield database
    database.engine.dispose()


@pytest.fixture
def both_railways(database):
    """The site is offered all of the built-in content, the metro's too."""
    with database.write() as session:
        restamp(session).railway = "both"


@pytest.fixture(scope="session")
def router():
    """FastAPI prepares its routes on their first use, which takes longer than most tests."""
    return {}


@pytest.fixture
def web(settings, database, router, request):
    web = create_app(settings, database)
    if not request.node.get_closest_marker("adds_routes"):
        web.router = router.setdefault("first", web.router)
    return web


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
