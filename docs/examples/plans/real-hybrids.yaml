# It needs the reference data beside the checkout, and: winnow plugins install comparison
winnow-plan: 1
title: The methods on recorded artifacts
recordings:
  - files: ../../../../shared/real/hybrid/{eye,blink,muscle,mixed,klados}.vhd?
    truth: '{stem}-truth.vhdr'
# They are high-passed already.
prepare: none
methods:
  - mwf
  - star
  - cca-eemd
  - wptica
  - wptemd
  - adaptive-mwf:use-marks=false,references=none
  - asr
  - asr:cutoff=10
  - ica:use-marks=false,references=none
  - wica:use-marks=false,references=none
  # Only eye and klados have an EOG, so this fails on the others.
  - regression
held-out: false
scores: ['net-gain:draws=0']
