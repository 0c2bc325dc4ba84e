"""Traffic on a generated town: many commodities that meet only in the links' loads."""

import heapq
import random
import shutil

from case import BENCH, Case, Figure, clsc, megabytes, seconds


def town(side, zones):
    """Two-way streets on a square grid. Every fourth is a main road, and a third of the others are missing."""
    choose = random.Random(1)
    links = {}
    for node in range(side * side):
        row, column = divmod(node, side)
        for other, along, is_inside in ((node + 1, row, column + 1 < side), (node + side, column, row + 1 < side)):
            is_main = along % 4 == 0
            if is_inside and (is_main or other == node + 1 or choose.random() < 1 / 3):
                capacity, time = (3000, 1) if is_main else (1000, 2)
                for ends in ((node + 1, other + 1), (other + 1, node + 1)):
                    links[ends] = round(capacity * choose.uniform(0.8, 1.2)), round(time * choose.uniform(0.7, 1.3), 3)
    places = choose.sample(range(1, side * side + 1), zones)
    most = 5000 * side / zones**2
    trips = {(o, d): round(most * choose.random(), 3) for o in places for d in places if o != d}
    return links, trips


def quickest_times(origin, onward):
    """Dijkstra's algorithm."""
    times, waiting = {}, [(0, origin)]
    while waiting:
        time, node = heapq.heappop(waiting)
        if node not in times:
            times[node] = time
            for other, more in onward[node]:
                heapq.heappush(waiting, (time + more, other))
    return times


def roads(side, zones, folder):
    links, trips = town(side, zones)
    lines = [f"{a},{b},{capacity},{time}\n" for (a, b), (capacity, time) in links.items()]
    (folder / "links.csv").write_text("".join(["from,to,capacity,free_time\n", *lines]))
    lines = [f"{origin},{destination},{count}\n" for (origin, destination), count in trips.items()]
    (folder / "trips.csv").write_text("".join(["origin,destination,trips\n", *lines]))

    def share_of_quickest(output):
        """The time that all trips would take on their quickest routes, over the time spent: 1 at an equilibrium."""
        spent, onward = 0, {}
        for a, b, load in output["values"]["volume"]["rows"]:
            capacity, free_time = links[a, b]
            time = free_time * (1 + 0.15 * (load / capacity) ** 4)
            spent += load * time
            onward.setdefault(a, []).append((b, time))
        quickest = {origin: quickest_times(origin, onward) for origin in {origin for origin, _ in trips}}
        return sum(count * quickest[origin][destination] for (origin, destination), count in trips.items()) / spent

    model = shutil.copy(BENCH / "models/roads.clsc", folder)
    ours = clsc("solve", model, "--only", "volume", answer=share_of_quickest, settings={"nodes": side * side})
    return Case({"clsc": ours}, expected=1)


CASES = {"roads-60k": lambda folder: roads(20, 40, folder), "roads-360k": lambda folder: roads(30, 100, folder)}

FIGURES = [
    Figure("roads, 40 destinations: our process, s", seconds("roads-60k")),
    Figure("roads, 100 destinations: our process, s", seconds("roads-360k")),
    Figure("roads, 100 destinations: our peak memory, MB", megabytes("roads-360k")),
]
