"""schemathesis makes requests from /openapi.json, valid and not. FUZZ=N tries N of them an operation."""

import os

import hypothesis
import pytest
import schemathesis
from schemathesis import GenerationMode

from tests.support import ApiRun

EXAMPLES = int(os.environ.get("FUZZ", "10"))


@pytest.fixture
def known(api, library):
    """Values that get a request past «no such thing» and into the logic."""
    run = ApiRun(api)
    names = {"run_id": run.id, "incident_id": run.state["incident"], "graph_id": "direction-4-wire"}
    return names | {"norm_id": "direction.loaded", "graph": "direction-4-wire", "node": run.node}


def test_no_request_to_the_api_gets_a_5xx(web, api, known, caplog):
    schema = schemathesis.openapi.from_dict(api.get("/openapi.json").json())
    operations, statuses = [each.ok() for each in schema.get_all_operations()], set()
    for operation in operations:

        @hypothesis.settings(
            max_examples=EXAMPLES,
            derandomize="FUZZ" not in os.environ,
            database=None,
            deadline=None,
            suppress_health_check=list(hypothesis.HealthCheck),
        )
        @hypothesis.given(
            operation.as_strategy() | operation.as_strategy(GenerationMode.NEGATIVE),
            hypothesis.strategies.booleans(),
        )
        def attempt(case, real):
            for part in (case.path_parameters, case.body):
                if real and isinstance(part, dict):
                    part.update({name: value for name, value in known.items() if name in part})
            reply = case.call(app=web, headers={"Authorization": api.headers["Authorization"]})
            statuses.add(reply.status_code)
            assert reply.status_code < 500

        attempt()
    assert len(operations) > 10 and {200, 404, 422} <= statuses
    # The intake of outboxes answers 200 even when it fails, and says so in the log.
    assert [record for record in caplog.records if record.name == "app.offline.intake"] == []
