import sqlite3
import threading
from contextlib import closing

import pytest
from sqlalchemy import delete, func, select, text

from app.backup import restoring, saving
from app.db import Database
from app.equipment import register
from app.equipment.models import Device
from app.errors import BadInput, Conflict
from app.incidents.models import Incident
from app.settings import Settings
from tests.storage.test_released import SCHEMAS, contents, unpacked
from tests.support import ApiRun, open_incident, prozvonka

POINT = {"station": "Учебная", "kind": "point"}


def incidents_in(database):
    with database.read() as session:
        return session.scalar(select(func.count()).select_from(Incident))


def test_a_site_goes_into_this_database_and_out_again_unchanged(settings, empty_url, tmp_path):
    first, database = unpacked(SCHEMAS[-1], "backup", tmp_path / "first"), Database(empty_url)
    restoring.restore(settings, database, first, force=False)
    saving.save(settings, database, tmp_path / "second")
    assert contents(tmp_path / "second", like=first) == contents(first)
    database.engine.dispose()


def test_a_deleted_devices_label_opens_no_other_device_after_a_restore(
    settings, database, empty_url, tmp_path
):
    with database.write() as session:
        deleted = register.save(session, POINT | {"name": "1"}, None).id
        session.execute(delete(Device))
    saving.save(settings, database, tmp_path / "backup")
    restoring.restore(settings, restored := Database(empty_url), tmp_path / "backup", force=False)
    with restored.write() as session:
        assert register.save(session, POINT | {"name": "3"}, None).id > deleted
    restored.engine.dispose()


def test_a_backup_taken_under_writes_is_of_one_moment(settings, database, api, tmp_path):
    ApiRun(api)
    stop = threading.Event()

    def work():
        while not stop.is_set():
            ApiRun(api)

    (worker := threading.Thread(target=work)).start()
    counts = set()
    try:
        while len(counts) < 3 and worker.is_alive():
            saving.save(settings, database, tmp_path / "backup")
            rows = contents(tmp_path / "backup")
            assert len(rows["runs"]) == len(rows["incidents"]) == len(rows["incident_people"])
            counts.add(len(rows["runs"]))
    finally:
        stop.set()
        worker.join()
    assert len(counts) == 3


def test_restore_replaces_data_only_when_told_to_and_keeps_what_it_replaced(
    settings, database, api, tmp_path
):
    open_incident(api)
    saving.save(settings, database, backup := tmp_path / "backup")
    open_incident(api)
    with pytest.raises(Conflict, match="--force"):
        restoring.restore(settings, database, backup, force=False)
    assert incidents_in(database) == 2
    _, spare = restoring.restore(settings, database, backup, force=True)
    assert (incidents_in(database), len(contents(spare)["incidents"])) == (1, 2)
    assert open_incident(api)["number"] == 2


def test_a_file_that_is_not_a_whole_backup_changes_nothing(settings, database, api, tmp_path):
    saving.save(settings, database, good := tmp_path / "good")
    open_incident(api)
    whole, bad = good.read_bytes(), tmp_path / "bad"
    for content in (
        b"",
        "просто текст".encode() * 99,
        whole[: len(whole) // 2],
        whole[:8192] + bytes(len(whole) - 8192),
    ):
        bad.write_bytes(content)
        with pytest.raises(BadInput, match="повреждён"):
            restoring.restore(settings, database, bad, force=True)
    with closing(sqlite3.connect(good)) as newer, newer:
        newer.execute("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(BadInput, match="более новой версией"):
        restoring.restore(settings, database, good, force=True)
    assert incidents_in(database) == 1


def test_a_database_from_a_newer_release_is_left_alone(database):
    with database.write() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(BadInput, match=r"более новой версией \(схема 9999"):
        database.migrate()


def test_backup_overwrites_no_file_but_a_backup(data_dir, tmp_path):
    settings = Settings(data_dir=data_dir, database_url=None)
    database = Database(settings.database())
    (notes := tmp_path / "notes.txt").write_text("важное")
    for taken in (notes, data_dir / "prozvonka.sqlite3", tmp_path):
        with pytest.raises(BadInput, match="не резервная копия"):
            saving.save(settings, database, taken)
    with pytest.raises(BadInput, match="не записан"):
        saving.save(settings, database, tmp_path / "absent" / "backup")
    assert notes.read_text() == "важное"


def test_the_commands_bring_back_a_ruined_site_with_its_authority(data_dir, tmp_path):
    (authority := data_dir / "https" / "authority.pem").parent.mkdir()
    authority.write_text("key")
    assert "Пользователей: 4" in prozvonka(data_dir, "backup", tmp_path / "backup").stdout
    assert (tmp_path / "backup").stat().st_mode & 0o077 == 0
    authority.unlink()
    (data_dir / "prozvonka.sqlite3").write_bytes(b"ruined" * 999)
    refused = prozvonka(data_dir, "restore", tmp_path / "backup")
    assert refused.returncode == 1 and "повреждена" in refused.stderr
    assert prozvonka(data_dir, "restore", tmp_path / "backup", "--force").returncode == 0
    assert (len(contents(data_dir / "prozvonka.sqlite3")["users"]), authority.read_text()) == (4, "key")
    assert [file.read_bytes()[:6] for file in (data_dir / "copies").iterdir()] == [b"ruined"]
