import re
import sqlite3

import httpx2
import pytest

from tests.accounts.test_sign_in import sign_in
from tests.support import PASSWORD, fields, prozvonka, serving


def client(server, **options):
    return httpx2.Client(base_url=server.url, trust_env=False, **options)


def test_an_added_user_signs_in_and_their_token_opens_the_api(tmp_path):
    prozvonka(
        tmp_path, "user", "add", "shn", "--role", "mechanic", "--password-stdin", stdin=PASSWORD + "\r\n"
    )
    [token] = prozvonka(tmp_path, "token", "shn").stdout.split()
    with serving(tmp_path) as server:
        assert client(server, headers={"Authorization": f"Bearer {token}"}).get("/api/v1/graphs").is_success
        assert sign_in(client(server), "shn").status_code == 303
        prozvonka(tmp_path, "user", "password", "shn", "--password-stdin", stdin="новый пароль")
        assert sign_in(client(server), "shn", "новый пароль").status_code == 303


def test_a_new_site_has_no_default_password_and_a_link_that_works_once(tmp_path):
    with serving(tmp_path) as server:
        link = re.search(r"http://\S+", server.stdout.readline())[0]
        assert sign_in(client(server), "admin", "demo").status_code == 422
        assert client(server).get("/setup/guess").status_code == 404
        browser = client(server)
        form = fields(browser.get(link).text) | {"login": "first", "password": PASSWORD, "again": PASSWORD}
        browser.post(link, data=form)
        assert browser.get("/users").status_code == 200
        assert browser.post(link, data=form | {"login": "second"}).status_code == 404


def test_the_demo_is_marked_as_invented_and_leaves_the_real_database_alone(tmp_path):
    real = tmp_path / "real.sqlite3"
    with serving(tmp_path, "--demo", env={"PROZVONKA_DATABASE_URL": f"sqlite:///{real}"}) as server:
        browser = client(server)
        sign_in(browser, "supervisor", "demo")
        incidents = browser.get("/api/v1/incidents").json()
        assert incidents and all("вымышлен" in incident["station"] for incident in incidents)
    assert not real.exists() and not (tmp_path / "prozvonka.sqlite3").exists()


@pytest.mark.parametrize(
    ("arguments", "env", "cause"),
    [
        (["serve", "--demo", "--host", "0.0.0.0"], {}, "только на 127.0.0.1"),
        (["user", "add", "x", "--role", "boss", "--password-stdin"], {}, "Роли «boss» нет"),
        (["user", "add", "x", "--role", "admin", "--password-stdin"], {}, "В пароле"),
        (["token", "nobody"], {}, "Пользователя «nobody» нет"),
        (["token", "x"], {"PROZVONKA_TIMEZONE": "Марс"}, "PROZVONKA_TIMEZONE"),
        (["token", "x"], {"PROZVONKA_DATABASE_URL": "nonsense"}, "PROZVONKA_DATABASE_URL"),
    ],
)
def test_a_refusal_is_one_plain_line(tmp_path, arguments, env, cause):
    result = prozvonka(tmp_path, *arguments, env=env)
    assert (result.returncode, result.stdout, result.stderr.count("\n")) == (1, "", 1)
    assert cause in result.stderr


def test_a_database_from_a_newer_release_is_refused(data_dir):
    with sqlite3.connect(data_dir / "prozvonka.sqlite3") as connection:
        connection.execute("UPDATE alembic_version SET version_num = '9999'")
    connection.close()
    assert "более новой версией" in prozvonka(data_dir, "token", "admin").stderr
