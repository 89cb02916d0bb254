# It needs ASR: winnow plugins install asr
winnow-plan: 1
title: Adaptive MWF on strong, weak and unceasing artifacts, and beside brain events
recordings:
  # PhysioNet, EEG During Mental Arithmetic Tasks (Zyma et al. 2019)
  # Subject01 is left out: it has large artifacts of its own, whose removal would count as harm.
  - {files: eegmat/Subject00_2.edf, bad: [EEG A2-A1]}
  - {files: eegmat/Subject02_2.edf, bad: [EEG A2-A1]}
  - {files: eegmat/Subject03_2.edf, bad: [EEG A2-A1]}
  - {files: eegmat/Subject04_2.edf, bad: [EEG A2-A1]}
  - {files: eegmat/Subject05_2.edf, bad: [EEG A2-A1]}
# The last seconds of these files are padding.
prepare: crop:end=59+highpass:hz=1
conditions:
  blink: simulate:artifacts=blink,snr=5
  muscle: simulate:artifacts=muscle,snr=5
  pop: simulate:artifacts=pop,snr=5
  motion: simulate:artifacts=motion,snr=5
  weak blink: simulate:artifacts=blink,snr=-12
  weak eye movement: simulate:artifacts=eye-movement,snr=-8
  moving blink: simulate:artifacts=blink,snr=5,wander=20
  blink every second: simulate:artifacts=blink,snr=15,interval=1+highpass
  blink and seizure: simulate-brain:events=seizure+simulate:artifacts=blink,snr=5
  blink and K-complexes: simulate-brain:events=k-complex,pause=6+simulate:artifacts=blink,snr=5
  blink and mains: simulate:artifacts=blink mains,snr=5
methods:
  no marks: adaptive-mwf:use-marks=false
  careful: adaptive-mwf:use-marks=false,spare=unrecognised
  marks: adaptive-mwf
  mwf: mwf
  asr: asr
held-out: false
scores: ['net-gain:draws=0']
probes: [evoked]
seed: 1
