import pytest

from tests.offline.node import Node, Tablet


@pytest.fixture(scope="module")
def node():
    node = Node()
    yield node
    node.close()


@pytest.fixture
def tablet_of(node, browser_of, both_railways):
    """A tablet that has signed in and holds the copy."""
    return lambda login="mechanic": Tablet(node, browser_of(login))


@pytest.fixture
def tablet(tablet_of):
    return tablet_of()
