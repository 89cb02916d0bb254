"""Projects out the strongest spatial patterns of the marked artifacts.

    winnow compare eeg.edf -o out --method mwf --method external:script=project_out.py,options=count=2
"""
import json

import numpy as np

with open("input.json") as file:
    info = json.load(file)
# channels x samples, uV
x = np.fromfile("input.f32", "<f4").reshape(-1, info["samples"]).astype(float)
mask = np.fromfile("mask.f32", "<f4")  # 1 artifact, 0 clean, NaN neither
if (mask == 1).sum() < 2:
    raise SystemExit("There are no artifact marks.")

_, vectors = np.linalg.eigh(np.cov(x[:, mask == 1]))
patterns = vectors[:, -info["options"].get("count", 1) :]
cleaned = x - patterns @ patterns.T @ (x - x.mean(axis=1, keepdims=True))

cleaned.astype("<f4").tofile("output.f32")
