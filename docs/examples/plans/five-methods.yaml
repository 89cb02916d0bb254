# It needs the comparison methods: winnow plugins install comparison
winnow-plan: 1
title: The methods on four kinds of simulated artifact
recordings:
  # PhysioNet, EEG During Mental Arithmetic Tasks (Zyma et al. 2019)
  - files: eegmat/Subject0*_2.edf
    bad: [EEG A2-A1]
# The last seconds of these files are padding.
prepare: crop:end=59+highpass:hz=1
conditions:
  blink: simulate:artifacts=blink,snr=5
  muscle: simulate:artifacts=muscle,snr=5
  pop: simulate:artifacts=pop,snr=5
  motion: simulate:artifacts=motion,snr=5
methods:
  - mwf
  - star
  - cca-eemd
  - wptica
  - wptemd
  - adaptive-mwf:use-marks=false
  - asr
  - ica:use-marks=false
  - wica:use-marks=false
scores: ['net-gain:draws=0']
probes: [evoked]
