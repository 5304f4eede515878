"""Two small graphs that use every kind of node."""

from app.graphs.book import Book
from app.graphs.schema import Graph
from app.reference.norms import Norm


def step(kind, **fields):
    return {"kind": kind, "text": "Шаг", "source": "1"} | fields


def ask(**targets):
    return step("ask", answers={name: {"text": "Ответ", "next": to} for name, to in targets.items()})


def cause(**fields):
    return step("cause", remedy="Замените", who="ШН", retest="Проверьте", **fields)


def documents():
    head = {"title": "Пример", "family": "block", "provenance": "manual"}
    main = {
        "look": ask(dark="permit", lit="shared"),
        "permit": step("gate", next="pull"),
        "pull": step("act", makes="link", next="volts"),
        "volts": step("measure", norm="supply", needs=["link"], low="source", ok="put-back", high="source"),
        "source": cause(undoes="link", next="shared"),
        "put-back": step("act", undoes="link", next="shared"),
        "shared": step("call", graph="shared", next="help"),
        "help": step("escalate", who="ШЧД", tell="Всё"),
    }
    shared = {
        "fuse": ask(blown="blown", whole="return"),
        "blown": cause(),
    }
    link = {"title": "Дужка изъята", "do": "Изымите дужку", "undo": "Вставьте дужку"}
    return {
        "main": head | {"id": "main", "start": "look", "changes": {"link": link}, "nodes": main},
        "shared": head | {"id": "shared", "start": "fuse", "nodes": shared},
    }


def book(graphs=None):
    norm = Norm(id="supply", title="Питание", low=60, high=90, unit="V", basis="manual", source="1")
    return Book(
        {name: Graph.model_validate(d) for name, d in (graphs or documents()).items()}, {"supply": norm}
    )
