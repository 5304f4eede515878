from benchmarks import kills


def test_a_killed_server_loses_and_doubles_no_acknowledged_event(empty_url, tmp_path):
    """`make kills` does this fifty times."""
    events, damaged = kills.survive(str(tmp_path), empty_url, 2)
    assert events > 0 and damaged == 0
