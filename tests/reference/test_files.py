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


def more_nodes(count):
    return "".join(f"  n{number}: {{kind: call, graph: other}}\n" for number in range(count))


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


def test_two_thousand_nodes_are_not_too_many(tmp_path):
    assert len(load(tmp_path, TEXT + more_nodes(1999)).nodes) == 2000


def test_comments_do_not_change_a_version_but_words_do(tmp_path):
    version = load(tmp_path, TEXT).version
    assert load(tmp_path, "# a remark\n" + TEXT).version == version
    assert load(tmp_path, TEXT.replace("цела", "горит")).version != version


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (TEXT + "      no: {text: Ещё, next: return}\n", "строка 14: ключ «no» повторяется"),
        (TEXT.replace("Лампа цела?", "Лампа: цела?"), "строка 9: нарушена запись YAML"),
        (TEXT.replace("source:", "sorce:"), "строка 10: .*sorce: такого поля нет"),
        (TEXT.replace("kind: ask", "kind: guess"), "вид «guess» неизвестен"),
        (TEXT + "a: &a [x]\nb: *a\n", "ссылки YAML"),
        (TEXT.encode().replace("Нет".encode(), b"\xd0\xff"), "не читается"),
        ("", "файл пуст"),
        (TEXT.replace("    text: Лампа цела?\n", ""), "строка 7: .*text: обязательное поле"),
        (TEXT.replace("    kind", "\tkind"), "строка 8: .*табуляцию"),
        (TEXT.replace("    kind", "\u00a0   kind"), "строка 8: в отступе неразрывный пробел"),
        (TEXT.replace("цела", "це\x07ла"), "строка 9: в тексте управляющий знак"),
        (TEXT.replace("title: ", "title: &t ").replace("Лампа цела?", "*t"), "строка 9: ссылки YAML"),
        (TEXT.replace("title: ", "title:\u00a0"), "строка 2: после двоеточия неразрывный"),
        (TEXT + "---\n" + TEXT, "строка 15: в файле второй документ"),
        (TEXT.encode("koi8-r"), "строка 2: кодировка"),
        (TEXT.encode("cp866"), "строка 2: кодировка"),
        pytest.param("#" * (2**20 + 1), "больше 1 МБ", id="large"),
        ("a: " + "[" * 40 + "]" * 40, "строка 1: слишком глубокая"),
        pytest.param("a: " + "[" * 500_000, "строка 1", id="deeper than the stack"),
        # What follows the 2,001st node is broken, and is never read.
        pytest.param(TEXT + more_nodes(2000) + "{{{", "строка 2013: узлов больше 2000", id="many"),
    ],
)
def test_a_broken_file_is_named_with_the_place_and_the_cause(tmp_path, data, message):
    with pytest.raises(ContentError, match=f"lamp.yaml.*{message}"):
        load(tmp_path, data)
