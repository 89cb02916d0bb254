package org.winnow.methods.faster;

import java.util.List;
import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {
  @Override
  protected List<String> withoutStatement() {
    return List.of(
        "faster:z=2",
        "faster:algorithm=fastica,remove=1,seed=1",
        "faster:algorithm=picard,remove=1");
  }
}
