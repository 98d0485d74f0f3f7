package org.etfsr.morphology.att;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.etfsr.io.LineReader;
import org.etfsr.morphology.ArcOutput;
import org.etfsr.morphology.TransducerBuilder;
import org.etfsr.morphology.att.AttSection.Arc;

/** Adds a section whose input is the surface, with a state for each setting of its flags. */
final class SectionCompiler {
  /** The states that flags and accents may add to a file's own. */
  static final int MAX_ADDED_STATES = 3_000_000;

  /** Wildcards stand for the characters up to the end of Latin Extended-A. */
  private static final int LAST_WILDCARD = 0x17F;

  private static final int MAX_HELD = 4;

  /**
   * A state of the result.
   *
   * @param held a letter that is not yet on the surface, since an accent may join it
   */
  private record Place(int state, int flags, String held) {}

  private final AttSection section;
  private final TransducerBuilder builder;
  private final FlagSettings flags;
  private final long[] accentAhead;
  private final Set<String> surfaceSymbols = new HashSet<>();
  private final List<String> otherCharacters;
  private final Map<String, ArcOutput> outputs = new HashMap<>();
  private final Map<Place, Integer> states = new HashMap<>();
  private final Deque<Place> pending = new ArrayDeque<>();

  private SectionCompiler(AttSection section, TransducerBuilder builder) {
    this.section = section;
    this.builder = builder;
    flags = new FlagSettings(section);
    accentAhead =
        section.lookAhead(
            arc -> AttSymbols.isAccent(arc.input(), 0) ? 1 : 0,
            arc -> surface(arc).isEmpty() ? 1 : 0);
    Set<String> analysisSymbols = new HashSet<>();
    for (Arc arc : section.allArcs()) {
      surfaceSymbols.add(arc.input());
      analysisSymbols.add(arc.output());
    }
    otherCharacters =
        IntStream.rangeClosed('!', LAST_WILDCARD)
            .filter(letter -> !Character.isISOControl(letter) && !Character.isSpaceChar(letter))
            .mapToObj(Character::toString)
            .filter(letter -> !surfaceSymbols.contains(letter) && !analysisSymbols.contains(letter))
            .toList();
  }

  static void add(AttSection section, TransducerBuilder builder) {
    SectionCompiler compiler = new SectionCompiler(section, builder);
    int start = compiler.state(new Place(section.start(), FlagSettings.NONE_SET, ""));
    builder.path(TransducerBuilder.START, start, "", ArcOutput.NONE, 0);
    while (!compiler.pending.isEmpty()) {
      compiler.expand(compiler.pending.remove());
    }
  }

  private int state(Place place) {
    Integer state = states.get(place);
    if (state == null) {
      if (states.size() == section.stateCount() + MAX_ADDED_STATES) {
        throw new IllegalArgumentException(
            "its flag diacritics add more than " + MAX_ADDED_STATES + " states");
      }
      state = builder.newState();
      states.put(place, state);
      pending.add(place);
    }
    return state;
  }

  private void expand(Place place) {
    int from = state(place);
    float finalWeight = section.finalWeight(place.state);
    if (Float.isFinite(finalWeight)) {
      int end = from;
      if (!place.held.isEmpty()) {
        end = builder.newState();
        builder.path(from, end, LineReader.normalize(place.held), ArcOutput.NONE, 0);
      }
      builder.accept(end, finalWeight);
    }
    for (Arc arc : section.arcs(place.state)) {
      int after = flags.follow(place.flags, place.state, arc);
      if (after == FlagSettings.BLOCKED) {
        continue;
      }
      if (AttSymbols.isWildcard(arc.input())) {
        for (String letter : otherCharacters) {
          String analysis = arc.output().equals(AttSymbols.IDENTITY) ? letter : arc.output();
          add(from, place.held, new Arc(arc.target(), letter, analysis, arc.weight()), after);
        }
      } else {
        add(from, place.held, arc, after);
      }
    }
  }

  /** Inputs are in NFC, so a letter and its accent, each on an arc, must be read as one. */
  private void add(int from, String heldBefore, Arc arc, int flagsAfter) {
    String symbol = surface(arc);
    String text = heldBefore + symbol;
    String held = symbol.isEmpty() || AttSymbols.isAccent(symbol, 0) ? text : symbol;
    if (accentAhead[arc.target()] == 0 || held.length() > MAX_HELD) {
      held = "";
    }
    builder.path(
        from,
        state(new Place(arc.target(), flagsAfter, held)),
        LineReader.normalize(text.substring(0, text.length() - held.length())),
        outputs.computeIfAbsent(arc.output(), this::output),
        arc.weight());
  }

  private String surface(Arc arc) {
    return flags.isFlag(arc.input()) ? "" : arc.input();
  }

  private ArcOutput output(String symbol) {
    if (FlagDiacritic.parse(symbol) != null) {
      return ArcOutput.NONE;
    }
    if (AttSymbols.isWildcard(symbol)) {
      return ArcOutput.lemma("?");
    }
    boolean digraph =
        surfaceSymbols.contains(symbol) && symbol.codePoints().allMatch(Character::isLetter);
    return AttSymbols.looksLikeTag(symbol) && !digraph
        ? ArcOutput.tag(symbol)
        : ArcOutput.lemma(symbol);
  }
}
