#!/usr/bin/env python3
"""Writes recording.wav: a plucked note of 220 Hz, with 16 bits at 8 kHz."""

import math
import struct
import wave
from pathlib import Path

RATE = 8000


def note(t):
    attack = 1 - math.exp(-((t / 0.004) ** 2))
    return attack * sum(0.5 / n * math.exp(-25 * n * t) * math.sin(2 * math.pi * 220 * n * t) for n in range(1, 5))


with wave.open(str(Path(__file__).with_suffix(".wav")), "wb") as out:
    out.setparams((1, 2, RATE, 0, "NONE", ""))
    out.writeframes(b"".join(struct.pack("<h", round(32768 * note(i / RATE))) for i in range(RATE // 4)))
