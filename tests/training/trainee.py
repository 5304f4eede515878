import re
from html import unescape
from itertools import count
from typing import NamedTuple
from uuid import uuid4

from app.circuits.drive import simulate
from app.graphs.walker import Step, Walk
from app.station.point_bench import open_bench
from app.station.probes import make_changes, probe_of, take
from app.station.verify import entry_graphs
from app.training.task import choose_fault
from tests.support import fields

# A circuit of each part of the station, for the browser tests.
PARTS = ["point-5-wire", "track-tonal", "block-signal", "alsn", "mrc-train", "ecem-uvk", "power-pv1-eck"]


def seed_for(circuit, fault):
    return next(seed for seed in count(1) if choose_fault(circuit, seed) == fault)


class Trainee:
    def __init__(self, client, **form):
        self.client = client
        self.url = client.post("/practice", data={"page": str(uuid4())} | form).headers["location"]
        self.seen = []

    def post(self, url, **form):
        reply = self.client.post(url, data=form, headers={"HX-Request": "true"})
        self.seen.append(unescape(reply.text))
        return reply

    @property
    def page(self):
        return unescape(self.client.get(self.url).text)

    def step(self, **form):
        return self.post(self.url, **fields(self.client.get(self.url).text) | form)

    def answer(self, *answers):
        for answer in answers:
            reply = self.step(**{"reading" if answer[0].isdigit() else "option": answer})
            assert reply.status_code == 200, (answer, re.findall('id="problem">(.*?)<', reply.text))
        return self

    def bench(self, **touch):
        reply = self.post(f"{self.url}/bench", **touch)
        assert reply.status_code == 200, reply.text
        return self.seen[-1]

    def open(self):
        """The circuit of the device that the duty officer names."""
        return self.bench(open=re.search(r'id="open-([\w-]+)"', self.page)[1])

    def measure(self, red, black):
        self.bench(point=red)
        return re.search(r'data-reading="now">([^<]+)', self.bench(point=black))[1]

    @property
    def score(self):
        return dict(re.findall(r"<dt>(.*?)</dt><dd>(.*?)</dd>", self.page))

    def take(self, move):
        """Answer a step. A reading is whatever the page's instrument shows."""
        if not move.step.norm:
            return self.step(option=move.option)
        if move.leads:
            self.bench(mode=move.leads[0])
            self.measure(*move.leads[1:])
        else:
            self.bench(gauge=move.gauge)
        shown = dict(re.findall(r'data-reading="(\w+)">([^<]+)', self.seen[-1]))
        return self.step(reading=move.reading(shown))

    def follow(self, moves):
        for move in moves:
            reply = self.take(move)
            if "предел измерения" in self.seen[-1]:
                typed = re.search(r'name="reading" value="([^"]*)"', self.seen[-1])[1]
                reply = self.step(reading=typed, confirmed="reading", insist=typed)
            assert reply.status_code == 200, re.findall('id="problem">(.*?)<', self.seen[-1])
        return self


class Move(NamedTuple):
    step: Step
    option: str
    leads: tuple | None
    gauge: str | None
    during: str | None

    def reading(self, shown):
        return shown.get({None: "now", "run": "run"}.get(self.during, "peak")) or shown["now"]


def moves_to_the_cause(library, circuit, seed):
    """The way through the graph, from a copy of the circuit that has the task's fault."""
    bench = open_bench(simulate(circuit, seed), choose_fault(circuit, seed))
    walk, moves = Walk(library.book, entry_graphs(library.book, circuit.id)[0]), []
    while (step := walk.step).node.kind != "cause":
        probe = probe_of(step.node)
        option = take(bench, step.node, step.norm).option
        moves.append(
            Move(step, option, probe.leads(bench), probe.gauge and probe.gauge_on(bench), probe.during)
        )
        walk.choose(option)
        make_changes(bench, library.book, walk.changes)
    return moves
