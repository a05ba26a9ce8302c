/** From the clusters of a graph to gene families. {@link org.bestmatch.family.grouping.FamilyBuilder} has the steps. */
@NullMarked
package org.bestmatch.family.grouping;

import org.jspecify.annotations.NullMarked;
