import io
from collections.abc import Mapping
from uuid import UUID

import docx
from docx.document import Document as Word
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor
from docx.text.paragraph import Paragraph

from app.reports.document import Document, Section

_PHOTO_WIDTH, _PHOTO_HEIGHT = Mm(150), Mm(100)
_UNSPLIT = 400  # characters; a longer row may run on to the next page


def as_docx(document: Document, photos: Mapping[UUID, bytes]) -> bytes:
    word = _blank(document)
    for text, bold, size in (
        (document.title, True, 15),
        (document.subtitle, False, 11),
        (document.status, True, 11),
    ):
        line = word.add_paragraph()
        line.alignment = WD_ALIGN_PARAGRAPH.CENTER
        run = line.add_run(text)
        run.bold, run.font.size = bold, Pt(size)
    for section in document.sections:
        _table(word, section)
    # Named again, because the signatures may fall on a page of their own.
    layout = word.add_paragraph(f"{document.title}. {document.subtitle}.").paragraph_format
    layout.space_before, layout.keep_with_next = Mm(9), True
    for role, who in document.signatures:
        layout = word.add_paragraph(f"{role}  ______________________  {who}").paragraph_format
        layout.space_before, layout.keep_with_next = Mm(9), True
    _faint(word.add_paragraph(), document.footnote)
    if document.photos:
        word.add_heading("Приложение: фотографии")
    for photo in document.photos:
        picture = word.add_picture(io.BytesIO(photos[photo.id]))
        factor = min(_PHOTO_WIDTH / picture.width, _PHOTO_HEIGHT / picture.height)
        picture.width, picture.height = int(picture.width * factor), int(picture.height * factor)
        word.paragraphs[-1].paragraph_format.keep_with_next = True
        word.add_paragraph(photo.caption)
    buffer = io.BytesIO()
    word.save(buffer)
    return buffer.getvalue()


def _blank(document: Document) -> Word:
    word = docx.Document()
    properties = word.core_properties
    properties.title, properties.author, properties.comments = document.title, "", ""
    page = word.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(25), Mm(15), Mm(20), Mm(20)
    for name, size in (("Normal", 11), ("Heading 1", 12)):
        style = word.styles[name]
        style.element.get_or_add_rPr().clear()  # the template's theme font would override ours
        style.font.name, style.font.size, style.font.color.rgb = (
            "Times New Roman",
            Pt(size),
            RGBColor(0, 0, 0),
        )
        style.font.bold = name != "Normal"
        style.paragraph_format.space_after = Pt(3)
        style.paragraph_format.space_before = Pt(10 if name != "Normal" else 0)
        style.element.rPr.append(OxmlElement("w:lang", {qn("w:val"): "ru-RU"}))
    footer = page.footer.paragraphs[0]
    _faint(footer, f"{document.title} · {document.status} · стр. ")
    number = OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"})
    _faint(footer, "1")
    number.append(footer.runs[-1]._r)
    footer._p.append(number)
    return word


def _table(word: Word, section: Section) -> None:
    word.add_heading(section.title)
    table = word.add_table(0, 2, "Table Grid")
    table.autofit = False
    for row in section.rows:
        line = table.add_row()
        label, value = line.cells
        if len(row.value or "") + len(row.note) < _UNSPLIT:
            line._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
        if row.value is None:
            heading = label.merge(value).paragraphs[0]
            heading.add_run(row.label).bold = heading.paragraph_format.keep_with_next = True
            continue
        label.text, value.text = row.label, row.value
        if row.note:
            _faint(value.paragraphs[0], f" ({row.note})")


def _faint(paragraph: Paragraph, text: str) -> None:
    font = paragraph.add_run(text).font
    font.size, font.color.rgb = Pt(8.5), RGBColor(70, 70, 70)
