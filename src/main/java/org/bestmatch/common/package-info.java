/** What every package needs: the error for bad input, seeded random numbers and parallel loops. */
@NullMarked
package org.bestmatch.common;

import org.jspecify.annotations.NullMarked;
