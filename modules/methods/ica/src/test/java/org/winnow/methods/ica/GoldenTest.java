package org.winnow.methods.ica;

import java.util.List;
import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {
  @Override
  protected List<String> withoutStatement() {
    return List.of("ica:algorithm=infomax,seed=1");
  }
}
