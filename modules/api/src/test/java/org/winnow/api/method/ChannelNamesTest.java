package org.winnow.api.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.winnow.api.Channel;
import org.winnow.api.Recording;
import org.winnow.api.Signal;

class ChannelNamesTest {
  private static final List<String> NAMES = List.of("Fp1", "Cz", "C3/M2", "all");
  private static final Recording RECORDING =
      Recording.builder(Signal.of(new double[4][1]), 1, NAMES.stream().map(Channel::eeg).toList())
          .build();
  private static final Parameter<ChannelNames> LIST =
      Parameter.channels("channels", "all", "Some.", "all");

  @Test
  void isTextToWhatKnowsNoBetter() {
    assertThat(LIST.type()).isEqualTo(Parameter.Type.TEXT);
    assertThat(LIST.choices()).isEmpty();
    assertThat(LIST.withUnit("").channelWords()).contains(List.of("all"));
    assertThat(Parameter.text("note", "", "Any.").channelWords()).isEmpty();
    assertThat(LIST.parse(" ALL ").is("all")).isTrue();
  }

  @Test
  void everyChoiceReadsBack() {
    for (int[] rows : new int[][] {{}, {1, 0}, {2}, {3}, {2, 0, 3}}) {
      ChannelNames written =
          ChannelNames.of(Arrays.stream(rows).mapToObj(NAMES::get).toList(), List.of("all"));
      ChannelNames read = LIST.parse(LIST.format(written));
      assertThat(read.is("all")).isFalse();
      assertThat(read.rows(RECORDING)).isEqualTo(rows);
    }
  }
}
