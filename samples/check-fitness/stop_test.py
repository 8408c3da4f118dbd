# Try it with: evocross check-fitness stop_test.py
# Copy the last lines into your own program, and call your own function there.
import sys


def is_finished(layout):
    """A layout is a list of (word, row, column, direction). Direction 0 is across, and 1 is down."""
    letters = {}
    owners = {}  # (row, column, direction) -> the number of the word there
    for number, (word, row, column, direction) in enumerate(layout):
        for offset, letter in enumerate(word):
            r, c = (row + offset, column) if direction else (row, column + offset)
            inside = 0 <= r < 20 and 0 <= c < 20
            if not inside or (r, c, direction) in owners or letters.get((r, c), letter) != letter:
                return False
            letters[r, c] = letter
            owners[r, c, direction] = number

    for r, c in letters:
        for direction, neighbour in enumerate([(r, c + 1), (r + 1, c)]):
            owner = owners.get((r, c, direction))
            if neighbour in letters and (owner is None or owner != owners.get((*neighbour, direction))):
                return False
        if {(r, c + 1), (r + 1, c), (r + 1, c + 1)} <= letters.keys():
            return False

    crossings = [{owners[r, c, 0], owners[r, c, 1]} for r, c in letters if (r, c, 0) in owners and (r, c, 1) in owners]
    island = {0}
    for _ in layout:
        for crossing in crossings:
            if crossing & island:
                island |= crossing
    return bool(crossings) and len(island) == len(layout)


# Each line is a layout, such as "cat 5 5 0 cup 5 5 1".
for line in sys.stdin:
    parts = line.split()
    layout = [(parts[i], int(parts[i + 1]), int(parts[i + 2]), int(parts[i + 3])) for i in range(0, len(parts), 4)]
    print(is_finished(layout))
