"""An example of an external solver: python3 first_fit.py INSTANCE COVER

It takes the points with the fewest balls first, and serves each from an open ball with room,
or else opens the largest one. When all of a point's balls are full, it moves another point away.
It reads Euclidean instances in which every point has demand 1.
"""

import json
import math
import sys

with open(sys.argv[1], encoding="utf-8") as file:
    instance = json.load(file)
points, balls = instance["points"], instance["balls"]
capacity = [ball.get("capacity", len(points)) for ball in balls]
reach = [
    [b for b, ball in enumerate(balls) if math.dist(point, ball["center"]) <= ball["radius"] * (1 + 1e-9)]
    for point in points
]
served = {b: [] for b, ball in enumerate(balls) if ball.get("required")}


def place(point, tried):
    choices = sorted(set(reach[point]) - tried, key=lambda b: (b not in served, -capacity[b], b))
    tried.update(choices)
    for b in choices:
        if len(served.get(b, [])) < capacity[b]:
            served.setdefault(b, []).append(point)
            return True
    for b in choices:
        for position, other in enumerate(served.get(b, [])):
            if place(other, tried):
                served[b][position] = point
                return True
    return False


for point in sorted(range(len(points)), key=lambda p: len(reach[p])):
    place(point, set())

with open(sys.argv[2], "w", encoding="utf-8") as file:
    json.dump(
        {
            "open": [{"ball": b, "copies": 1} for b in served],
            "assignment": [[point, b, 1] for b in served for point in served[b]],
        },
        file,
    )
