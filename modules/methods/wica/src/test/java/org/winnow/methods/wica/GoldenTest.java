package org.winnow.methods.wica;

import java.util.List;
import org.winnow.api.Recording;
import org.winnow.golden.GoldenContract;
import org.winnow.golden.GoldenInput;

class GoldenTest extends GoldenContract {
  @Override
  protected List<String> withoutStatement() {
    return List.of(
        "wica:algorithm=fastica,seed=1",
        "wica:algorithm=picard",
        "wica:from-file=true,use-marks=false",
        "wica:from-file=true,use-marks=false,labels=muscle",
        "wica:from-file=true,use-marks=false,references=none");
  }

  @Override
  protected Recording inputWithoutStatement() {
    return GoldenInput.withEogAndIca();
  }
}
