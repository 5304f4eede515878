import pytest

from app.graphs.schema import Graph
from app.reference.files import ContentError, read

TEXT = """\
id: lamp
title: Лампа не горит
family: block
provenance: manual
start: 01
nodes:
  01:
    kind: ask
    text: Лампа цела?
    source: 4.10
    answers:
      yes: {text: Да, next: return}
      no: {text: Нет, next: return}
"""


def load(tmp_path, data):
    path = tmp_path / "lamp.yaml"
    path.write_bytes(data if isinstance(data, bytes) else data.encode())
    return read(path, Graph)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_file_saved_on_windows_loads(tmp_path, encoding):
    assert load(tmp_path, TEXT.replace("\n", "\r\n").encode(encoding)).title == "Лампа не горит"


def test_names_that_look_like_numbers_or_truth_values_stay_text(tmp_path):
    node = load(tmp_path, TEXT).nodes["01"]
    assert (list(node.answers), node.source) == (["yes", "no"], "4.10")


def test_comments_do_not_change_a_version_but_words_do(tmp_path):
    version = load(tmp_path, TEXT).version
    assert load(tmp_path, "# a remark\n" + TEXT).version == version
    assert load(tmp_path, TEXT.replace("цела", "горит")).version != version


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (TEXT + "      no: {text: Ещё, next: return}\n", "строка 14: ключ «no» повторяется"),
        (TEXT.replace("Лампа цела?", "Лампа: цела?"), "строка 9: нарушена запись YAML"),
        (TEXT.replace("source:", "sorce:"), "sorce: такого поля нет"),
        (TEXT.replace("kind: ask", "kind: guess"), "вид «guess» неизвестен"),
        (TEXT + "a: &a [x]\nb: *a\n", "ссылки YAML"),
        (TEXT.encode().replace("Нет".encode(), b"\xd0\xff"), "не читается"),
        ("", "файл пуст"),
    ],
)
def test_a_broken_file_is_named_with_the_place_and_the_cause(tmp_path, data, message):
    with pytest.raises(ContentError, match=f"lamp.yaml.*{message}"):
        load(tmp_path, data)
