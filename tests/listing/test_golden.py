import pytest
from support import DECKS, LISTINGS, cli, golden


def test_all_listings_are_here():
    assert len(LISTINGS) == 30


@pytest.mark.parametrize("name", LISTINGS)
def test_listing_byte_for_byte(name):
    deck, arithmetic, _ = name.split(".")
    done = cli("run", DECKS / f"{deck}.dat", "--arithmetic", arithmetic)
    assert done.exit_code == 0
    assert done.stdout_bytes.decode().split("\n") == golden(name).split("\n")
