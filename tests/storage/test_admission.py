"""How many requests a worker works on at once."""

import asyncio

import httpx2
from fastapi import Depends, FastAPI

from app.web import admission


def with_waiting_route(scenario):
    """`scenario` gets a client, the numbers of the requests that have begun, and an event that ends them."""
    web, begun, finish = (
        FastAPI(dependencies=[Depends(admission.admitted, scope="function")]),
        [],
        asyncio.Event(),
    )

    @web.post("/{number}")
    async def wait(number: int):
        begun.append(number)
        await finish.wait()
        if number < 0:
            raise ValueError(number)

    async def main():
        transport = httpx2.ASGITransport(web, raise_app_exceptions=False)
        async with (
            asyncio.timeout(60),
            httpx2.AsyncClient(transport=transport, base_url="http://site") as client,
        ):
            await scenario(client, begun, finish)

    asyncio.run(main())


async def settle():
    for _ in range(200):
        await asyncio.sleep(0)


def test_the_rest_wait_their_turn_and_a_failure_frees_its_place(monkeypatch):
    monkeypatch.setattr(admission, "SHORT", 3600)

    async def scenario(client, begun, finish):
        replies = asyncio.gather(*(client.post(f"/{number}") for number in range(-4, 6)))
        await settle()
        assert begun == [-4, -3, -2, -1]
        finish.set()
        assert [reply.status_code for reply in await replies] == [500] * 4 + [200] * 6
        assert begun == list(range(-4, 6))

    with_waiting_route(scenario)


def test_long_requests_hold_up_no_others():
    async def scenario(client, begun, finish):
        replies = asyncio.gather(*(client.post(f"/{number}") for number in range(6)))
        while len(begun) < 6:
            await asyncio.sleep(0.01)
        finish.set()
        assert all(reply.is_success for reply in await replies)

    with_waiting_route(scenario)


def test_forms_that_come_slowly_hold_no_place(monkeypatch):
    monkeypatch.setattr(admission, "SHORT", 3600)

    async def scenario(client, begun, finish):
        async def slowly():
            await finish.wait()
            yield b"note=1"

        form = {"Content-Type": "application/x-www-form-urlencoded"}
        slow = [client.post("/1", content=slowly(), headers=form) for _ in range(4)]
        replies = asyncio.gather(*slow, client.post("/2"))
        await settle()
        assert begun == [2]
        finish.set()
        await replies

    with_waiting_route(scenario)
