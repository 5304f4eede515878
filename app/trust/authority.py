"""The site's own certificate authority, and the server's certificate that it signs."""

import ipaddress
import os
import re
import secrets
import socket
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

import ifaddr
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    load_pem_private_key,
)
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from app.errors import BadInput

Name = x509.DNSName | x509.IPAddress

# A tablet trusts the authority for every site it visits, so the authority may vouch for local names only.
_LOCAL_ZONES = ("localhost", "local", "lan", "internal", "home.arpa")
_LOCAL_NETWORKS = ("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "127.0.0.0/8", "::1/128", "fc00::/7")
_SLOW_CLOCK = timedelta(days=90)
_SERVER_LIFE = timedelta(days=824)  # an iPad refuses more than 825
_AUTHORITY_LIFE = timedelta(days=20 * 365)
_ANEW = "Удалите этот файл, запустите сервер и установите новый сертификат на планшеты."


@dataclass(frozen=True)
class Issued:
    file: Path  # the server's key and certificate
    names: list[str]
    authority: bytes  # DER


def issue(authority_file: Path, wanted: Iterable[str]) -> Issued:
    """A new certificate for the `wanted` names and this machine's. The authority is made only once."""
    required = [_parse(name) for name in wanted]
    if not authority_file.exists():
        _create_authority(authority_file, required)
    try:
        authority = x509.load_pem_x509_certificate(authority_file.read_bytes())
        signer = _key_in(authority_file)
    except ValueError as error:
        raise BadInput(f"Файл {authority_file} повреждён. {_ANEW}") from error
    for name in required:
        if not _permits(authority, name):
            raise BadInput(f"Центр сертификации {authority_file} создан без имени {name.value}. {_ANEW}")
    names = list(dict.fromkeys([*required, *(name for name in _own_names() if _permits(authority, name))]))

    file = authority_file.with_name("server.pem")
    try:
        key = _key_in(file)
    except (FileNotFoundError, ValueError):
        key = ec.generate_private_key(ec.SECP256R1())
    certificate = (
        _draft("Prozvonka server", key, _SERVER_LIFE, authority.subject)
        .add_extension(x509.SubjectAlternativeName(names), critical=False)
        .add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH]), critical=False)
        .add_extension(x509.AuthorityKeyIdentifier.from_issuer_public_key(signer.public_key()), False)
        .sign(signer, hashes.SHA256())
    )
    _save(file, key, certificate)
    return Issued(file, [str(name.value) for name in names], authority.public_bytes(Encoding.DER))


def _create_authority(file: Path, names: list[Name]) -> None:
    permitted = [
        *map(x509.DNSName, _LOCAL_ZONES),
        *(x509.IPAddress(ipaddress.ip_network(network)) for network in _LOCAL_NETWORKS),
        *(
            name if isinstance(name, x509.DNSName) else x509.IPAddress(ipaddress.ip_network(name.value))
            for name in names
        ),
    ]
    key = ec.generate_private_key(ec.SECP256R1())
    # The suffix tells the authorities of two sites apart in a tablet's list.
    certificate = (
        _draft(f"Prozvonka {secrets.token_hex(3)}", key, _AUTHORITY_LIFE, issuer=None)
        .add_extension(x509.NameConstraints(list(dict.fromkeys(permitted)), None), critical=True)
        .sign(key, hashes.SHA256())
    )
    _save(file, key, certificate)


def _draft(
    title: str, key: ec.EllipticCurvePrivateKey, life: timedelta, issuer: x509.Name | None
) -> x509.CertificateBuilder:
    """With no `issuer`, an authority that signs itself."""
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, title)])
    since, signs = datetime.now(UTC) - _SLOW_CLOCK, issuer is None
    usage = x509.KeyUsage(
        digital_signature=not signs,
        key_cert_sign=signs,
        crl_sign=signs,
        content_commitment=False,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )
    return (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(issuer or subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(since)
        .not_valid_after(since + life)
        .add_extension(x509.BasicConstraints(ca=signs, path_length=0 if signs else None), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
    )


def _parse(text: str) -> Name:
    with suppress(ValueError):
        return x509.IPAddress(ipaddress.ip_address(text))
    with suppress(UnicodeError):
        if re.fullmatch(r"[a-z0-9-]+(\.[a-z0-9-]+)*", name := text.lower().encode("idna").decode()):
            return x509.DNSName(name)
    raise BadInput(f"«{text}» — не имя сервера и не IP-адрес. Пишите без https:// и без порта.")


def _own_names() -> list[Name]:
    """Those by which a tablet is likeliest to come are first."""
    found = (ip.ip for adapter in ifaddr.get_adapters() for ip in adapter.ips)
    addresses = {ipaddress.ip_address(ip if isinstance(ip, str) else ip[0]) for ip in found}
    ordered = sorted(addresses, key=lambda ip: (ip.is_loopback, ip.version, -int(ip)))
    names: list[Name] = [*map(x509.IPAddress, ordered), x509.DNSName("localhost")]
    with suppress(BadInput):
        names.append(_parse(f"{socket.gethostname().partition('.')[0]}.local"))
    return names


def _permits(authority: x509.Certificate, name: Name) -> bool:
    constraints = authority.extensions.get_extension_for_class(x509.NameConstraints).value
    trees = constraints.permitted_subtrees or ()
    permitted: list[Any] = [tree.value for tree in trees if type(tree) is type(name)]
    if isinstance(name, x509.DNSName):
        return any(f".{name.value}".endswith(f".{zone}") for zone in permitted)
    return any(name.value in network for network in permitted)


def _key_in(file: Path) -> ec.EllipticCurvePrivateKey:
    key = load_pem_private_key(file.read_bytes(), None)
    if not isinstance(key, ec.EllipticCurvePrivateKey):
        raise ValueError("not a key of ours")
    return key


def _save(file: Path, key: ec.EllipticCurvePrivateKey, certificate: x509.Certificate) -> None:
    file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = file.with_suffix(f".{os.getpid()}")
    draft.touch(mode=0o600)
    secret = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    draft.write_bytes(secret + certificate.public_bytes(Encoding.PEM))
    draft.replace(file)
