"""Checks PiHarness's bag readers against rosbags and its pose errors against evo, and races it on a large ROS 1 bag.

    micromamba create -p ./ros -c conda-forge rosbags evo
    ./ros/bin/python tools/rivals/bags.py PIHARNESS FOLDER [--megabytes 1000] [--compression none]

rosbags writes one made-up drive in every form that it knows, and each must give the path that NumPy integrates.
"""
import argparse
import json
import multiprocessing
import os
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
from evo.core import metrics
from evo.core.trajectory import PoseTrajectory3D
from rosbags import rosbag1, rosbag2
from rosbags.highlevel import AnyReader
from rosbags.typesys import Stores, get_types_from_msg, get_typestore

TRACK, RADIUS, RATE, EPOCH = 0.3, 0.05, 100, 1_700_000_000
TICKS = "std_msgs/Header header\nuint8 state\nfloat32[2] currents\nstring note\nint32 left\nint32 right\n"


def drive(seconds):
    """The wheels' angles, the driver's poses by a track that is 2% off, and the true poses."""
    t = np.arange(int(seconds * RATE)) / RATE
    moving = np.clip(t - 1, 0, 1)
    speed, turn = moving * (0.2 + 0.3 * np.sin(t / 3)), moving * 0.8 * np.sin(t / 2) ** 3
    left, right = (np.round(np.cumsum(speed + side * turn * TRACK / 2) / RATE / RADIUS * 1e3) / 1e3 for side in (-1, 1))

    def poses(track):
        heading = (right - left) * RADIUS / track
        step, middle = np.diff(left + right) * RADIUS / 2, (heading[1:] + heading[:-1]) / 2
        return np.c_[np.r_[0, np.cumsum(step * np.cos(middle))], np.r_[0, np.cumsum(step * np.sin(middle))], heading]

    noise = np.random.default_rng(1).normal(0, 1e-3, (len(t), 3))
    return dict(t=t, left=left, right=right, speed=speed, turn=turn, own=poses(TRACK), odom=poses(1.02 * TRACK), truth=poses(TRACK) + noise)


def messages(store, run, is_ros1):
    types = store.types
    vector, point = types["geometry_msgs/msg/Vector3"], types["geometry_msgs/msg/Point"]
    none, unknown = np.zeros(0), np.zeros(36)

    def quaternion(heading):
        return types["geometry_msgs/msg/Quaternion"](0.0, 0.0, np.sin(heading / 2), np.cos(heading / 2))

    def pose(row):
        return types["geometry_msgs/msg/Pose"](point(row[0], row[1], 0.0), quaternion(row[2]))

    for i in range(len(run["t"])):
        stamp = EPOCH * 10**9 + i * 10**9 // RATE
        when = types["builtin_interfaces/msg/Time"](stamp // 10**9, stamp % 10**9)
        header = types["std_msgs/msg/Header"](*([i] if is_ros1 else []), when, "odom")
        left, right, turn = run["left"][i], run["right"][i], run["turn"][i]
        twist = types["geometry_msgs/msg/Twist"](vector(run["speed"][i], 0.0, 0.0), vector(0.0, 0.0, turn / 1.02))
        yield "/joint_states", stamp, types["sensor_msgs/msg/JointState"](header, ["left_wheel", "right_wheel"], np.array([left, right]), none, none)
        yield "/ticks", stamp, types["lab/msg/Ticks"](header, 3, np.zeros(2, np.float32), "x" * (i % 7), round(left * 1e3), round(right * 1e3))
        yield "/mocap", stamp, types["geometry_msgs/msg/PoseStamped"](header, pose(run["truth"][i]))
        yield "/odom", stamp, types["nav_msgs/msg/Odometry"](
            header, "base_link", types["geometry_msgs/msg/PoseWithCovariance"](pose(run["odom"][i]), unknown),
            types["geometry_msgs/msg/TwistWithCovariance"](twist, unknown))
        yield "/imu", stamp, types["sensor_msgs/msg/Imu"](
            header, quaternion(run["own"][i, 2]), unknown[:9], vector(0.0, 0.0, turn), unknown[:9], vector(0.0, 0.0, 9.81), unknown[:9])


def write(path, run, writer):
    if path.exists():
        return
    is_ros1 = isinstance(writer := writer(path), rosbag1.Writer)
    store = get_typestore(Stores.ROS1_NOETIC if is_ros1 else Stores.ROS2_JAZZY)
    store.register(get_types_from_msg(TICKS, "lab/msg/Ticks"))
    encode, connections = store.serialize_ros1 if is_ros1 else store.serialize_cdr, {}
    with writer:
        for topic, stamp, message in messages(store, run, is_ros1):
            if topic not in connections:
                connections[topic] = writer.add_connection(topic, message.__msgtype__, typestore=store)
            writer.write(connections[topic], stamp, encode(message, message.__msgtype__))


def ros1(compression):
    def make(path):
        writer = rosbag1.Writer(path)
        if compression != "none":
            writer.set_compression(writer.CompressionFormat[compression.upper()])
        return writer
    return make


def ros2(storage, mode):
    def make(path):
        writer = rosbag2.Writer(path, version=9, storage_plugin=rosbag2.StoragePlugin[storage])
        if mode != "NONE":
            writer.set_compression(rosbag2.CompressionMode[mode], rosbag2.CompressionFormat.ZSTD)
        return writer
    return make


def measured(command):
    """Its output, its seconds on the clock and of processor time, and its peak megabytes."""
    start, process = time.perf_counter(), subprocess.Popen(command, stdout=subprocess.PIPE)
    output, (_, _, usage) = process.stdout.read(), os.wait4(process.pid, 0)
    return output, time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def validation(piharness, folder, bag, *sets):
    profile = folder / "robot.yaml"
    profile.write_text(f"formatVersion: 1\ntrack: {TRACK}\nwheelDiameter: {2 * RADIUS}\nticksPerTurn: {2e3 * np.pi}\n")
    options = [word for each in sets for word in ("--set", f"robot.{each}")]
    return [piharness, "trace", "validate", bag, "--robot", profile, "--json", "--out", folder / "out", *options]


def by_evo(run, poses):
    def path(rows):
        turns = np.c_[np.cos(rows[:, 2] / 2), np.zeros((len(rows), 2)), np.sin(rows[:, 2] / 2)]
        return PoseTrajectory3D(np.c_[rows[:, :2], np.zeros(len(rows))], turns, run["t"])

    truth, estimate = path(run["truth"]), path(poses)
    estimate.align_origin(truth)
    errors = metrics.APE(metrics.PoseRelation.translation_part), metrics.RPE(metrics.PoseRelation.translation_part)
    for error in errors:
        error.process_data((truth, estimate))
    return [error.get_statistic(metrics.StatisticsType.rmse) for error in errors]


def check(piharness, folder):
    run = drive(30)
    expected = by_evo(run, run["own"]) + by_evo(run, run["odom"])
    forms = {f"{name}.bag": ros1(name) for name in ("none", "bz2", "lz4")}
    forms |= {f"{storage}-{mode}".lower(): ros2(storage, mode) for storage in ("SQLITE3", "MCAP") for mode in ("NONE", "FILE", "MESSAGE")}
    worst = 0
    for name, writer in forms.items():
        write(folder / name, run, writer)
        for sets in ([], ["fields.left=/ticks.left", "fields.right=/ticks.right"]):
            result = json.loads(measured(validation(piharness, folder, folder / name, *sets))[0])[0]
            ours = [error[kind]["position"]["rmse"] for error in result["errors"] for kind in ("ape", "rpe")]
            apart = max(abs(a - b) for a, b in zip(ours, expected, strict=True))
            worst = max(worst, apart, len(result["findings"]))
            print(f"{name:16} {'named fields' if sets else 'usual types':13} {len(result['findings'])} findings, {apart:.1e} m from evo")
    return worst < 1e-9


def decode(bag):
    with AnyReader([bag]) as reader:
        wanted = [connection for connection in reader.connections if connection.topic != "/ticks"]
        for connection, _, data in reader.messages(wanted):
            reader.deserialize(data, connection.msgtype)


def race(piharness, folder, megabytes, compression):
    bag = folder / f"large-{megabytes}-{compression}.bag"
    if not bag.exists():
        # A child's peak memory starts from its parent's, so the drive is made in a process of its own.
        writer = multiprocessing.Process(target=lambda: write(bag, drive(megabytes * 1e6 / 1520 / RATE), ros1(compression)))
        writer.start()
        writer.join()
    print(f"{bag.name}: {bag.stat().st_size / 1e6:.0f} MB")
    theirs, ours = measured([sys.executable, __file__, "--decode", bag]), measured(validation(piharness, folder, bag))
    for name, (_, clock, processor, peak) in (("rosbags decodes", theirs), ("PiHarness validates", ours)):
        print(f"{name:20} {clock:6.1f} s, {processor:6.1f} s of processor time, {peak:4.0f} MB")
    print(f"ratio {theirs[1] / ours[1]:.2f}; answers: {[answer['outcome'] for answer in json.loads(ours[0])[0]['answers']]}")


if __name__ == "__main__" and sys.argv[1:2] == ["--decode"]:
    decode(Path(sys.argv[2]))
elif __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("piharness")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--megabytes", type=int, help="race on a bag that holds so much, in place of the check")
    parser.add_argument("--compression", default="none", choices=["none", "bz2", "lz4"])
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    if options.megabytes:
        race(options.piharness, options.folder, options.megabytes, options.compression)
    elif not check(options.piharness, options.folder):
        sys.exit("PiHarness and its peers disagree.")
