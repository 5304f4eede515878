"""Whatever the pages offer can be touched, in any order. TOUCHES=200 tries more."""

import json
import os
import random
import re
from html import unescape

import pytest

from app.content import built_in
from app.training.task import topics
from tests.training.trainee import Trainee

TOUCHES = int(os.environ.get("TOUCHES", "40"))
TOPICS = list(topics(built_in())) if "TOUCHES" in os.environ else ["track-coded"]


def offered(page):
    """By kind, so that a schematic's many points do not crowd out the rest."""
    touches = [json.loads(unescape(values)) for values in re.findall("hx-vals='(.*?)'>?", page)]
    touches = [touch for touch in touches if not {"control", "finish", "report"} & touch.keys()]
    for name, options in re.findall(r'<select id="([\w-]+)"(.*?)</select>', page, re.S):
        for value in re.findall('<option value="(.*?)"', options):
            control = name.removeprefix("control-")
            touches.append({name: value} if control == name else {"control": control, "position": value})
    kinds = {}
    for touch in touches:
        kinds.setdefault(min(touch), []).append(touch)
    return list(kinds.values())


@pytest.mark.sqlite_only
@pytest.mark.parametrize("topic", TOPICS)
def test_a_random_search_ends_in_a_debrief(mechanic, topic):
    dice, trainee = random.Random(topic), Trainee(mechanic, topic=topic, mode="free", seed=11)
    for _ in range(TOUCHES):
        touch = dice.choice(dice.choice(offered(mechanic.get(trainee.url).text)))
        reply = trainee.post(f"{trainee.url}/bench", **touch)
        assert reply.status_code == 200 or re.match("Сосед не может|Пульт не принимает", reply.text), touch
    trainee.bench(finish="yes")
    assert "Было спрятано" in trainee.page
