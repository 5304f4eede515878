import io
import re

import pytest
from PIL import Image

from tests.support import HTMX, open_incident, photo


@pytest.fixture
def upload(api, mechanic):
    url = f"/incidents/{open_incident(api)['id']}/files"
    return lambda content, name="снимок.jpg": mechanic.post(
        url, files={"file": (name, content)}, headers=HTMX
    )


def links(reply):
    return re.findall(r'<a href="(/files/[\w-]+)"', reply.text)


def test_a_photo_taken_sideways_is_turned_upright_and_loses_its_metadata(upload, mechanic):
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "Camera"  # to be turned 90° clockwise, so the left side goes to the top
    [link] = links(upload(photo(60, 40, exif=exif)))
    image = Image.open(io.BytesIO(mechanic.get(link).content))
    assert (image.size, dict(image.getexif())) == ((40, 60), {})
    assert image.getpixel((20, 5))[0] > 200 and image.getpixel((20, 55))[2] > 200


def test_a_file_is_what_its_content_says(upload, mechanic):
    [picture] = links(upload(photo(format="PNG"), "act.pdf"))
    document = links(upload(b"%PDF-1.7 ...", 'a"b.jpg'))[1]
    assert mechanic.get(picture).headers["content-type"] == "image/jpeg"
    assert re.fullmatch(
        r'attachment; filename="[\w-]+\.pdf"', mechanic.get(document).headers["content-disposition"]
    )


@pytest.mark.parametrize(
    "content", [b"<svg onload='x'/>", photo(format="BMP"), photo(600, 400)[:900], b""], ids=range(4)
)
def test_anything_else_is_refused(upload, content):
    reply = upload(content)
    assert reply.status_code == 422 and "айл" in reply.text


def test_the_limits_are_stated_in_the_refusal(upload):
    Image.new("1", (8000, 6300)).save(huge := io.BytesIO(), "PNG")
    assert "50 мегапикселей" in upload(huge.getvalue()).text
    for size in (25 * 2**20 + 1, 27 * 2**20):
        assert "25 МБ" in upload(b"%PDF-" + bytes(size)).text


def test_only_signed_in_users_get_a_photo(upload, stranger, browser_of):
    [link] = links(upload(photo()))
    assert (stranger.get(link).status_code, browser_of("colleague").get(link).status_code) == (303, 200)


def test_the_same_photo_again_is_one_photo_and_only_its_owner_or_a_supervisor_withdraws_it(
    upload, browser_of
):
    upload(photo())
    [link] = links(upload(photo()))
    assert browser_of("colleague").post(f"{link}/withdraw").status_code == 403
    assert links(browser_of("supervisor").post(f"{link}/withdraw")) == []
