"""Photos and PDF documents of an incident. A file is what its content says, whatever its name."""

import hashlib
import io
import threading
from dataclasses import dataclass
from uuid import UUID, uuid4

from PIL import Image, ImageOps
from sqlalchemy import select
from sqlalchemy.orm import Session

from app.accounts.models import Role, User
from app.errors import BadInput, Forbidden, NotFound
from app.incidents import history
from app.incidents.models import Attachment, Incident
from app.reference.text import one_line

MOST_PIXELS = 50_000_000
LONGEST_SIDE = 2400  # some 300 dpi across an A4 page
_THUMBNAIL_SIDE = 400

Image.MAX_IMAGE_PIXELS = None  # MOST_PIXELS is checked instead, before any decoding
_decoding = threading.Lock()  # a large PNG takes 200 MB


@dataclass(frozen=True)
class Prepared:
    name: str
    digest: str
    content: bytes
    thumbnail: bytes | None


def prepare(data: bytes, name: str | None) -> Prepared:
    """The slow part, to be done outside a transaction. A photo is encoded anew, without its metadata."""
    name = one_line((name or "").replace("\\", "/").rpartition("/")[2])[:120] or "Файл"
    digest = hashlib.sha256(data).hexdigest()
    if data.startswith(b"%PDF-"):
        return Prepared(name, digest, data, None)
    try:
        with _decoding, Image.open(io.BytesIO(data), formats=("JPEG", "PNG", "WEBP")) as original:
            if original.width * original.height > MOST_PIXELS:
                raise BadInput(
                    "В снимке больше 50 мегапикселей. Уменьшите его или снимите с меньшим разрешением."
                )
            original.thumbnail((LONGEST_SIDE, LONGEST_SIDE), reducing_gap=1.0)
            image = _on_white(ImageOps.exif_transpose(original))
    except (OSError, ValueError, SyntaxError) as error:
        raise BadInput("Это не снимок JPEG, PNG или WebP и не PDF, либо файл повреждён.") from error
    content = _jpeg(image)
    image.thumbnail((_THUMBNAIL_SIDE, _THUMBNAIL_SIDE))
    return Prepared(name, digest, content, _jpeg(image))


def add(
    session: Session, user: User, incident: Incident, file: Prepared, named: UUID | None = None
) -> Attachment:
    """The same file again, as after a lost reply, adds nothing. `named` is the id that a tablet gave it."""
    if same := next((each for each in of(session, incident) if each.digest == file.digest), None):
        return same
    attachment = Attachment(
        id=named if named and not session.get(Attachment, named) else uuid4(),
        incident_id=incident.id,
        user_id=user.id,
        is_photo=file.thumbnail is not None,
        **vars(file),
    )
    session.add(attachment)
    history.mention(session, incident, user.id, f"Добавлен файл «{file.name}»")
    return attachment


def withdraw(session: Session, user: User, incident: Incident, attachment: Attachment) -> None:
    if attachment.user_id != user.id and user.role == Role.MECHANIC:
        raise Forbidden("Убрать файл может тот, кто его добавил, или руководитель смены.")
    if not attachment.withdrawn:
        attachment.withdrawn = True
        history.mention(session, incident, user.id, f"Убран файл «{attachment.name}»")


def get(session: Session, attachment_id: UUID) -> Attachment:
    if not (attachment := session.get(Attachment, attachment_id)):
        raise NotFound("Такого файла нет.")
    return attachment


def of(session: Session, incident: Incident) -> list[Attachment]:
    query = select(Attachment).filter_by(incident_id=incident.id, withdrawn=False)
    return list(session.scalars(query.order_by(Attachment.at)))


def _on_white(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # a 16-bit scan, which a plain conversion would turn white
        image = image.point(lambda level: level / 256)
    layer = image.convert("RGBA")
    flat = Image.new("RGB", image.size, "white")
    flat.paste(layer, mask=layer)
    return flat


def _jpeg(image: Image.Image) -> bytes:
    buffer = io.BytesIO()
    image.save(buffer, "JPEG", quality=85)
    return buffer.getvalue()
