"""The yardstick: a FastAPI route that commits one row, as durably as we do, and renders a template."""

import sqlite3
import sys
from typing import Annotated

import uvicorn
from fastapi import FastAPI, Form
from fastapi.responses import HTMLResponse
from jinja2 import Template
from sqlalchemy import Column, Integer, MetaData, String, Table, create_engine, event


def main(database: str, port: int) -> None:
    engine = create_engine(f"sqlite:///{database}")

    @event.listens_for(engine, "connect")
    def durable(connection: sqlite3.Connection, _record: object) -> None:
        connection.execute("PRAGMA journal_mode=WAL")
        connection.execute("PRAGMA synchronous=FULL")

    rows = Table("rows", MetaData(), Column("id", Integer, primary_key=True), Column("option", String))
    rows.create(engine)
    template = Template("<form><h1>{{ option }}</h1><button>Дальше</button></form>", autoescape=True)
    app = FastAPI()

    @app.post("/step")
    def step(option: Annotated[str, Form()]) -> HTMLResponse:
        with engine.begin() as connection:
            connection.execute(rows.insert(), {"option": option})
        return HTMLResponse(template.render(option=option))

    uvicorn.run(app, host="127.0.0.1", port=port, log_level="warning", access_log=False)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
