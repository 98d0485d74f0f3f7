package org.etfsr.morphology.hunspell;

import org.jspecify.annotations.Nullable;

/** Which affixes Hunspell lets a stem take in a slot, going by flags alone. */
record AffixLicence(AffixFile affixes, StemSlot slot, AffixFlags stem, @Nullable Prefixing prefix) {
  /**
   * What suffixes can see of a prefix. Prefixes that look the same share their suffixes' tries.
   *
   * @param flag unset if no suffix passes it on
   */
  record Prefixing(int flag, boolean onStem, boolean crosses, AffixFlags next) {}

  /** Which second suffixes may follow a first. */
  enum Seconds {
    NONE,
    ALL,
    /** Those that pass on the prefix's flag. */
    LICENSING,
    /** Those that do not. */
    NOT_LICENSING;

    boolean include(Affix second, int prefixFlag) {
      return this == ALL || (this != NONE && second.next.has(prefixFlag) == (this == LICENSING));
    }
  }

  boolean allowsNoSuffix() {
    if (!allowsStem()) {
      return false;
    }
    if (prefix == null) {
      return !marks(stem, FlagRole.NEEDAFFIX) && slot.admits(stem);
    }
    return prefix.onStem
        && !marks(prefix.next, FlagRole.NEEDAFFIX)
        && (slot.admits(stem) || slot.admits(prefix.next));
  }

  boolean allowsOnly(Affix suffix) {
    if (marks(suffix.next, FlagRole.NEEDAFFIX)
        && (prefix == null || marks(prefix.next, FlagRole.NEEDAFFIX))) {
      return false;
    }
    boolean isLink = marks(suffix.next, FlagRole.ONLYINCOMPOUND);
    boolean fitsPlace =
        switch (slot.place()) {
          case ALONE -> !isLink;
          case LEADING -> marks(suffix.next, FlagRole.COMPOUNDPERMITFLAG);
          case BARE -> false;
          case LAST -> !isLink || prefix != null || suffix.text.isEmpty();
        };
    return fitsPlace && allowsFirst(suffix, prefix);
  }

  Seconds secondsAfter(Affix first) {
    if (first.next == AffixFlags.NONE
        || !slot.endsWord()
        || marks(first.next, FlagRole.ONLYINCOMPOUND)) {
      return Seconds.NONE;
    }
    if (prefix != null && !prefix.crosses) {
      return Seconds.NONE;
    }
    // Where the second suffix licenses the prefix, the first is judged as if there were none.
    boolean withoutPrefix = allowsFirst(first, null);
    if (allowsFirst(first, prefix)) {
      return withoutPrefix ? Seconds.ALL : Seconds.NOT_LICENSING;
    }
    return withoutPrefix ? Seconds.LICENSING : Seconds.NONE;
  }

  boolean allowsStem() {
    return slot.inCompound()
        ? slot.endsWord() || !marks(stem, FlagRole.COMPOUNDFORBIDFLAG)
        : !marks(stem, FlagRole.ONLYINCOMPOUND);
  }

  /** Whether the slot takes the prefix at all. The other methods assume that it does. */
  boolean allowsPrefix(Prefixing with) {
    return switch (slot.place()) {
      case ALONE -> !marks(with.next, FlagRole.ONLYINCOMPOUND);
      case LEADING -> !marks(with.next, FlagRole.COMPOUNDFORBIDFLAG);
      case BARE -> false;
      case LAST ->
          marks(with.next, FlagRole.COMPOUNDPERMITFLAG)
              && !marks(with.next, FlagRole.COMPOUNDFORBIDFLAG);
    };
  }

  private boolean allowsFirst(Affix suffix, @Nullable Prefixing with) {
    AffixFlags passedOn = with == null ? AffixFlags.NONE : with.next;
    boolean combines =
        with == null
            || (with.crosses && suffix.crosses && (with.onStem || suffix.next.has(with.flag)));
    // Unlike its manual, Hunspell overlooks the flag on a last part that has no prefix.
    boolean mayBeForbidden = !slot.endsWord() || (slot.inCompound() && with != null);
    return combines
        && allowsStem()
        && (stem.has(suffix.flag) || passedOn.has(suffix.flag))
        && marks(passedOn, FlagRole.CIRCUMFIX) == marks(suffix.next, FlagRole.CIRCUMFIX)
        && !(mayBeForbidden && marks(suffix.next, FlagRole.COMPOUNDFORBIDFLAG))
        && (slot.admits(stem) || slot.admits(suffix.next));
  }

  private boolean marks(AffixFlags flags, FlagRole role) {
    return affixes.marks(flags, role);
  }
}
