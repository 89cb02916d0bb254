import mne
import winnow_eeg
from mne.io import BaseRaw


@winnow_eeg.method(marks=False)
def mne_ica(raw: BaseRaw, eye: str = "Fp1", threshold: float = 3.0, seed: int = 0) -> BaseRaw:
    ica = mne.preprocessing.ICA(random_state=seed).fit(raw)
    ica.exclude, _ = ica.find_bads_eog(raw, ch_name=eye, threshold=threshold)
    return ica.apply(raw)
