"""A few requests at a time, in the order they came.

Python runs one thread at a time. In a burst, forty requests that all creep forward hold their locks and
connections forty times as long, and the worker can fall behind for good. So the rest wait here, at no cost.
"""

import asyncio
from collections.abc import AsyncIterator

from anyio.lowlevel import RunVar
from fastapi import HTTPException, Request
from starlette.requests import ClientDisconnect

AT_ONCE = 4
SHORT = 0.25  # seconds; a request that takes longer, such as a PDF, gives up its place and goes on

_places: RunVar[asyncio.Semaphore] = RunVar("places")


async def admitted(request: Request) -> AsyncIterator[None]:
    """A dependency of every route."""
    if request.headers.get("content-type", "").startswith("application/x-www-form-urlencoded"):
        try:
            await request.form()  # a weak network must not hold a place
        except ClientDisconnect as error:
            raise HTTPException(400) from error
    if not (places := _places.get(None)):
        _places.set(places := asyncio.Semaphore(AT_ONCE))
    await places.acquire()
    held = True

    def leave() -> None:
        nonlocal held
        if held:
            held = False
            places.release()

    timer = asyncio.get_running_loop().call_later(SHORT, leave)
    try:
        yield
    finally:
        timer.cancel()
        leave()
