/** Gene family histories with a known truth: dated species trees, duplication, loss and transfer, and unequal rates. */
@NullMarked
package org.bestmatch.simulation.history;

import org.jspecify.annotations.NullMarked;
