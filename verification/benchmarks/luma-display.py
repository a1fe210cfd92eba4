#!/usr/bin/python3
"""Prints the CPU time in microseconds that luma.lcd's display() takes for a frame of a PBM sequence.

Its ST7567 device takes the same pages as an ST7565. The interface discards everything, and the images are made
beforehand. The interpreter is the system's, since that is the one that sees Debian's python3-luma.lcd.
"""

import statistics
import sys
import time
from pathlib import Path

try:
    from luma.core.interface.serial import noop
    from luma.lcd.device import st7567
    from PIL import Image
except ImportError:
    sys.exit("luma.lcd is missing; install it with: sudo apt-get install python3-luma.lcd")

PASSES = 21


def frames(data):
    while data:
        _, size, data = data.split(b"\n", 2)
        width, height = map(int, size.split())
        length = width * height // 8
        yield Image.frombytes("1", (width, height), data[:length])
        data = data[length:]


def micros_per_frame(device, images):
    start = time.thread_time()
    for image in images:
        device.display(image)
    return (time.thread_time() - start) / len(images) * 1e6


def main():
    images = list(frames(Path(sys.argv[1]).read_bytes()))
    turned = images[0].width < images[0].height
    device = st7567(noop(), rotate=1 if turned else 0, gpio=noop(), gpio_LIGHT=18)
    print(statistics.median(micros_per_frame(device, images) for _ in range(PASSES)))


main()
