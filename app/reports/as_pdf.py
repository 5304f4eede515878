import json
import tempfile
from collections.abc import Mapping
from pathlib import Path
from uuid import UUID

import typst

from app.reports.document import Document
from app.resources import TEMPLATES


def as_pdf(document: Document, photos: Mapping[UUID, bytes]) -> bytes:
    """The text reaches Typst as data, never as markup, and it can read no file but the photos."""
    data = document.model_dump(mode="json") | {"status": document.status, "signatures": document.signatures}
    with tempfile.TemporaryDirectory() as folder:
        main = Path(folder, "report.typ")
        main.write_bytes((TEMPLATES / "reports/report.typ").read_bytes())
        for photo_id, content in photos.items():
            Path(folder, f"{photo_id}.jpg").write_bytes(content)
        return typst.compile(
            str(main), root=folder, ignore_system_fonts=True, sys_inputs={"report": json.dumps(data)}
        )
