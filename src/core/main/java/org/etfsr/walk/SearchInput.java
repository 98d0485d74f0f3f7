package org.etfsr.walk;

import java.util.Arrays;
import java.util.Locale;
import org.etfsr.Internal;
import org.etfsr.automaton.Machine;
import org.etfsr.edit.ErrorChannel;
import org.etfsr.edit.ErrorModel;
import org.etfsr.edit.Fuzziness;
import org.etfsr.edit.RuleLattice;
import org.jspecify.annotations.Nullable;

/**
 * The word to search for, decoded to code points, with the options and error rules that say what
 * matches it. It is prepared once and then used for every segment and pass. Immutable.
 */
@Internal
public final class SearchInput {
  /**
   * A pass with up to this many edits is so cheap that trying a smaller budget first saves nothing.
   */
  private static final int CHEAP_EDITS = 2;

  /** An input this short has so many neighbours that one edit often finds enough of them. */
  private static final int SHORT_LENGTH = 3;

  final int[] input;
  final int prefixLength;
  final boolean transpositions;

  /** This is null if only plain edits apply. */
  final @Nullable InputRules rules;

  /** If this is set, the words of this language match, and the input is empty. */
  final @Nullable Machine language;

  /** Holds the rules that the walk applies, or null if it applies none. */
  private final @Nullable RuleLattice lattice;

  private final @Nullable Locale upperCase;
  private final WalkOptions options;
  private final int maxEdits;
  private final boolean paidSequences;
  private volatile @Nullable RuleMasks masks;
  private volatile @Nullable RuleLattice wholeLattice;

  public SearchInput(String text, WalkOptions options) {
    this(text, options, false, true);
  }

  /**
   * Prepares an input with a speller's further options.
   *
   * @param anyCase whether the input's letters also match their capitals
   * @param paidSequences whether to apply the rules of several symbols that spend an edit, such as
   *     ph → f. They are many, and make the walk several times slower
   */
  public SearchInput(String text, WalkOptions options, boolean anyCase, boolean paidSequences) {
    int length = text.codePointCount(0, text.length());
    if (length > WalkOptions.MAX_INPUT_LENGTH) {
      throw new IllegalArgumentException(
          "the input has ["
              + length
              + "] code points, but at most ["
              + WalkOptions.MAX_INPUT_LENGTH
              + "] are allowed");
    }
    input = new int[length];
    for (int i = 0, at = 0; i < length; i++) {
      input[i] = text.codePointAt(at);
      at += Character.charCount(input[i]);
    }
    this.options = options;
    this.paidSequences = paidSequences;
    language = null;
    maxEdits = options.fuzziness().editsFor(text);
    prefixLength = Math.min(options.prefixLength(), length);
    transpositions = options.transpositions();
    ErrorModel model = options.errorModel();
    upperCase = anyCase ? model.locale() : null;
    // Finding a large model's rules in the input takes longer than the walk. So it is put off until
    // a match is priced, unless the rules change what matches.
    ErrorModel walked = paidSequences || model.altersReach() ? model : ErrorModel.PLAIN;
    boolean plain = !anyCase && walked.equals(ErrorModel.PLAIN);
    lattice =
        plain || length > RuleLattice.MAX_LENGTH
            ? null
            : new RuleLattice(walked, input, options.prefix());
    wholeLattice = walked.equals(model) ? lattice : null;
    rules = selectRules(paidSequences);
  }

  private SearchInput(SearchInput other, @Nullable Machine language) {
    this.language = language;
    input = other.input;
    prefixLength = other.prefixLength;
    transpositions = other.transpositions;
    lattice =
        language == null && input.length <= RuleLattice.MAX_LENGTH ? other.wholeLattice() : null;
    wholeLattice = lattice;
    upperCase = other.upperCase;
    options = other.options;
    maxEdits = other.maxEdits;
    paidSequences = true;
    rules = selectRules(true);
  }

  private @Nullable InputRules selectRules(boolean paidSequences) {
    if (lattice == null) {
      return null;
    }
    InputRules selected = new InputRules(lattice, input, transpositions, upperCase, paidSequences);
    return selected.isEmpty() ? null : selected;
  }

  /** Returns a copy that applies all of its model's rules. */
  public SearchInput withPaidSequences() {
    return new SearchInput(this, language);
  }

  /**
   * Returns an input that matches exactly the words of a language, and keeps {@code limit} of them.
   */
  public static SearchInput ofLanguage(Machine language, int limit) {
    WalkOptions exact = WalkOptions.DEFAULT.withFuzziness(Fuzziness.of(0)).withLimit(limit);
    return new SearchInput(new SearchInput("", exact), language);
  }

  /** Returns whether rules, and not only plain edits, decide what matches. */
  public boolean hasRules() {
    return rules != null;
  }

  /** Whether its text, its options and {@link #takesPaidSequences} say all that it matches. */
  public boolean isSpeltOut() {
    return language == null && upperCase == null;
  }

  public boolean takesPaidSequences() {
    return paidSequences;
  }

  /** Whether a rule changes the length, or several symbols at once. */
  public boolean hasSequences() {
    return rules != null && !rules.sequences.isEmpty();
  }

  /** Returns a new {@link ErrorChannel}, which computes the error cost of each match. */
  public ErrorChannel channel() {
    return new ErrorChannel(wholeLattice());
  }

  private RuleLattice wholeLattice() {
    RuleLattice made = wholeLattice;
    if (made == null) {
      made = new RuleLattice(options.errorModel(), input, options.prefix());
      wholeLattice = made;
    }
    return made;
  }

  public WalkOptions options() {
    return options;
  }

  public String text() {
    return new String(input, 0, input.length);
  }

  public int length() {
    return input.length;
  }

  public int codePointAt(int index) {
    return input[index];
  }

  public int maxEdits() {
    return maxEdits;
  }

  /**
   * Returns the edit budget of the first pass. Each further edit makes a pass several times dearer,
   * so a search that may stop early starts with a small budget and raises it.
   */
  public int firstBudget() {
    if (options.relax()) {
      return 0;
    }
    int cheap = input.length <= SHORT_LENGTH ? 1 : CHEAP_EDITS;
    if (options.prefix() && options.limit() < Integer.MAX_VALUE) {
      return 0;
    }
    return options.limit() == Integer.MAX_VALUE ? maxEdits : Math.min(maxEdits, cheap);
  }

  /** Returns whether the search is over after a pass with this budget has found this many words. */
  public boolean isLastPass(int budget, int found) {
    return budget == maxEdits || found >= (options.relax() ? 1 : options.limit());
  }

  DistanceColumns columns(int budget) {
    if (language != null) {
      return new LanguageColumns(language);
    }
    DistanceColumns columns =
        rules == null ? new EditColumns(this, budget) : new RuleColumns(this, masks(rules), budget);
    return options.prefix() ? new PrefixColumns(columns) : columns;
  }

  private RuleMasks masks(InputRules source) {
    RuleMasks made = masks;
    if (made == null) {
      made = new RuleMasks(input, source);
      masks = made;
    }
    return made;
  }

  /**
   * Returns whether {@code word[from..to)} starts with the part of the input that allows no edit.
   */
  boolean keepsPrefix(int[] word, int from, int to) {
    return to - from >= prefixLength
        && Arrays.equals(input, 0, prefixLength, word, from, from + prefixLength);
  }
}
