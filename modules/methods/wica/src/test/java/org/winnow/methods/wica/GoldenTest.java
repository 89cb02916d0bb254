package org.winnow.methods.wica;

import java.util.List;
import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {
  @Override
  protected List<String> withoutStatement() {
    return List.of("wica:algorithm=fastica,seed=1");
  }
}
