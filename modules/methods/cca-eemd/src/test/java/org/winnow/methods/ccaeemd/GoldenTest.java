package org.winnow.methods.ccaeemd;

import java.util.List;
import org.winnow.api.method.Detector;
import org.winnow.api.method.Method;
import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {
  @Override
  protected List<String> withoutStatement() {
    return List.of(
        "cca-eemd:ensemble=4,noise=0.1,seed=1", "detect-mlp:channel=E4,mains=45,hidden=3,seed=1");
  }

  /** Networks that differ can still agree on every second. */
  @Override
  protected String quantity(Method method) {
    return method instanceof Detector ? "score" : super.quantity(method);
  }
}
