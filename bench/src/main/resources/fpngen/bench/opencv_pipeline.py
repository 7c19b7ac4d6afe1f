"""Pipeline A in OpenCV, on one thread: the yardstick of the model-speed benchmark.

Arguments: width, height, bits, frames, runs. Prints the CPU seconds of the quickest run.
"""

import sys
import time

import cv2
import numpy as np


def seconds_to_correct(frames: list[cv2.typing.MatLike], count: int, depth: int) -> float:
    """Corrects `count` frames, into buffers that are allocated and touched beforehand."""
    low, high, mean = (np.full(frames[0].shape, 0, np.float32) for _ in range(3))
    out = frames[0].copy()
    start = time.process_time()
    for index in range(count):
        frame = frames[index % len(frames)]
        cv2.boxFilter(frame, cv2.CV_32F, (64, 32), dst=low, borderType=cv2.BORDER_REPLICATE)
        cv2.subtract(frame, low, dst=high, dtype=cv2.CV_32F)
        cv2.accumulateWeighted(high, mean, 2**-8)
        cv2.subtract(frame, mean, dst=out, dtype=depth)
    return time.process_time() - start


def main() -> None:
    width, height, bits, count, runs = map(int, sys.argv[1:])
    cv2.setNumThreads(1)
    kind, depth = (np.uint8, cv2.CV_8U) if bits == 8 else (np.uint16, cv2.CV_16U)
    random = np.random.default_rng(1)
    frames: list[cv2.typing.MatLike] = [
        random.integers(1 << bits, size=(height, width)).astype(kind) for _ in range(2)
    ]
    print(min(seconds_to_correct(frames, count, depth) for _ in range(runs)))


if __name__ == "__main__":
    main()
