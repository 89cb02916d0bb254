# The same on real EEG with known artifacts. It needs the reference data beside the checkout.
winnow-plan: 1
title: Net gain against the truth, on hybrids
recordings:
  - files: ../../../../shared/hybrid/s00-{blink,muscle,pop,motion,mixed}*.vhdr
    truth: ../../../../shared/hybrid/s00-truth.vhdr
  - files: ../../../../shared/hybrid/s01-{blink,muscle,pop,motion,mixed}*.vhdr
    truth: ../../../../shared/hybrid/s01-truth.vhdr
  - files: ../../../../shared/real/hybrid/{eye,blink,muscle,mixed,klados}.vhd?
    truth: '{stem}-truth.vhdr'
methods:
  - mwf
  - mwf:delay=0
  - star
  - cca-eemd
  - cca-eemd:window=4,select=source
  - wptica
  - wptemd
  - adaptive-mwf
held-out: false
metrics: [gain_db, net_gain_pct, eeg_kept_pct]
