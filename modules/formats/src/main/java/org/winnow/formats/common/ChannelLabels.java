package org.winnow.formats.common;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.winnow.api.Channel;

/** What the labels of one recording say about its channels, each seen among the others. */
final class ChannelLabels {
  /** Why a channel's type is a guess. */
  enum Doubt {
    /** Unknown, and shaped like an electrode's name. */
    ELECTRODE,
    /** Unknown, and not shaped like one. */
    WORD,
    /** A scalp site whose unit is no voltage. */
    UNIT
  }

  private static final Pattern TRIGGER =
      Pattern.compile("(STATUS|TRIG(GERS?)?|STIM?|MARKERS?|EVENTS?)([^A-Z].*)?");

  private static final Pattern ECG = words("", "ECG|EKG", "");
  private static final Pattern EMG =
      words("CHIN|SUBMENT|MENTAL|MENTON|MASSET|TIBIA", "EMG", "[LR]?LEGS?|[LR]?ARMS?");
  private static final Pattern EOG = words("EYE|OCUL|CANTH", "EOG", "[HV]EO[LRUD]?");

  /** The sensors of sleep labs, clinics and headsets, and what their software adds. */
  private static final Pattern OTHER =
      words(
          "ERGO|RESP|PLET|PULS|TEMP(?!ORAL)|MISC|ACC|GYR|MAGNET|LIGHT|SOUND|PHOT|PHONO|MICROPH|AUDIO|NASAL|ORAL|ORONAS"
              + "|CANN?UL|THERM|THOR|CHEST|ABDO|EFFORT|BREATH|PRESS|POSITION|BODY|OXIM|OXYG|HEART|HYPNO|STAGE|BATT"
              + "|COUNT|SEQUENCE|INTERPOL|QUALITY|IMPED|HEADBAND|VALIDATION|TIME|MARKER|ANALOG|DIGITAL|BURSTS|SUPPR"
              + "|DELTA|THETA|ALPHA|BETA|GAMMA|GROUND|PPG|GSR|EDA|MEG|MCG|EXG|AUX|POL(?!E|AR)",
          "FLOW|SNOR|S[AP][O0]2|CO2|RAWCQ|[ABCEIV]PAP",
          "ERG|CQ|EQ|HSI|POW|MOT|DC|BIP|GND|CMS|DRL|IBI|BVP|RIP|PTAF|PTT|LEAK|OSAT|RSSI");

  /** Short names that are also given to the shafts and strips of implanted electrodes. */
  private static final Map<Pattern, Channel.Type> SHORT =
      Map.of(
          Pattern.compile("[LR]OC|[LIS]O|EO[LR]"), Channel.Type.EOG,
          Pattern.compile("[LR]AT|TIB|PLM[LR]?"), Channel.Type.EMG,
          Pattern.compile("NAF|VAB|VTH|THO|ABD|POS|PR|HR|RR|MIC|SUM|AIR|OX"), Channel.Type.MISC);

  private static final String ROW =
      "(?:N|NFP|FP|AFP|AF|AFF|F|FF[CT]|F[CT]|FCC|FTT|[CT]|CCP|TTP|[CT]P|[CT]PP|P|PPO|PO|POO|O|OI|I)";
  private static final String EAR = "[AM][12]";

  /** A 10-5 site anywhere in a label, also where its reference follows at once, as in C3A2. */
  private static final Pattern SITE =
      Pattern.compile(
          "(?<![A-Z0-9])"
              + ROW
              + "(?:Z|(?:10|[1-9])H?)(?:"
              + EAR
              + "|"
              + ROW
              + "[Z1-9]|REF|LE|AVG?)?(?![A-Z0-9])");

  /** Electrodes that are recorded along with a cap. */
  private static final Pattern BESIDE =
      Pattern.compile(
          "("
              + EAR
              + "|(CB|SP|PG)[12]|EOG\\d+|[LR](PA|M)|V?REF|REFERENCE|VERTEX)([^A-Z0-9].*)?|.*(MASTOID|(?<![A-Z])EAR).*");

  private static final Pattern NUMBERED = Pattern.compile("([A-Z'_ .#-]*?)\\d+(\\s*[-:].*)?");

  private static final Pattern PREFIX = Pattern.compile("^EEG[ _.:-]*");
  private static final Pattern PADDING = Pattern.compile("[. ]+$");
  private static final Pattern AGAINST_OTHER =
      Pattern.compile("(?<=[\\dZ])\\s*[-:]\\s*(GND|GROUND|CMS|DRL|EXG|AUX).*");
  private static final Pattern AFTER_LETTERS = Pattern.compile("[^A-Z].*");
  private static final Pattern AGAINST_ANY = Pattern.compile("(?<=\\d)\\s*[-:].*");

  /** So many numbered labels with one stem are a bank. */
  private static final int BANK = 4;

  /** So many labels in banks are a cap, however many scalp sites lie beside them. */
  private static final int CAP = 16;

  private final Map<String, Long> stems;
  private final long sites;
  private final boolean cap;

  ChannelLabels(List<String> labels) {
    stems =
        labels.stream()
            .flatMap(label -> stem(label).stream())
            .collect(Collectors.groupingBy(stem -> stem, Collectors.counting()));
    List<String> open = labels.stream().filter(label -> known(label).isEmpty()).toList();
    sites = open.stream().filter(ChannelLabels::isSite).count();
    long numbered = open.stream().filter(label -> !isSite(label) && inBank(label)).count();
    cap = numbered >= Math.min(sites, CAP);
  }

  /**
   * Labels in which a word starts with one of {@code starts}, or holds, or is, one of the others.
   */
  private static Pattern words(String starts, String anywhere, String whole) {
    return Pattern.compile(
        anywhere
            + (starts.isEmpty() ? "" : "|(?<![A-Z])(?:" + starts + ")")
            + (whole.isEmpty() ? "" : "|(?<![A-Z])(?:" + whole + ")(?![A-Z])"));
  }

  /** A channel's type, which is EEG unless its label or unit says otherwise. */
  Channel.Type type(String label, boolean voltage) {
    if (TRIGGER.matcher(label.toUpperCase(Locale.ROOT)).matches()) {
      return Channel.Type.TRIGGER;
    }
    if (!voltage) {
      return Channel.Type.MISC;
    }
    // The AASM calls the eye electrodes E1 and E2. A cap that starts so goes on to E3.
    boolean eye =
        stems.getOrDefault("E", 0L) <= 2
            && plain(label)
                .matches(sites > 0 ? "E[12](\\s*[-:].*|" + EAR + ")?" : "E[12]\\s*[-:]\\s*" + EAR);
    return eye ? Channel.Type.EOG : known(label).orElse(Channel.Type.EEG);
  }

  /** What is uncertain about {@link #type}. Without scalp sites, no label stands out. */
  Optional<Doubt> doubt(String label, boolean voltage) {
    if (!voltage) {
      return Optional.of(Doubt.UNIT).filter(any -> isSite(label) && known(label).isEmpty());
    }
    if (sites == 0
        || type(label, true) != Channel.Type.EEG
        || isSite(label)
        || (cap && inBank(label))
        || label.toUpperCase(Locale.ROOT).startsWith("EEG")
        || BESIDE.matcher(plain(label)).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        plain(label).matches("([A-Z]{0,2}|CHAN(NEL)?)[ _]?\\d+[A-Z]?([^A-Z].*)?|" + ROW + "Z?")
            ? Doubt.ELECTRODE
            : Doubt.WORD);
  }

  /** Whether a channel that is not EEG is an electrode all the same, as Muse's spare input is. */
  static boolean isSpareElectrode(String label) {
    return plain(label).matches("(LEFT|RIGHT)[ _]AUX");
  }

  private Optional<Channel.Type> known(String label) {
    // What a channel is measured against does not say what it is.
    String word = AGAINST_OTHER.matcher(plain(label)).replaceFirst("");
    if (ECG.matcher(word).find()) {
      return Optional.of(Channel.Type.ECG);
    }
    if (EMG.matcher(word).find()) {
      return Optional.of(Channel.Type.EMG);
    }
    // EOG1, EOG2, … are single electrodes by the eyes on the EEG's reference. EEGLAB and MNE clean
    // them as EEG.
    if (EOG.matcher(word).find() && !label.matches("(?i)EOG\\d+")) {
      return Optional.of(Channel.Type.EOG);
    }
    if (OTHER.matcher(word).find()) {
      return Optional.of(Channel.Type.MISC);
    }
    String start = AFTER_LETTERS.matcher(word).replaceFirst("");
    return SHORT.entrySet().stream()
        .filter(entry -> entry.getKey().matcher(start).matches() && !inBank(label))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private boolean inBank(String label) {
    return stem(label).filter(stem -> stems.getOrDefault(stem, 0L) >= BANK).isPresent();
  }

  private static boolean isSite(String label) {
    // The site after a dash is only the reference.
    return SITE.matcher(AGAINST_ANY.matcher(plain(label)).replaceFirst("")).find();
  }

  private static Optional<String> stem(String label) {
    Matcher numbered = NUMBERED.matcher(plain(label));
    return numbered.matches() ? Optional.of(numbered.group(1)) : Optional.empty();
  }

  private static String plain(String label) {
    String bare = PREFIX.matcher(label.toUpperCase(Locale.ROOT).strip()).replaceFirst("");
    return PADDING.matcher(bare).replaceFirst("");
  }
}
