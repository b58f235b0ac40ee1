"""Writes synthetic-ants.csv, the tutorial's sample: made-up ants in the layout of DeepLabCut's multi-animal CSV.

Each ant walks 10 m, turns, and walks 5 m. It then runs to where a home vector with a leak of 18 m puts its nest, with 2 degrees
of scatter, and searches there. The film has 1 frame a second and 100 pixels to the metre, and 2% of its points are mistaken.
"""
import cmath
import math
import pathlib
import random

TURNS = [60, -60, 90, -90, 120, -120, 135, -135, 150, -150]
LEAK, SPEED, FRAMES, NEST = 18, 0.25, 150, 1500 + 1500j
random.seed(1)


def trip(heading, turn):
    path, vector = [0j], 0j
    for frame in range(60):
        step = cmath.rect(SPEED, heading + (math.radians(turn) if frame >= 40 else 0) + random.gauss(0, 0.08))
        vector = vector * math.exp(-SPEED / LEAK) + step * math.exp(-SPEED / LEAK / 2)
        path.append(path[-1] + step)
    goal = path[-1] - vector * cmath.rect(1, math.radians(random.gauss(0, 2)))
    while abs(goal - path[-1]) > SPEED:
        heading = cmath.phase(goal - path[-1])
        path.append(path[-1] + cmath.rect(SPEED, heading + random.gauss(0, 0.1)))
    while len(path) < FRAMES:
        heading += 0.9 * math.copysign(1, math.sin(cmath.phase(goal - path[-1]) - heading)) + random.gauss(0, 0.3)
        path.append(path[-1] + cmath.rect(SPEED, heading))
    return path


def cells(place, may_fail):
    if may_fail and random.random() < 0.02:
        return f"{random.uniform(0, 3000):.0f},{random.uniform(0, 3000):.0f},0.04"
    pixel = NEST + 100 * place.conjugate()
    return f"{pixel.real:.0f},{pixel.imag:.0f},0.99"


paths = [trip(2 * math.pi * ant / len(TURNS), turn) for ant, turn in enumerate(TURNS)]
rows = [
    "scorer" + ",synthetic" * 3 * len(paths),
    "individuals" + "".join(f",ant{ant + 1}" * 3 for ant in range(len(paths))),
    "bodyparts" + ",thorax" * 3 * len(paths),
    "coords" + ",x,y,likelihood" * len(paths),
    *(f"{frame}," + ",".join(cells(path[frame], frame > 0) for path in paths) for frame in range(FRAMES)),
]
pathlib.Path(__file__).with_name("synthetic-ants.csv").write_text("\n".join(rows) + "\n")
