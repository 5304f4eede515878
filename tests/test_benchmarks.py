"""The benchmarks still fit the product. Nothing is timed here."""

import asyncio

import pytest

from benchmarks import district, script, synthetic, warm
from benchmarks.tablets import Tablet
from tests.support import ApiRun

pytestmark = pytest.mark.sqlite_only


def test_the_invented_log_fits_the_schema(api, database):
    ApiRun(api, "points-overall")
    synthetic.grow(database.engine.url.database, 0, 25)
    assert len(api.get("/api/v1/incidents").json()) == 26


def test_a_simulated_tablet_walks_a_run_to_its_end_and_synchronises(settings, api):
    async def work(tablet):
        steps = tablet.steps()
        for _ in range(1 + len(script.answers())):
            await anext(steps)
        await anext(tablet.syncs())
        tablet.hang_up()

    [secret] = district.mechanics(settings.database(), 1, "login")
    with warm.server(str(settings.data_dir), "") as port:
        asyncio.run(work(Tablet(port, secret)))
    assert [incident["state"] for incident in api.get("/api/v1/incidents").json()] == ["restored"]
