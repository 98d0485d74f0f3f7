package org.etfsr.morphology.hunspell;

/** The directives that give a flag a meaning, under their names in the affix file. */
enum FlagRole {
  NEEDAFFIX,
  CIRCUMFIX,
  FORBIDDENWORD,
  NOSUGGEST,
  SUBSTANDARD,
  KEEPCASE,
  FORCEUCASE,
  COMPOUNDROOT,
  ONLYINCOMPOUND,
  COMPOUNDFLAG,
  COMPOUNDBEGIN,
  COMPOUNDMIDDLE,
  COMPOUNDEND,
  COMPOUNDPERMITFLAG,
  COMPOUNDFORBIDFLAG
}
