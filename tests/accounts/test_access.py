"""Every route, tried as a stranger and as each role. A new route fails here until it is listed."""

import re
from uuid import uuid4

import pytest
from fastapi.testclient import TestClient

from app import main

PUBLIC = {"GET /healthz", "GET /login", "POST /login", "GET /setup/{secret}", "POST /setup/{secret}"}
PUBLIC |= {"GET /trust", "GET /trust/prozvonka.crt"}
PUBLIC |= {"GET /sw.js", "GET /static/worker/{version}/{name:path}", "GET /manifest.webmanifest"}
ADMIN = {"GET /users", "POST /users", "POST /users/{login}", "GET /site", "POST /site"}
SUPERVISORS = {
    "GET /board", "GET /charts", "GET /handover", "POST /reports/{report_id}/review",
    "GET /devices/edit", "POST /devices/edit", "POST /devices/{device_id:int}/delete",
    "GET /devices/import", "GET /devices/import/template", "POST /devices/import",
    "POST /devices/import/{import_id}",
    "GET /training/results", "GET /training/exams", "POST /training/exams",
    "POST /training/exams/{exam_id}/withdraw",
    "GET /editor/waiting", "POST /editor/{draft_id:uuid}/review", "POST /remarks/{remark_id}/close",
}  # fmt: skip
STAFF = {
    "GET /editor", "POST /editor/copy", "POST /editor/new", "POST /editor/import",
    "GET /editor/{draft_id:uuid}",
    *(f"GET /editor/{{draft_id:uuid}}/{end}" for end in ("walk", "export", "review", "trial", "advice")),
    *(f"POST /editor/{{draft_id:uuid}}/{end}" for end in ("edits", "submit", "recall", "discard", "copy")),
    "GET /graphs/{graph_id}/export", "GET /drawings/{drawing_id}", "GET /station", "POST /station",
    "GET /runs/{run_id}/remark", "POST /runs/{run_id}/remark", "GET /runs/{run_id}/causes",
    "GET /remarks/{remark_id}", "POST /remarks/{remark_id}/draft",
    "GET /devices", "GET /devices/labels", "GET /devices/{device_id:int}",
    "GET /incidents/new", "POST /incidents/new", "POST /incidents/{incident_id}/mark",
    "POST /incidents/{incident_id}/notes", "POST /incidents/{incident_id}/files",
    "GET /files/{attachment_id}", "POST /files/{attachment_id}/withdraw",
    "GET /incidents/{incident_id}/report", "POST /incidents/{incident_id}/report", "GET /reports/{report_id}",
    "POST /reports/{report_id}/submit", "POST /reports/{report_id}/revise", "POST /reports/{report_id}/skip",
    "POST /reports/{report_id}/forms", "GET /reports/{report_id}/download/{kind}",
    "GET /reports/{report_id}/fields/{key}", "POST /reports/{report_id}/fields/{key}",
    "POST /reports/{report_id}/fields/{key}/files", "GET /api/v1/forms", "GET /api/v1/incidents/export",
    "POST /logout", "GET /account", "POST /account/password",
    "POST /account/credentials/{credential_id}/revoke",
    "GET /", "POST /runs", "GET /runs/{run_id}", "POST /runs/{run_id}", "GET /runs/{run_id}/scale",
    "GET /runs/{run_id}/chart", "POST /runs/{run_id}/incident",
    "GET /search", "GET /api/v1/search", "GET /reference", "GET /norms", "GET /norms/{norm_id}/scale",
    "GET /abbreviations", "GET /coverage", "GET /alarms", "POST /api/v1/alarms/decode",
    "GET /offline", "GET /api/v1/offline/session", "GET /api/v1/offline/copy",
    "POST /api/v1/offline/documents", "POST /api/v1/offline/incidents", "POST /api/v1/offline/devices",
    "POST /api/v1/offline/entries", "POST /api/v1/offline/files",
    "GET /graphs", "GET /graphs/{graph_id}", "GET /graphs/{graph_id}/verification",
    "GET /incidents", "GET /incidents/{incident_id}", "POST /incidents/{incident_id}",
    "GET /practice", "POST /practice", "GET /practice/{run_id}", "POST /practice/{run_id}",
    "POST /practice/{run_id}/bench", "GET /practice/dangerous",
    "GET /tools", "GET /tools/{tool_id}", "POST /tools/{tool_id}/attach", "POST /api/v1/tools/rail-line",
    "GET /api/v1/graphs", "GET /api/v1/graphs/{graph_id}", "POST /api/v1/norms/{norm_id}/check",
    "POST /api/v1/runs", "GET /api/v1/runs/{run_id}", "POST /api/v1/runs/{run_id}/events",
    "GET /api/v1/incidents", "POST /api/v1/incidents", "GET /api/v1/incidents/{incident_id}",
}  # fmt: skip


def call(client, route, **options):
    method, path = route.split()
    return client.request(
        method, re.sub(r"{\w+(:uuid)?}", str(uuid4()), re.sub(r"{\w+:int}", "1", path)), **options
    )


def test_the_lists_hold_every_route(web):
    routes = [*web.routes, *(route for module in (*main.PAGES, *main.API) for route in module.router.routes)]
    found = {f"{m} {route.path}" for route in routes for m in getattr(route, "methods", None) or ()}
    assert found - {"GET /openapi.json", "HEAD /openapi.json"} == PUBLIC | ADMIN | SUPERVISORS | STAFF


def test_a_stranger_is_turned_away_from_all_but_the_public_routes(stranger):
    for route in STAFF | SUPERVISORS | ADMIN:
        reply = call(stranger, route)
        if "/api/" in route:
            assert reply.status_code == 401, route
        else:
            assert (reply.status_code, reply.headers["location"][:6]) == (303, "/login"), route
    assert [stranger.get(path).status_code for path in ("/healthz", "/openapi.json", "/login")] == [200] * 3


@pytest.mark.parametrize(
    "role",
    [*(pytest.param(role, marks=pytest.mark.sqlite_only) for role in ("mechanic", "supervisor")), "admin"],
)
def test_each_role_reaches_its_routes_and_no_others(browser_of, role):
    for route in STAFF | SUPERVISORS | ADMIN:
        reply = call(browser_of(role), route)
        if (route in ADMIN and role != "admin") or (route in SUPERVISORS and role == "mechanic"):
            assert reply.status_code == 403, route
        else:
            assert reply.status_code in (200, 303, 404, 409, 422), route
            assert not reply.headers.get("location", "").startswith("/login?"), route


@pytest.mark.adds_routes
def test_a_route_that_names_no_roles_is_refused_even_to_the_admin(web, browser_of):
    web.add_api_route("/forgotten", lambda: "secret")
    assert browser_of("admin").get("/forgotten").status_code == 403


def test_nothing_is_changed_without_the_csrf_token(browser_of):
    admin, other = browser_of("admin"), browser_of("admin")
    del admin.headers["X-CSRF-Token"]
    for route in [route for route in PUBLIC | STAFF | SUPERVISORS | ADMIN if route.startswith("POST")]:
        assert call(admin, route).status_code == 403, route
        assert call(admin, route, data={"csrf": other.headers["X-CSRF-Token"]}).status_code == 403, route


def test_a_token_opens_the_api_but_not_the_pages(program_of):
    admin = program_of("admin")
    assert (admin.get("/api/v1/graphs").status_code, admin.get("/users").status_code) == (200, 403)


def test_a_wrong_token_broken_json_or_an_unknown_api_path_tells_a_stranger_nothing(web):
    client = TestClient(web, headers={"Authorization": "Bearer wrong", "Content-Type": "application/json"})
    assert client.get("/api/v1/graphs").status_code == 401
    assert client.post("/api/v1/runs", content="{").status_code == 401
    assert client.get("/api/v1/nothing").status_code == 401


def test_an_expired_login_sends_the_whole_window_to_sign_in_and_back(stranger):
    reply = stranger.post(
        "/runs/1", headers={"HX-Request": "true", "HX-Current-URL": "http://testserver/runs/1"}
    )
    assert (reply.headers["HX-Redirect"], reply.text) == ("/login?next=/runs/1", "")


def test_pages_forbid_inline_and_foreign_code(stranger):
    policy = stranger.get("/login").headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy and "http" not in policy


def test_an_oversized_body_is_refused(api):
    assert api.post("/api/v1/norms/direction.loaded/check", json={"text": "7" * 300_000}).status_code == 413
