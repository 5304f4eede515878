"""The library that a site works with: the built-in one, under the local graphs in its database.

Whatever changes that library gives the site a new stamp. Each request reads the stamp together with its
login, so every worker follows at once and none keeps anything that it could not load again.
"""

import threading
from dataclasses import dataclass, replace
from uuid import uuid4

from sqlalchemy import select
from sqlalchemy.orm import Session

from app.accounts.models import Site
from app.authoring.checking import Found, check_local, laid_over
from app.authoring.models import LocalGraph
from app.authoring.railways import narrowed
from app.content import Library
from app.db import Database
from app.graphs.schema import Graph


@dataclass(frozen=True)
class _Layer:
    whole: Library
    offered: Library
    suspended: dict[str, Found]


class Edition:
    """The site's content at one stamp. A station is given by its key; "" is any without its own graphs."""

    def __init__(self, built_in: Library, session: Session) -> None:
        site = session.get(Site, 1)
        self.built_in = built_in
        self.stamp: str | None = site.stamp if site else None
        self.railway = site.railway if site else "main"
        self.graphs: dict[str, list[Graph]] = {}
        self.stations: dict[str, str] = {}  # names, by key
        live = select(LocalGraph.station_key, LocalGraph.station, LocalGraph.document)
        for key, station, document in session.execute(
            live.filter_by(state="published").order_by(LocalGraph.published_at)
        ):
            self.graphs.setdefault(key, []).append(Graph.model_validate(document))
            self.stations |= {key: station} if key else {}
        self._layers: dict[str, _Layer] = {}
        self._building = threading.RLock()

    def whole(self, station: str) -> Library:
        return self._layer(station).whole

    def offered(self, station: str) -> Library:
        """Without the other railway's content."""
        return self._layer(station).offered

    def suspended(self, station: str) -> dict[str, Found]:
        """Its published graphs that an upgrade or a withdrawal has made fail `check`. They are left out."""
        return self._layer(station).suspended

    def _layer(self, station: str) -> _Layer:
        station = station if station in self.stations else ""
        if station not in self._layers:
            with self._building:
                if station not in self._layers:
                    self._layers[station] = self._build(station)
        return self._layers[station]

    def _build(self, station: str) -> _Layer:
        under = self.whole("") if station else self.built_in
        whole, suspended = self._sound(under, self.graphs.get(station, []))
        if self.stations:
            names = tuple(sorted(self.stations.values()))
            whole = replace(whole, local_stations=names, local_station=self.stations.get(station, ""))
        return _Layer(whole, narrowed(whole, self.railway), suspended)

    def _sound(self, library: Library, graphs: list[Graph]) -> tuple[Library, dict[str, Found]]:
        together = laid_over(library, graphs)
        if not graphs or not check_local(self.built_in, together, [graph.id for graph in graphs]):
            return together, {}
        # One may need another that was published after it, so they are tried until no more fit.
        while True:
            failed = {}
            for graph in graphs:
                tried = laid_over(library, [graph])
                if found := check_local(self.built_in, tried, [graph.id]):
                    failed[graph.id] = found
                else:
                    library = tried
            if len(failed) in (0, len(graphs)):
                return library, failed
            graphs = [graph for graph in graphs if graph.id in failed]


class Shelf:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._edition: Edition | None = None
        self._loading = threading.Lock()

    def edition(self, built_in: Library, stamp: str | None) -> Edition:
        """At that stamp or a later one. Call it with no session open: it may wait for another thread's."""
        held = self._edition
        if held and held.stamp == stamp and held.built_in is built_in:
            return held
        with self._loading, self._database.read() as session:
            held = self._edition
            if not held or held.stamp != stamp_in(session) or held.built_in is not built_in:
                held = self._edition = Edition(built_in, session)
            return held


def stamp_in(session: Session) -> str | None:
    return session.scalar(select(Site.stamp))


def restamp(session: Session) -> Site:
    """Call in the transaction that changes the library. Not a counter, which a restore would turn back."""
    site = session.get(Site, 1) or Site(id=1)
    site.stamp = uuid4().hex
    session.add(site)
    return site
