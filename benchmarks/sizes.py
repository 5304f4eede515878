"""What a tablet downloads: the first page with all that it loads, and the whole offline copy."""

import gzip
import json
import re
import tempfile
import time
from html import unescape
from typing import Any

from benchmarks.harness import SERVE, Client, report, server

AT_ONCE = 60  # documents in a request, as static/offline/content.js asks


class Meter:
    """Counts bodies as they cross the network, and as the tablet then holds them."""

    def __init__(self, client: Client) -> None:
        self.client, self.sent, self.held = client, 0, 0
        self.csrf = client.fields["csrf"]

    def get(self, path: str, body: object = None) -> bytes:
        headers = {"Cookie": "; ".join(self.client.cookies), "Accept-Encoding": "gzip"}
        headers |= {"X-CSRF-Token": self.csrf, "Content-Type": "application/json"}
        content = None if body is None else json.dumps(body)
        self.client.connection.request("POST" if content else "GET", path, content, headers)
        reply = self.client.connection.getresponse()
        data = reply.read()
        if reply.status != 200:
            raise RuntimeError(f"{path} answered {reply.status}")
        self.sent += len(data)
        data = gzip.decompress(data) if reply.headers.get("content-encoding") == "gzip" else data
        self.held += len(data)
        return data

    def api(self, name: str, body: object = None) -> Any:
        return json.loads(self.get(f"/api/v1/offline/{name}", body))


def first_page(meter: Meter) -> None:
    html = meter.get("/").decode()
    for address in set(re.findall(r'(?:src|href)="(/static/[^"]+|/manifest[^"]+)"', html)):
        meter.get(unescape(address))


def shell(meter: Meter) -> None:
    """The worker's first import names every static file, the other modules among them."""
    script = meter.get(meter.get("/sw.js").decode().split('"')[1]).decode()
    for address in set(re.findall(r'"(/static/[^"?]+)\?v=', script)):
        meter.get(address)


def content(meter: Meter) -> tuple[int, float]:
    """The number of graphs, and the seconds until the last flowchart had come."""
    began = time.perf_counter()
    meter.api("incidents", {"owner": meter.api("session")["owner"], "stamps": {}})
    meter.api("devices", {})
    index = meter.api("copy")
    wanted = [version for kind in ("graphs", "norms", "forms") for _, version in index[kind]]
    wanted += [index["reference"], index["search"], *index["charts"].values()]
    while wanted:
        before, found = meter.held, meter.api("documents", {"versions": wanted[:AT_ONCE]})
        # The tablet gzips each document by itself.
        texts = (json.dumps(each, ensure_ascii=False, separators=(",", ":")) for each in found.values())
        meter.held = before + sum(len(gzip.compress(text.encode(), 6)) for text in texts)
        wanted = [version for version in wanted if version not in found]
        if time.perf_counter() - began > 300:
            raise RuntimeError(f"{len(wanted)} documents never came")
        time.sleep(0 if found else 0.2)
    return len(index["graphs"]), time.perf_counter() - began


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, server(SERVE, folder) as (_, port, _):
        client = Client(port)
        client.sign_in("mechanic")
        page, copy = Meter(client), Meter(client)
        first_page(page)
        shell(copy)
        fixed = copy.held
        graphs, seconds = content(copy)
    print(f"{graphs} graphs and the demo's register. From a cold server the content took {seconds:.1f} s.")
    each = (copy.held - fixed) / graphs
    print(f"Held on the tablet: {fixed / 1000:.0f} KB of shell, and {each / 1000:.0f} KB a graph.")
    report("first page, compressed", page.sent / 1000, 150, "KB")
    report("offline copy, compressed", copy.sent / 1e6, 5, "MB")
    report("offline copy, as held", copy.held / 1e6, 5, "MB")


if __name__ == "__main__":
    main()
