package org.winnow.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.api.Annotation;
import org.winnow.api.Digitisation;
import org.winnow.api.Event;
import org.winnow.api.FileIca;
import org.winnow.api.Mark;
import org.winnow.api.Marks;
import org.winnow.api.Metadata;
import org.winnow.api.Recording;
import org.winnow.api.Signal;
import org.winnow.api.Span;
import org.winnow.api.io.Question;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

class EeglabTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aDatasetComesBackAsItWas() throws IOException {
    for (Struct eeg : List.of(Datasets.rich(), Datasets.epochs())) {
      assertThat(written(read(eeg))).isEqualTo(Datasets.flat(eeg));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void cleaningKeepsTheWeightsAndDropsWhatWasComputedFromTheSamples() throws IOException {
    Map<String, String> expected = Datasets.flat(Datasets.rich());
    expected.keySet().removeAll(List.of("icaact", "reject.rejmanual"));
    assertThat(
            written(
                read(Datasets.rich()).toBuilder().signal(Signal.of(new double[3][100])).build()))
        .isEqualTo(expected);
    assertThat(warnings).singleElement().asString().contains("ICA activations", "rejection marks");
  }

  @Test
  void theIcaIsReadForTheMethodsIfItsPartsFit() throws IOException {
    assertThat(read(Datasets.rich()).metadata().get(FileIca.class)).isEmpty();
    Matrix sphere = Mat5.newMatrix(2, 2);
    sphere.setDouble(0, 0, 1);
    sphere.setDouble(0, 1, 2);
    sphere.setDouble(1, 1, 3);
    Struct eeg =
        Datasets.rich()
            .set("icaweights", Datasets.row(10, 1))
            .set("icasphere", sphere)
            .set("icachansind", Datasets.row(3, 1));
    FileIca ica = read(eeg).metadata().get(FileIca.class).orElseThrow();
    assertThat(ica.channels()).containsExactly("Pz", "Fz");
    assertThat(ica.reference()).contains(Metadata.AVERAGE);
    assertThat(ica.filters()).isDeepEqualTo(new double[][] {{10, 23}});
    assertThat(ica.rejected()).as("two flags for one component").isEmpty();
    assertThat(read(eeg.set("icachansind", Datasets.row(3, 4))).metadata().get(FileIca.class))
        .isEmpty();
  }

  @Test
  void theIcaFollowsItsChannelsAndGoesWithThemOrWithTheReference() throws IOException {
    Recording read = read(Datasets.rich());
    assertThat(written(read.pick(2, 0)))
        .containsEntry("icachansind", "2.0 1.0")
        .containsEntry("chanlocs1.impedance", "7.0")
        .containsKey("icaweights");
    assertThat(written(read.pick(0, 1))).doesNotContainKeys("icaweights", "reject.gcompreject");
    assertThat(written(read.toBuilder().metadata(read.metadata().withReference("Fz/Pz")).build()))
        .containsEntry("ref", "'Fz Pz'")
        .doesNotContainKey("icaweights");
    assertThat(warnings.get(1)).contains("channels are gone");
    assertThat(warnings.get(2)).contains("another reference");
  }

  @Test
  void latenciesAndDurationsFollowTheRate() throws IOException {
    Recording half =
        read(Datasets.rich()).toBuilder()
            .signal(Signal.of(new double[3][50]))
            .rate(50)
            .boundaries(List.of(20L))
            .build();
    assertThat(written(half))
        .containsAllEntriesOf(
            Map.of(
                "event1.latency",
                "6.125",
                "event2.type",
                "-99.0",
                "event2.latency",
                "20.5",
                "event2.duration",
                "15.0",
                "event3.duration",
                "NaN",
                "urevent3.latency",
                "36.0",
                "xmax",
                "0.98"))
        .doesNotContainKey("etc.mask");
    assertThat(warnings).singleElement().asString().contains("each sample in mask");
  }

  @Test
  void croppedEpochsKeepTheirOwnFields() throws IOException {
    Recording read = read(Datasets.epochs());
    Recording late =
        read.crop(new Span(10, 30)).toBuilder()
            .annotations(
                read.annotations().stream()
                    .filter(each -> each.event().onset() > 0.1)
                    .map(
                        each ->
                            each.withEvent(
                                new Event(each.event().onset() - 0.1, 0, each.event().label())))
                    .toList())
            .build();
    assertThat(written(late))
        .containsAllEntriesOf(
            Map.of(
                "trials",
                "2.0",
                "xmin",
                "-0.02",
                "event1.epoch",
                "1.0",
                "event1.latency",
                "3.0",
                "epoch1.eventtype",
                "'odd'",
                "epoch1.correct",
                "0.0",
                "epoch2.event",
                "2.0"));
  }

  @Test
  void marksStayOutOfTheEventsAndLapseWhenTheDataChange() throws IOException {
    Marks marks = Marks.of(List.of(new Mark(1, 5, Mark.Kind.ARTIFACT)));
    Map<String, String> marked = written(read(Datasets.epochs()).withMarks(marks));
    marked.keySet().removeIf(path -> path.startsWith("etc.winnow."));
    assertThat(marked).isEqualTo(Datasets.flat(Datasets.epochs()));
    Struct saved = Datasets.load(folder.resolve("out.set"));
    assertThat(read(saved).marks()).isEqualTo(marks);
    assertThat(warnings).isEmpty();

    assertThat(read(saved.set("srate", Mat5.newScalar(50))).marks().list()).isEmpty();
    saved
        .set("srate", Mat5.newScalar(100))
        .set("pnts", Mat5.newScalar(9))
        .set("data", Mat5.newMatrix(1, 27));
    assertThat(read(saved).marks().list()).isEmpty();
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("no longer valid"));
  }

  @Test
  void anEventOutsideTheDataIsDroppedExceptByTheFirstRules() throws IOException {
    Struct eeg =
        Datasets.rich().set("event", Datasets.table("type latency", "in", 100, "late", 400));
    assertThat(read(eeg).events()).map(Event::label).containsExactly("in");
    assertThat(warnings).singleElement().asString().contains("late at sample 400");
    assertThat(
            Recordings.read(
                    folder.resolve("in.set"), Map.of(Question.READING, "1"), Assertions::fail)
                .events())
        .hasSize(2);
  }

  @Test
  void noNameIsWrittenAndNoDateWithoutAStart() throws IOException {
    Recording read =
        read(
            Datasets.rich()
                .set(
                    "info",
                    Datasets.table(
                        "LastName birthday recordTime hand", "Roe", "1970", "2021", "left")));
    assertThat(written(read))
        .containsKeys("info.recordTime", "etc.T0")
        .doesNotContainKeys("info.LastName", "info.birthday");
    assertThat(written(read.toBuilder().metadata(read.metadata().anonymised()).build()))
        .containsKey("info.hand")
        .doesNotContainKeys("info.recordTime", "etc.T0");
    assertThat(warnings.get(1)).contains("LastName, birthday", "dates in recordTime");
  }

  @Test
  void aDatasetWithoutAStartKeepsItsOtherDatesUnlessAnonymised() throws IOException {
    Recording read = read(Datasets.epochs().set("info", Datasets.table("recordTime", "2021")));
    assertThat(read.metadata().start()).isEmpty();
    assertThat(written(read)).containsKey("info.recordTime");
    assertThat(written(read.toBuilder().metadata(read.metadata().anonymised()).build()))
        .doesNotContainKey("info.recordTime");
  }

  @Test
  void otherFormatsAreGivenTheExperimentAndToldTheRest() throws IOException {
    Recording read = read(Datasets.rich());
    assertThat(read.annotations().get(0).code()).hasValue(1);
    assertThat(read.annotations().get(0).fields()).isEqualTo(Map.of("condition", "größer"));
    assertThat(
            read.metadata().digitisation().orElseThrow().fiducials().get(Digitisation.NASION).y())
        .isCloseTo(0.095, within(1e-12));
    Samples.save(read, folder.resolve("out.mat"), warnings::add);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains(
            "the ICA",
            "subject",
            "urevent",
            "mine",
            "etc.mask",
            "chanlocs.impedance",
            "event.condition");
  }

  @Property(tries = 30, seed = "16")
  void theExperimentOfAnotherFormatIsCarried(
      @ForAll long seed, @ForAll boolean dataset, @ForAll boolean metres) throws IOException {
    Recording written = experiment(new Random(seed), metres);
    Path scratch = Files.createTempDirectory("winnow");
    try {
      Recording read =
          Recordings.read(
              Samples.save(written, scratch.resolve(dataset ? "a.set" : "a.mat"), Assertions::fail),
              Assertions::fail);
      assertThat(read.annotations()).isEqualTo(written.annotations());
      assertThat(described(read))
          .usingRecursiveComparison()
          .withComparatorForType((a, b) -> Math.abs(a - b) < 1e-12 ? 0 : 1, Double.class)
          .isEqualTo(described(written));
    } finally {
      Samples.delete(scratch);
    }
  }

  private static Recording experiment(Random random, boolean metres) {
    Recording plain = Samples.awkward(1, 40, 128);
    List<String> names =
        List.of(
            "type",
            "code",
            "reaction time",
            "reaction_time",
            "2nd",
            "größe",
            "label",
            "x".repeat(70));
    Map<String, Object> fields = new LinkedHashMap<>();
    random
        .ints(5, 0, names.size())
        .forEach(
            i ->
                fields.put(
                    names.get(i),
                    random.nextBoolean() ? (Object) random.nextGaussian() : " 大 😀" + i));
    Map<String, Digitisation.Point> points = new HashMap<>();
    Stream.of("Fp1", "O2", "T7")
        .forEach(
            name ->
                points.put(
                    name,
                    new Digitisation.Point(
                        random.nextDouble(0.04, 0.07), random.nextDouble(0.04, 0.07), 0.05)));
    Digitisation.Point other = new Digitisation.Point(-0.08, 0.01, 0);
    return plain.toBuilder()
        .annotations(
            List.of(
                Annotation.of(new Event(2 / 128.0, 0, "go"))
                    .withCode(random.nextInt())
                    .withFields(fields)
                    .withChannels(List.of("O2", "Odd, one")),
                Annotation.of(new Event(5 / 128.0, 0, "40000")),
                Annotation.of(new Event(20 / 128.0, 2, "BAD boundary")).asBoundary()))
        .metadata(
            Metadata.NONE
                .withStart(
                    LocalDateTime.of(2021, 4, 3, 22, 47, 10, 1000 * random.nextInt(1_000_000)))
                .withReference(List.of("average", "M1/M2", "EEG A1/A2").get(random.nextInt(3)))
                .withFilters(
                    List.of(new Metadata.Filter(Metadata.Filter.Kind.NOTCH, 50, List.of("O2"), "")))
                .withDigitisation(
                    new Digitisation(
                        plain.channels(),
                        points,
                        Map.of(Digitisation.LEFT, other),
                        List.of(other),
                        metres)))
        .build();
  }

  private static List<Object> described(Recording recording) {
    Metadata metadata = recording.metadata();
    Digitisation points = metadata.digitisation().orElseThrow();
    return List.of(
        metadata.start(),
        metadata.reference(),
        metadata.filters(),
        recording.marks().list(),
        points.isInMetres(),
        points.fiducials(),
        points.headShape(),
        recording.channels().stream()
            .flatMap(channel -> points.electrode(channel).stream())
            .toList());
  }

  private Recording read(Struct eeg) throws IOException {
    return Recordings.read(Datasets.save(eeg, folder.resolve("in.set")), warnings::add);
  }

  private Map<String, String> written(Recording recording) throws IOException {
    return Datasets.flat(
        Datasets.load(Samples.save(recording, folder.resolve("out.set"), warnings::add)));
  }
}
