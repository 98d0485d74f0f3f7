package org.etfsr.morphology;

import java.util.List;

/**
 * One reading of an input.
 *
 * @param surface the valid form that the input is taken for
 * @param edits the edits between the two; free rules spend none
 * @param analysis the morphemes and features, in the notation of the morphology's source
 * @param weight the morphology's own cost for this reading; lower is likelier
 * @param errorCost −ln P(input | surface)
 * @param rules the names of the error model's rules that lead from the surface to the input
 */
public record Analysis(
    String surface,
    int edits,
    String lemma,
    String analysis,
    float weight,
    float errorCost,
    List<String> rules) {}
