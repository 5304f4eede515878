import socket
import time

from tests.support import prozvonka, serving


def test_workers_serve_https_and_die_with_the_server(data_dir):
    env = {"PROZVONKA_HTTPS": "true", "PROZVONKA_NAMES": "shch.example 10.1.2.3", "PROZVONKA_WORKERS": "2"}
    with serving(data_dir, env=env) as server:
        assert server.url.startswith("https://shch.example:")
        port = int(server.url.rpartition(":")[2])
        assert any(prozvonka(data_dir, "health", "--port", port, env=env).returncode == 0 for _ in range(9))
    for _ in range(600):
        try:
            taken = socket.create_server(("127.0.0.1", port))
            break
        except OSError:
            time.sleep(0.1)
    else:
        raise AssertionError("a worker still holds the port")
    taken.close()
