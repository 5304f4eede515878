"""A draft, driven through its pages."""

import re
from html import unescape
from uuid import uuid4

import yaml

from tests.support import HTMX, fields


def words(reply):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", reply.text)).split())


class Editor:
    def __init__(self, client, reply):
        assert reply.status_code == 303, words(reply)
        self.client, self.url = client, reply.headers["location"].partition("?")[0]

    @classmethod
    def copy(cls, client, graph):
        return cls(client, client.post("/editor/copy", data={"page": uuid4(), "graph": graph}))

    @classmethod
    def of_document(cls, client, document):
        return cls(
            client, upload(client, yaml.safe_dump(document, allow_unicode=True, sort_keys=False).encode())
        )

    def send(self, node, typed=None, files=None, **more):
        revision = fields(self.client.get(self.url, headers=HTMX).text)["revision"]
        data = {"node": node, "revision": revision} | (typed or {}) | more
        return self.client.post(f"{self.url}/edits", data=data, files=files, headers=HTMX)

    def edit(self, node, typed=None, **more):
        self.reply = self.send(node, typed, **more)
        assert self.reply.status_code == 200, words(self.reply)
        return self

    @property
    def document(self):
        return yaml.safe_load(self.client.get(f"{self.url}/export").content)

    def submit(self):
        return self.client.post(f"{self.url}/submit", data={"reason": "По схеме станции"})

    def approve(self, approver, **more):
        seen = fields(approver.get(f"{self.url}/trial?decide=1").text).get("seen", "")
        return approver.post(f"{self.url}/review", data={"decision": "approve", "seen": seen} | more)

    def publish(self, approver, **more):
        for step in (self.submit, lambda: self.approve(approver, **more)):
            reply = step()
            assert reply.status_code == 303, words(reply)
        return self

    def withdraw(self, approver):
        assert approver.post(f"{self.url}/review", data={"decision": "withdraw"}).status_code == 303


def upload(client, content, name="graph.yaml"):
    return client.post("/editor/import", data={"page": str(uuid4())}, files={"file": (name, content)})


def lamp(**changes):
    """A small sound graph of a district's own."""
    repair = {"kind": "cause", "remedy": "Замените.", "who": "ШН", "disturbs": True}
    answers = {"yes": {"text": "Да", "next": "holder"}, "no": {"text": "Нет", "next": "lamp"}}
    return {
        "id": "own-lamp",
        "title": "Маршрутный указатель не горит",
        "family": "block",
        "provenance": "local",
        "symptoms": ["Погас пятиламповый указатель"],
        "retest": "Проверьте видимость.",
        "start": "permit",
        "nodes": {
            "permit": {"kind": "gate", "text": "Получите согласие ДСП.", "next": "look"},
            "look": {"kind": "ask", "text": "Нить цела?", "answers": answers},
            "lamp": repair | {"text": "Перегорела лампа"},
            "holder": repair | {"text": "Нет контакта в патроне"},
        },
    } | changes
