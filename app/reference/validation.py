"""Pydantic's complaints, in Russian."""

from collections.abc import Mapping
from typing import Any

_BY_TYPE = {
    "missing": "обязательное поле не заполнено",
    "extra_forbidden": "такого поля нет",
    "json_invalid": "это не JSON",
    "string_too_short": "значение пустое или слишком короткое",
    "string_too_long": "не больше {max_length} знаков",
    "string_pattern_mismatch": "допустимы буквы, цифры, точка и дефис, без пробелов",
    "too_short": "нужно не меньше {min_length} элементов",
    "too_long": "нужно не больше {max_length} элементов",
    "greater_than": "нужно число больше {gt}",
    "greater_than_equal": "нужно число не меньше {ge}",
    "less_than_equal": "нужно число не больше {le}",
    "literal_error": "допустимые значения: {expected}",
    "enum": "допустимые значения: {expected}",
    "union_tag_invalid": "вид «{tag}» неизвестен, допустимы {expected_tags}",
    "union_tag_not_found": "не заполнено поле {discriminator}",
    "value_error": "{error}",
}
_BY_PREFIX = {
    "uuid": "нужен UUID",
    "string": "нужен текст",
    "bool": "нужно true или false",
    "int": "нужно целое число",
    "float": "нужно число",
    "finite": "нужно число",
    "decimal": "нужно число",
    "datetime": "нужны дата и время по ISO 8601",
    "list": "нужен список",
    "tuple": "нужен список",
    "dict": "нужен набор полей",
    "model": "нужен набор полей",
}


def explain(error: Mapping[str, Any]) -> str:
    kind: str = error["type"]
    if kind in _BY_TYPE:
        return _BY_TYPE[kind].format(**error.get("ctx", {})).replace("' or '", "' или '")
    return _BY_PREFIX.get(kind.partition("_")[0], "значение не подходит")
