"""The search as it is typed: every beginning of every test phrase, through the page's route and the API."""

import statistics
import tempfile
from pathlib import Path
from urllib.parse import urlencode

import yaml

from benchmarks.harness import SERVE, Client, report, server

PHRASES = Path(__file__).parents[1] / "tests" / "lookup" / "phrases.yaml"
ROUTES = {"page": "/search", "API": "/api/v1/search"}


def main() -> None:
    phrases = yaml.safe_load(PHRASES.read_text("utf-8"))
    typed = [phrase[:length] for phrase in phrases for length in range(1, len(phrase) + 1)]
    times: dict[str, list[float]] = {name: [] for name in ROUTES}
    with tempfile.TemporaryDirectory() as folder, server(SERVE, folder) as (_, port, _):
        client = Client(port)
        client.sign_in("mechanic")
        first = client.send("/search", htmx=True)
        for query in typed:
            for name, path in ROUTES.items():
                times[name].append(client.send(f"{path}?{urlencode({'q': query})}", htmx=True) * 1000)
    print(f"The first request builds the index: {first * 1000:.0f} ms. Then {len(typed)} queries a route.")
    for name, measured in times.items():
        print(f"search, {name}: median {statistics.median(measured):.1f} ms")
        report(f"search, {name}: 95th percentile", statistics.quantiles(measured, n=20)[-1], 30, "ms")


if __name__ == "__main__":
    main()
