import io
import re
from uuid import uuid4

import docx
import pypdf

from tests.support import HTMX, fields


class Writer:
    """One open page of a report."""

    def __init__(self, client, incident_id):
        self.client, self.page = client, str(uuid4())
        self.url = client.post(f"/incidents/{incident_id}/report").headers["location"]

    @property
    def html(self):
        return self.client.get(self.url).text

    def post(self, path, **form):
        return self.client.post(f"{self.url}/{path}", data=form, headers=HTMX)

    def type(self, key, version=0, **value):
        return self.post(f"fields/{key}", page=self.page, version=version, **value)

    def field(self, key):
        return self.client.get(f"{self.url}/fields/{key}?page={self.page}").text

    def submit(self, reason="нет данных"):
        for key in re.findall(r'hx-post="[^"]+/fields/([\w.-]+)"', self.html):
            self.post("skip", first=key, reason=reason)
        assert self.post("submit").headers["HX-Redirect"] == self.url

    def review(self, client, decision, **form):
        form = {
            "submission": fields(client.get(self.url).text).get("submission", 1),
            "decision": decision,
        } | form
        return client.post(f"{self.url}/review", data=form, headers=HTMX)

    def pdf(self):
        return pypdf.PdfReader(io.BytesIO(self.client.get(f"{self.url}/download/pdf").content))

    def docx(self):
        return docx.Document(io.BytesIO(self.client.get(f"{self.url}/download/docx").content))

    def texts(self):
        """The words of the PDF and of the DOCX, without white space: lines wrap anywhere."""
        word = self.docx()
        cells = [cell.text for table in word.tables for row in table.rows for cell in row.cells]
        both = (
            [page.extract_text() for page in self.pdf().pages],
            [*(p.text for p in word.paragraphs), *cells],
        )
        return [squeezed("".join(parts)) for parts in both]


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", text)
