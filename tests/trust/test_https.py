import hashlib
import re
import ssl
from datetime import timedelta

import httpx2
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes

from app.errors import BadInput
from app.trust import authority
from tests.accounts.test_sign_in import sign_in
from tests.support import prozvonka, serving


def trusting(certificate):
    context = ssl.create_default_context(cadata=certificate)
    context.verify_flags |= ssl.VERIFY_X509_STRICT
    return context


def handshake(server_file, certificate, name):
    """OpenSSL's verdict on a server's certificate, with no socket."""
    up, down = ssl.MemoryBIO(), ssl.MemoryBIO()
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(server_file)
    client = trusting(certificate).wrap_bio(down, up, server_hostname=name)
    for side in (client, context.wrap_bio(up, down, server_side=True)):
        with pytest.raises(ssl.SSLWantReadError):
            side.do_handshake()
    client.do_handshake()
    return client.getpeercert()


def test_a_tablet_gets_the_authority_over_http_and_then_signs_in_over_https(data_dir):
    with serving(data_dir, "--https") as server:
        plain = httpx2.Client(
            base_url=re.search(r"(http://\S+)/trust", server.stdout.readline())[1], trust_env=False
        )
        assert plain.get("/login").headers["location"] == "/trust"
        page, certificate = plain.get("/trust").text, plain.get("/trust/prozvonka.crt").content
        assert all(words in page for words in ("Android", "iPad", "<svg", server.url))
        assert hashlib.sha256(certificate).digest().hex(" ").upper() in server.stdout.readline()
        with pytest.raises(httpx2.ConnectError):
            httpx2.get(f"{server.url}/login", trust_env=False)
        tablet = httpx2.Client(base_url=server.url, verify=trusting(certificate), trust_env=False)
        assert "Secure" in sign_in(tablet, "mechanic").headers["set-cookie"]


def test_a_sites_own_certificate_is_served(data_dir, tmp_path):
    issued = authority.issue(tmp_path / "theirs" / "authority.pem", ["127.0.0.1"])
    with serving(data_dir, "--cert", issued.file) as server:
        tablet = httpx2.Client(base_url=server.url, verify=trusting(issued.authority), trust_env=False)
        assert "сертификатом вашей организации" in tablet.get("/trust").text
        assert tablet.get("/trust/prozvonka.crt").status_code == 404
    other = tmp_path / "theirs" / "authority.pem"
    assert "именно его ключ" in prozvonka(data_dir, "serve", "--cert", issued.file, "--key", other).stderr


def test_tablets_keep_their_trust_when_the_server_moves_within_the_network(tmp_path):
    file = tmp_path / "authority.pem"
    first = authority.issue(file, ["shch.example"])
    moved = authority.issue(file, ["shch.example", "192.168.7.7", "связь.lan"])
    for name in ("shch.example", "192.168.7.7", "связь.lan", "localhost"):
        assert handshake(moved.file, first.authority, name)
    certificate = x509.load_pem_x509_certificate(moved.file.read_bytes())
    assert certificate.not_valid_after_utc - certificate.not_valid_before_utc <= timedelta(days=825)
    assert certificate.signature_hash_algorithm == hashes.SHA256()
    assert [path.stat().st_mode & 0o077 for path in (file, moved.file)] == [0, 0]


def test_the_authority_cannot_vouch_for_a_site_on_the_internet(tmp_path, monkeypatch):
    file = tmp_path / "authority.pem"
    authority.issue(file, [])
    with pytest.raises(BadInput, match="создан без имени"):
        authority.issue(file, ["bank.example"])
    monkeypatch.setattr(authority, "_permits", lambda *_: True)
    forged = authority.issue(file, ["bank.example"])
    with pytest.raises(ssl.SSLCertVerificationError, match="permitted subtree"):
        handshake(forged.file, forged.authority, "bank.example")


def test_over_plain_http_the_page_says_why_offline_work_is_off(stranger):
    assert "без HTTPS" in stranger.get("/trust").text


def test_replies_are_compressed_unless_another_site_asked_for_them(mechanic):
    for path in ("/", "/static/base.css", "/api/v1/graphs"):
        assert mechanic.get(path).headers["content-encoding"] == "gzip"
    assert "content-encoding" not in mechanic.get("/", headers={"Sec-Fetch-Site": "cross-site"}).headers
