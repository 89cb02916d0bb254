package org.winnow.methods.adaptivemwf;

import java.util.List;
import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {
  @Override
  protected List<String> withoutStatement() {
    return List.of(
        "adaptive-mwf:use-marks=false,threshold=50",
        "adaptive-mwf:ratio=300",
        "adaptive-mwf:modes=1",
        "adaptive-mwf:search=everywhere,threshold=1,ratio=10");
  }
}
