package org.etfsr.morphology.hunspell;

import static org.etfsr.io.InputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etfsr.io.InputException;

/** A line of a .dic file. */
record DicEntry(String text, AffixFlags flags) {
  private static final Pattern DESCRIPTION = Pattern.compile("\\t| [^ ]{2}:");
  private static final Pattern SLASH = Pattern.compile("(?<=[^\\\\])/");
  private static final Pattern COUNT = Pattern.compile("\\s*\\d+(\\s.*)?", Pattern.DOTALL);

  static List<DicEntry> readAll(SourceFile file, AffixFile affixes, CompileBudget budget)
      throws IOException {
    List<DicEntry> stems = new ArrayList<>();
    boolean[] counted = {false};
    file.forEachLine(
        line -> {
          if (!counted[0]) {
            if (!COUNT.matcher(line).matches()) {
              throw new IllegalArgumentException(
                  "the first line must be the number of stems, not " + quote(line));
            }
            counted[0] = true;
          } else if (!line.startsWith("#")) {
            DicEntry stem = parse(line, file, affixes);
            if (!stem.text.isEmpty()) {
              budget.keep(1);
              stems.add(stem);
            }
          }
        });
    if (stems.isEmpty()) {
      throw new InputException(file.name, "holds no stems");
    }
    return stems;
  }

  private static DicEntry parse(String line, SourceFile file, AffixFile affixes) {
    Matcher description = DESCRIPTION.matcher(line);
    String entry = (description.find() ? line.substring(0, description.start()) : line).trim();
    Matcher slash = SLASH.matcher(entry);
    boolean flagged = slash.find() && affixes.flagSyntax.mayBeFlags(entry.substring(slash.end()));
    String word = flagged ? entry.substring(0, slash.start()) : entry;
    String flags = flagged ? entry.substring(slash.end()).split(" ", 2)[0] : "";
    return new DicEntry(
        affixes.spelling(file.decode(word).replace("\\/", "/")),
        affixes.flagSyntax.set(flags, file));
  }
}
