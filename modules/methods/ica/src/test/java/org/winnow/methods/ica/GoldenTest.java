package org.winnow.methods.ica;

import java.util.List;
import org.winnow.api.Recording;
import org.winnow.golden.GoldenContract;
import org.winnow.golden.GoldenInput;

class GoldenTest extends GoldenContract {
  @Override
  protected List<String> withoutStatement() {
    return List.of(
        "ica:algorithm=infomax,seed=1",
        "ica:algorithm=picard",
        "ica:from-file=true,use-marks=false",
        "ica:from-file=true,use-marks=false,labels=muscle",
        "ica:from-file=true,use-marks=false,references=none");
  }

  @Override
  protected Recording inputWithoutStatement() {
    return GoldenInput.withEogAndIca();
  }
}
