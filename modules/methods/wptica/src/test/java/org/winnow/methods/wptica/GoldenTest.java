package org.winnow.methods.wptica;

import java.util.List;
import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {
  @Override
  protected List<String> withoutStatement() {
    return List.of("wptica:seed=1");
  }
}
