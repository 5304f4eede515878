from datetime import timedelta

import pytest
from fastapi.testclient import TestClient
from sqlalchemy import update

from app.accounts.models import Credential, SignInAttempt
from app.db import Base, now
from tests.support import PASSWORD, fields


def sign_in(client, login="mechanic", password=PASSWORD, **extra):
    form = fields(client.get("/login").text) | {"login": login, "password": password} | extra
    return client.post("/login", data=form)


def test_signing_in_ignores_the_logins_case_and_sets_a_cookie_that_scripts_cannot_read(stranger):
    assert "HttpOnly" in sign_in(stranger, " Mechanic").headers["set-cookie"]
    assert stranger.get("/").status_code == 200


def test_a_wrong_password_and_an_unknown_login_get_the_same_words_and_keep_the_login(stranger):
    for login in ("mechanic", "nobody"):
        reply = sign_in(stranger, login, "wrong")
        assert reply.status_code == 422
        assert "Неверный логин или пароль" in reply.text and f'value="{login}"' in reply.text


def test_guessing_is_stopped_for_a_while_without_locking_out_other_machines(web, stranger, database):
    assert [sign_in(stranger, password="wrong").status_code for _ in range(6)] == [422] * 5 + [429]
    assert sign_in(stranger).status_code == 429
    assert sign_in(TestClient(web, client=("127.0.0.2", 1), follow_redirects=False)).status_code == 303
    with database.write() as session:
        session.execute(update(SignInAttempt).values(at=now() - timedelta(minutes=6)))
    assert sign_in(stranger).status_code == 303


@pytest.mark.parametrize(
    ("target", "location"),
    [("/incidents?page=2", "/incidents?page=2"), ("//example.invalid", "/"), ("/\\example.invalid", "/")],
)
def test_signing_in_leads_on_only_within_the_site(stranger, target, location):
    assert sign_in(stranger, target=target).headers["location"] == location


def test_signing_out_ends_the_login_on_the_server(web, mechanic):
    copied = TestClient(web, cookies=dict(mechanic.cookies))
    mechanic.post("/logout")
    assert copied.get("/api/v1/graphs").status_code == 401


def test_a_login_expires(mechanic, database):
    with database.write() as session:
        session.execute(update(Credential).values(expires_at=now() - timedelta(seconds=1)))
    assert mechanic.get("/").status_code == 303


def test_the_database_holds_no_password_login_or_token(stranger, api, database):
    sign_in(stranger)
    with database.engine.connect() as connection:
        dump = str(
            [
                tuple(row)
                for table in Base.metadata.sorted_tables
                for row in connection.execute(table.select())
            ]
        )
    assert "$argon2id$" in dump
    for secret in (PASSWORD, stranger.cookies["prozvonka_login"], api.headers["Authorization"].split()[1]):
        assert secret not in dump
