"""The editor's words for what a file calls by field names and codes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from app.graphs.book import Book
from app.graphs.flowchart import node_title
from app.graphs.schema import Gate, Graph
from app.reference.files import Finding

LABELS = {
    "title": "Название",
    "family": "Вид устройств",
    "about": "Пояснение",
    "keywords": "Слова для поиска",
    "symptoms": "Признаки отказа",
    "start": "Первый шаг",
    "changes": "Временные изменения",
    "book": "Пособие",
    "covers": "Темы",
    "order": "Место в списке",
    "circuit": "Модель",
    "repairs_disturb": "Ремонт затрагивает действующие устройства",
    "kind": "Вид шага",
    "text": "Текст",
    "detail": "Подробности",
    "why": "Зачем",
    "caution": "Осторожно",
    "terminals": "Адреса выводов",
    "photo": "Фото схемы",
    "place": "Место",
    "instrument": "Прибор",
    "who": "Кто",
    "source": "Источник",
    "minutes": "Минут на шаг",
    "wait_seconds": "Выдержка, секунд",
    "disturbs": "Затрагивает действующие устройства",
    "needs": "Условия",
    "norm": "Норма",
    "any_polarity": "Полярность не важна",
    "makes": "Вносит временное изменение",
    "undoes": "Отменяет временное изменение",
    "grants": "Что разрешает",
    "signed_by": "Кого записать",
    "granted_text": "Кнопка согласия",
    "refused_text": "Кнопка отказа",
    "graph": "Алгоритм",
    "at": "С какого шага",
    "remedy": "Устранение",
    "retest": "Проверка после ремонта",
    "spares": "Возьмите с собой",
    "tell": "Что сообщить",
    "branches": "Переходы",
    "remedy_source": "Источник устранения",
    "reconstructed": "Шаг восстановлен",
    "erratum": "Поправка к источнику",
    "tool": "Расчёт",
    "forms": "Перечни для отчёта",
    "probe": "Как шаг выполняется на модели",
    "signs": "Ответы на модели",
    "faults": "Отказы модели",
}
PERMITS = {"consent": "Согласие ДСП", "isolation": "Напряжение снято", "not-trailed": "Взреза нет"}

_REMEDIES = {
    "dangling": "Исправьте переход или верните шаг",
    "unreachable": "Направьте на него переход другого шага или удалите его",
    "no-way-out": "Направьте один из переходов к причине, вызову помощи или выходу",
    "no-branch": "Укажите, куда идти при каждом исходе",
    "dead-branch": "Откройте шаг и сохраните его",
    "unknown-norm": "Выберите другую",
    "no-retest": "Заполните «Проверка после ремонта»",
    "no-gate": "Поставьте допуск на каждом пути к нему",
    "unmet-need": "Поставьте перед ним допуск или действие, которые дают это условие",
    "not-undone": "Добавьте действие, которое его отменяет",
}
_JARGON = {
    "исхода low": "исхода «ниже нормы»",
    "исхода ok": "исхода «в норме»",
    "исхода high": "исхода «выше нормы»",
    "к узлу": "к шагу",
    "в графе": "в алгоритме",
    "нет узла": "нет шага",
    "графа «": "алгоритма «",
    "этот граф": "этот алгоритм",
}


@dataclass(frozen=True)
class Problem:
    where: str
    text: str
    node: str | None  # of the draft itself


def conditions(book: Book, graph: Graph) -> dict[str, str]:
    """What a step may need, by name: the grants of any gate, and the graph's temporary changes."""
    nearest_last = sorted(book.graphs.values(), key=lambda g: (g.id == graph.id, g.family == graph.family))
    nodes = (node for each in nearest_last for node in each.nodes.values())
    grants = {node.grants: node.granted_text for node in nodes if isinstance(node, Gate)}
    return grants | PERMITS | {name: change.title for name, change in graph.changes.items()}


def step_name(book: Book, graph: Graph, name: str) -> str:
    if name not in graph.steps:
        return "Выход" if name == "return" else LABELS.get(name, name)
    return f"{list(graph.nodes).index(name) + 1}. {node_title(book, graph.steps[name])}"


def problems(
    built_in: Book, book: Book, graph_id: str, found: Iterable[tuple[str, Finding]], station: str = ""
) -> list[Problem]:
    """The graph's own first. Of many alike in the graphs that rely on it, one is enough."""
    listed: dict[object, Problem] = {}
    for name, finding in sorted(found, key=lambda item: item[0] != graph_id):
        graph = book.graphs[name]
        own = name == graph_id
        key = (finding.problem, own and finding.node)
        if key in listed:
            continue
        names = (
            conditions(built_in, graph)
            | conditions(book, graph)
            | {each.id: each.title for each in book.graphs.values()}
        )
        text = "".join(
            names.get(piece, piece) for piece in re.split(r"(?<=«)([\w.-]+)(?=»)", finding.problem)
        )
        for jargon, words in _JARGON.items():
            text = text.replace(jargon, words)
        text = f"{text[0].upper()}{text[1:]}. {_REMEDIES.get(finding.code, finding.remedy)}."
        where = f"Станция {station}, " * bool(station) + f"«{graph.title}», " * (not own)
        listed[key] = Problem(
            where + step_name(book, graph, finding.node),
            text,
            finding.node if own and finding.node in graph.nodes else None,
        )
    return list(listed.values())
