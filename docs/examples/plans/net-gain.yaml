# Does net gain rank methods as the truth does? The report's first lines say.
winnow-plan: 1
title: Net gain against the truth, on simulated EEG
recordings:
  - {simulated: 3, channels: 19, rate: 250, seconds: 90}
# The detector replaces the simulator's exact marks, as on a real recording.
conditions:
  blink: simulate:artifacts=blink,snr=5+detect
  muscle: simulate:artifacts=muscle,snr=5+detect
  pop: simulate:artifacts=pop,snr=5+detect
  mixed: simulate:artifacts=blink muscle pop motion,snr=5+detect
methods:
  - mwf
  - mwf:delay=0
  - star
  - cca-eemd
  - cca-eemd:window=4,select=source
  - wptica
  - wptemd
  - adaptive-mwf:use-marks=false
held-out: false
metrics: [gain_db, net_gain_pct, eeg_kept_pct]
