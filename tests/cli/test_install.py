"""An installed copy needs nothing from the checkout. Its dependencies come from this environment."""

import subprocess
import sys
from pathlib import Path

import httpx2
import pytest

from tests.accounts.test_sign_in import sign_in
from tests.support import program, prozvonka, serving

ROOT = Path(__file__).parents[2]


def python(*arguments, **options):
    return subprocess.run([sys.executable, *arguments], check=True, capture_output=True, text=True, **options)


def wheel(folder):
    python("-m", "build", "--no-isolation", "--outdir", folder, ROOT)
    return next(folder.glob("*.whl"))


def git_url(_):
    program("git")
    if not (ROOT / ".git").exists():
        pytest.skip("this copy is not a git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_copy_serves_from_another_folder(tmp_path, source):
    target = tmp_path / "site"
    python(
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
        "--target",
        target,
        source(tmp_path),
    )
    installed = {"command": [sys.executable, "-m", "app.cli"], "env": {"PYTHONPATH": str(target)}}
    where = python("-c", "import app.resources as r; print(r.STATIC)", cwd=tmp_path, env=installed["env"])
    assert Path(where.stdout.strip()).is_relative_to(target)
    assert prozvonka(tmp_path, "check", **installed).returncode == 0
    with serving(tmp_path, "--demo", **installed) as server:
        browser = httpx2.Client(base_url=server.url, trust_env=False)
        sign_in(browser, "mechanic", "demo")
        for path in (
            "/",
            "/incidents",
            "/graphs/points-overall",
            "/practice",
            "/static/vendor/htmx-2.0.11/LICENSE",
        ):
            assert browser.get(path).status_code == 200, path
