import re

import pytest

from tests.accounts.test_sign_in import sign_in
from tests.support import PASSWORD


def alive(client):
    return client.get("/api/v1/graphs").status_code == 200


def test_a_user_revokes_their_own_token_and_nobody_elses(mechanic, api, browser_of):
    action = re.search(r'action="(/account/credentials/\d+/revoke)"', mechanic.get("/account").text)[1]
    assert browser_of("colleague").post(action).status_code == 404
    assert alive(api)
    mechanic.post(action)
    assert not alive(api) and alive(mechanic)


def test_a_new_password_needs_the_old_one_and_ends_the_other_logins(mechanic, browser_of, stranger):
    tablet = browser_of("mechanic")
    new = {"password": "другой пароль", "again": "другой пароль"}
    assert mechanic.post("/account/password", data=new | {"current": "wrong"}).status_code == 422
    assert mechanic.post("/account/password", data=new | {"current": PASSWORD}).status_code == 303
    assert alive(mechanic) and not alive(tablet)
    assert sign_in(stranger, password="другой пароль").status_code == 303


def test_an_admin_adds_a_user_whose_cyrillic_login_folds_case(browser_of, stranger):
    form = {"login": "Механик-1", "role": "mechanic", "password": PASSWORD}
    assert browser_of("admin").post("/users", data=form).status_code == 303
    assert sign_in(stranger, "МЕХАНИК-1").status_code == 303


@pytest.mark.parametrize(
    ("login", "password", "cause"),
    [("MECHANIC", PASSWORD, "уже занят"), ("new", "short", "от 8"), ("two words", PASSWORD, "без пробелов")],
)
def test_a_refused_user_keeps_what_was_typed(browser_of, login, password, cause):
    form = {"login": login, "name": "Стажёр", "role": "supervisor", "password": password}
    page = browser_of("admin").post("/users", data=form).text
    assert cause in page and 'value="Стажёр"' in page


def test_a_disabled_user_loses_every_way_in(browser_of, mechanic, api, stranger):
    browser_of("admin").post("/users/mechanic", data={"role": "mechanic"})
    assert not alive(mechanic) and not alive(api)
    assert sign_in(stranger).status_code == 422


def test_an_admin_revokes_the_logins_of_a_lost_tablet(browser_of, mechanic, stranger):
    browser_of("admin").post("/users/mechanic", data={"role": "mechanic", "active": "1", "sign_out": "1"})
    assert not alive(mechanic)
    assert sign_in(stranger).status_code == 303


def test_the_last_admin_cannot_step_down(browser_of):
    admin = browser_of("admin")
    assert admin.post("/users/admin", data={"role": "mechanic", "active": "1"}).status_code == 409
    assert admin.get("/users").status_code == 200
