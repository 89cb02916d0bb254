package org.winnow.methods.adaptivemwf;

import java.util.List;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {
  @Override
  protected List<String> withoutStatement() {
    return List.of(
        "adaptive-mwf:use-marks=false,threshold=50",
        "adaptive-mwf:ratio=300",
        "adaptive-mwf:modes=1",
        "adaptive-mwf:spare=unrecognised",
        "adaptive-mwf:spare=nothing",
        "adaptive-mwf:follow-eyes=false",
        "adaptive-mwf:references=Fz",
        "adaptive-mwf:search=everywhere,threshold=1,ratio=10");
  }

  @Override
  protected Recording inputWithoutStatement() {
    Scene scene =
        new Scene().blinks(3, 7, 11, 15, 32).kComplex(19).rhythm(24, 5, 4).muscle(36).pop(36);
    Recording marked = scene.recording();
    return marked.withMarks(Marks.of(List.of(new Mark(Scene.seconds(7, 8), Mark.Kind.ARTIFACT))));
  }
}
