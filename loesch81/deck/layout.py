"""Where the fields of card types 1 to 5 lie."""

CARD_WIDTH = 80
SEQUENCE_START = 72  # columns 73-80, by custom

COUNT_WIDTH = 2  # type 1: I2
SIZE_WIDTH = 3  # type 3: 4I3
VALUE_WIDTH = 10  # type 4: 8F10.2
VALUES_PER_CARD = 8
IMPLIED_DECIMALS = 2
COLUMN_WIDTH = 2  # type 5: 6(I2,F10.2)
PAIR_WIDTH = COLUMN_WIDTH + VALUE_WIDTH
PAIRS_PER_CARD = 6
