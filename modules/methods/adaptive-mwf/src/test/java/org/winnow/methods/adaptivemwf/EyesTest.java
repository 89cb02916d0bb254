package org.winnow.methods.adaptivemwf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.method.Result;
import org.winnow.numerics.ZeroPhaseFilter;
import org.winnow.testkit.TestContext;
import org.winnow.testkit.TestRecordings;

class EyesTest {
  /** Blinks, and at 30 s a small one. */
  private static Recording blinks() {
    return new Scene().blinks(2, 6, 10, 14, 18, 22).blink(30, 10).recording();
  }

  @Test
  void aSmallMovementGoesOnceTheEyesAreKnownAndTheEegStays() {
    Result followed = Scene.run(blinks(), "threshold=40");
    Result episodes = Scene.run(blinks(), "threshold=40,follow-eyes=false");
    assertThat(TestRecordings.energy(episodes.removed().crop(Scene.seconds(25, 40)))).isZero();
    assertThat(Scene.error(followed, 30, 31)).isLessThan(0.5 * Scene.error(episodes, 30, 31));
    assertThat(Scene.error(followed, 33, 40))
        .isLessThan(0.005 * TestRecordings.energy(blinks().signal().crop(Scene.seconds(33, 40))));
  }

  @Test
  void cleanMarksAndSparedEventsAreNotFollowed() {
    Recording input =
        new Scene().blinks(2, 6, 10, 14).rhythm(20, 6, 3).blink(32, 10).blink(37, 10).recording();
    assertThat(
            TestRecordings.energy(Scene.run(input, "").removed().crop(Scene.seconds(20.5, 25.5))))
        .isZero();
    Result marked =
        Scene.run(
            input.withMarks(Marks.of(List.of(new Mark(Scene.seconds(30, 35), Mark.Kind.CLEAN)))),
            "search=everywhere,threshold=40");
    assertThat(TestRecordings.energy(marked.removed().crop(Scene.seconds(30, 35)))).isZero();
    assertThat(TestRecordings.energy(marked.removed().crop(Scene.seconds(35, 40)))).isPositive();
  }

  @Test
  void aRhythmThatTheSearchDoesNotSeeIsNotTakenForTheEyes() {
    Scene scene = new Scene().blinks(2, 6, 10, 14);
    for (int t = 22 * Scene.RATE; t < 32 * Scene.RATE; t++) {
      double value =
          30
              * Math.pow(Math.sin(Math.PI * (t / (double) Scene.RATE - 22) / 10), 2)
              * Math.sin(2 * Math.PI * 9 * t / Scene.RATE);
      for (int c : new int[] {0, 1, 2, 3, 4}) {
        scene.brain[c][t] += value;
      }
    }
    Result result = Scene.run(scene.recording(), "");
    assertThat(Scene.error(result, 22, 32))
        .isLessThan(
            0.01 * TestRecordings.energy(result.input().signal().crop(Scene.seconds(22, 32))));
  }

  @Test
  void aFewChannelsAreNotFollowed() {
    Result result = Scene.run(blinks().pick(0, 1, 8, 9), "threshold=40");
    assertThat(TestRecordings.energy(result.removed().crop(Scene.seconds(25, 40)))).isZero();
  }

  @Test
  void blinksThatNeverPauseGo() {
    Scene scene = new Scene();
    Random random = new Random(1);
    DoubleStream.iterate(0, start -> start < 39, start -> start + 0.6 + 0.8 * random.nextDouble())
        .forEach(start -> scene.blink(start, 100));
    // After a high-pass, each one rings on until the next.
    ZeroPhaseFilter filter = ZeroPhaseFilter.highPass(4, 1, Scene.RATE);
    Signal blinks = Signal.of(scene.artifact);
    Arrays.setAll(scene.artifact, c -> filter.apply(blinks, c, Scene.seconds(0, 40)));
    assertThat(TestRecordings.gainDb(Scene.run(scene.recording(), "follow-eyes=false")))
        .isLessThan(3);
    assertThat(TestRecordings.gainDb(Scene.run(scene.recording(), ""))).isGreaterThan(8);
  }

  @Test
  void threeBlinksGoFromAClipOfFiveSeconds() {
    Recording clip = new Scene().blinks(0.5, 2, 4).recording().crop(Scene.seconds(0, 5.01));
    assertThat(TestRecordings.gainDb(Scene.run(clip, ""))).isGreaterThan(10);
  }

  @Test
  void aRestoredFilterFollowsTheSameEyesAndAnOffsetChangesNothing() {
    Result result = Scene.run(blinks(), "");
    Recording shifted =
        TestRecordings.edited(
            blinks(), values -> Arrays.setAll(values[0], t -> values[0][t] + 500));
    Signal removed =
        TestContext.call(
            context ->
                Signal.of(
                    TestRecordings.samples(
                        shifted
                            .signal()
                            .minus(
                                new AdaptiveMwf()
                                    .restore(result.steps().get(0))
                                    .apply(shifted, context)))));
    assertThat(TestRecordings.relativeError(removed, result.removed())).isLessThan(1e-4);
  }

  @Test
  void aFaintTickInAnEmptiedDirectionDoesNotStandOut() {
    Recording smooth = new Scene().recording();
    Signal filtered =
        TestContext.call(
            context ->
                Signal.of(
                    TestRecordings.samples(
                        ZeroPhaseFilter.lowPass(4, 12, Scene.RATE).apply(smooth, context))));
    Recording input =
        TestRecordings.edited(
            smooth.toBuilder().signal(filtered).build(),
            values -> Arrays.setAll(values[11], t -> values[10][t] + (t % 100 == 0 ? 1 : 0)));
    assertThat(Scene.run(input, "").warnings()).isEmpty();
  }
}
