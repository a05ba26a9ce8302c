/** Precision, recall and F of predicted pairs of genes against true gene trees. */
@NullMarked
package org.bestmatch.simulation.score;

import org.jspecify.annotations.NullMarked;
