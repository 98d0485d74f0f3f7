package org.etfsr.morphology.hunspell;

import java.util.ArrayList;
import java.util.List;
import org.etfsr.morphology.ArcOutput;
import org.etfsr.morphology.OutputMarks;
import org.etfsr.morphology.Transducer;
import org.etfsr.morphology.TransducerBuilder;

/**
 * A stretch of the transducer that one stem fills, with its affixes. Compounds are slots in cycles.
 *
 * @param flags of which the stem or an affix needs one, in a compound
 */
record StemSlot(Place place, int start, int end, List<Integer> flags) {
  private static final ArcOutput JOINT = ArcOutput.text("|");
  private static final float JOINT_WEIGHT = 4;

  enum Place {
    ALONE,
    /** Before the last part of a compound. */
    LEADING,
    /** Likewise, but under a COMPOUNDRULE, which allows no affixes there. */
    BARE,
    LAST
  }

  boolean inCompound() {
    return place != Place.ALONE;
  }

  boolean endsWord() {
    return place == Place.ALONE || place == Place.LAST;
  }

  boolean admits(AffixFlags marked) {
    for (int i = 0; i < flags.size(); i++) {
      if (marked.has(flags.get(i))) {
        return true;
      }
    }
    return place == Place.ALONE;
  }

  /** Lays out the states between the slots, and lists those. */
  static List<StemSlot> layOut(AffixFile affixes, TransducerBuilder builder) {
    int end = builder.newState();
    builder.accept(end, 0);
    List<StemSlot> slots = new ArrayList<>();
    slots.add(new StemSlot(Place.ALONE, TransducerBuilder.START, end, List.of()));
    List<Integer> first = flags(affixes, FlagRole.COMPOUNDBEGIN);
    List<Integer> middle = flags(affixes, FlagRole.COMPOUNDMIDDLE);
    List<Integer> last = flags(affixes, FlagRole.COMPOUNDEND);
    if (!first.isEmpty() && !last.isEmpty()) {
      int next = builder.newState();
      int joint = jointTo(next, JOINT.withMarks(OutputMarks.JOINT), builder);
      slots.add(new StemSlot(Place.LEADING, TransducerBuilder.START, joint, first));
      slots.add(new StemSlot(Place.LEADING, next, joint, middle));
      slots.add(new StemSlot(Place.LAST, next, end, last));
    }
    affixes.compoundRules.forEach(rule -> layOut(rule.parts(), end, builder, slots));
    return slots;
  }

  private static void layOut(
      List<CompoundRule.Part> parts, int end, TransducerBuilder builder, List<StemSlot> slots) {
    int[] before = new int[parts.size() + 1];
    for (int i = 0; i < before.length; i++) {
      before[i] = builder.newState();
    }
    int lastRequired = parts.size() - 1;
    while (lastRequired >= 0 && parts.get(lastRequired).optional()) {
      lastRequired--;
    }
    boolean mayBegin = true;
    for (int i = 0; i < parts.size(); i++) {
      CompoundRule.Part part = parts.get(i);
      List<Integer> flag = List.of(part.flag());
      int joint = jointTo(before[part.repeats() ? i : i + 1], JOINT, builder);
      if (mayBegin) {
        slots.add(new StemSlot(Place.BARE, TransducerBuilder.START, joint, flag));
      }
      slots.add(new StemSlot(Place.BARE, before[i], joint, flag));
      if (i >= lastRequired) {
        slots.add(new StemSlot(Place.LAST, before[i], end, flag));
      }
      if (part.optional()) {
        builder.arc(before[i], before[i + 1], Transducer.EPSILON, ArcOutput.NONE, 0);
      }
      mayBegin &= part.optional();
    }
  }

  /** The weight puts a listed word before a compound, and few parts before many. */
  private static int jointTo(int next, ArcOutput output, TransducerBuilder builder) {
    int joint = builder.newState();
    builder.arc(joint, next, Transducer.EPSILON, output, JOINT_WEIGHT);
    return joint;
  }

  private static List<Integer> flags(AffixFile affixes, FlagRole role) {
    return List.of(affixes.flag(FlagRole.COMPOUNDFLAG), affixes.flag(role)).stream()
        .filter(flag -> flag != AffixFlags.UNSET)
        .toList();
  }
}
